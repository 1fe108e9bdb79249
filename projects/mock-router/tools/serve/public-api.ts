export { connect } from './connect';
export type { MockServer } from './contract/mock-server';
export type { MockServerClient, MockServerRoute } from './contract/mock-server-client';
export type { MockServerSettings, ServeOptions } from './contract/serve-options';
export { serve } from './serve';
