export type { MockConfig } from './contract/mock-config';
export type { MockRouterFeature } from './contract/mock-router-feature';
export { MockRouterInterceptor } from './angular/mock-router-interceptor';
export { MockRouterModule } from './angular/mock-router-module';
export { provideMockRouter } from './angular/provide-mock-router';
export { provideMockRoutes } from './angular/provide-mock-routes';

export type { MockMethod } from './contract/mock-method';
export type { MockRequest } from './contract/mock-request';
export type { MockRoute, MockVariant } from './contract/mock-route';
export type { MockRoutes } from './contract/mock-routes';
export { route } from './schemas/route';

export type { Delay } from './contract/delay';
export type { MockContext, MockHandler } from './contract/mock-handler';
export { networkError } from './replies/network-error';
export { reply } from './replies/reply';
export { sequence } from './replies/sequence';
export { weighted } from './replies/weighted';

export { sse } from './streams/sse';
export { stream } from './streams/stream';

export type { MockLogEntry } from './contract/mock-log-entry';
export type { MockRouteInfo } from './contract/mock-route-info';
export { MockRouter } from './control/mock-router';
export type { MockSettings } from './contract/mock-settings';
export type { MockSnapshot } from './contract/mock-snapshot';

export { jwtCookie } from './replies/jwt-cookie';

export { auth } from './middleware/auth';
export { delay } from './middleware/delay';
export { errorInjection } from './middleware/error-injection';
export { logger } from './middleware/logger';
export type { MockMiddleware } from './contract/mock-middleware';

export { collection } from './collections/collection';
export { singleton } from './collections/singleton';
export { signIn } from './collections/sign-in';
export type { MockSignIn } from './collections/sessions/mock-sign-in';
export type { MockSignInOptions } from './collections/sessions/mock-sign-in-options';
export { belongsTo } from './collections/relations/belongs-to';
export { belongsToMany } from './collections/relations/belongs-to-many';
export { hasMany } from './collections/relations/has-many';
export type { MockCollectionOptions } from './collections/options/mock-collection-options';
export type { MockFilter } from './collections/options/mock-filter';
export type { MockPage } from './collections/options/mock-page';
export type { MockRelation } from './collections/options/mock-relation';
export type { MockCollectionInfo } from './contract/mock-collection-info';
export type { MockCollection } from './contract/mock-collection';
export type { MockCollectionHandle } from './contract/mock-collection-handle';
export { withPersistence } from './collections/persistence/with-persistence';

// Private to the library: the rules that its other entry points and its tools share.
export { METHODS as ɵMETHODS } from './contract/mock-method';
export { warnOfUnknown as ɵwarnOfUnknown } from './contract/mock-error';
export { note as ɵnote } from './contract/note';
export { decode as ɵdecode, splitPath as ɵsplitPath } from './encoding/segments';
export { isHeaderName as ɵisHeaderName } from './encoding/header-syntax';
export { uuid as ɵuuid } from './encoding/uuid';
export { parsePattern as ɵparsePattern } from './routing/parse-pattern';

// Private to the library: what a door in another entry point needs.
export {
  copyBytes as ɵcopyBytes,
  decodeText as ɵdecodeText,
  encodeText as ɵencodeText,
  isBlob as ɵisBlob,
  joinBytes as ɵjoinBytes,
  readBlob as ɵreadBlob,
  textReader as ɵtextReader,
} from './encoding/bytes';
export { isJsonType as ɵisJsonType } from './encoding/parse-body';
export { warn as ɵwarn } from './contract/mock-error';
export type { Door as ɵDoor, Loss as ɵLoss, RealAnswer as ɵRealAnswer } from './pipeline/door';
export { Pipeline as ɵPipeline } from './pipeline/pipeline';
export type { Head as ɵHead, Wire as ɵWire } from './replies/wire';
export type { Place as ɵPlace } from './routing/locate';
export { Page as ɵPage } from './state/page';
export { RouteRegistry as ɵRouteRegistry } from './state/route-registry';

// Private to the library: what the routes of sockets and GraphQL need.
export {
  check as ɵcheck,
  mockError as ɵmockError,
  TAG as ɵTAG,
  unknownName as ɵunknownName,
} from './contract/mock-error';
export { SOCKET as ɵSOCKET } from './contract/mock-method';
export { byteLength as ɵbyteLength } from './encoding/bytes';
export { originOf as ɵoriginOf } from './encoding/parse-url';
export { askBackend as ɵaskBackend } from './pipeline/ask-backend';
export { doorOf as ɵdoorOf } from './pipeline/door-of';
export type { Exchange as ɵExchange } from './pipeline/exchange';
export { isLater as ɵisLater } from './replies/is-later';
export { LiveBody as ɵLiveBody } from './replies/live-body';
export { plainHeaders as ɵplainHeaders } from './replies/plain-headers';
export { toJson as ɵtoJson } from './replies/to-json';
export { asResponse as ɵasResponse } from './replies/to-response';
export { toWire as ɵtoWire } from './replies/to-wire';
export { textOf as ɵtextOf } from './replies/wire';
export type { Explain as ɵExplain } from './routing/explain-miss';
export { editDistance as ɵeditDistance } from './routing/nearest-route';
export type { Cookies as ɵCookies } from './routing/served-request';
export { Changes as ɵChanges } from './state/changes';
export { isRecord as ɵisRecord } from './state/check-rows';
export { fromSource as ɵfromSource } from './streams/stream-source';

// Private to the library: what the server needs.
export { checkDelay as ɵcheckDelay } from './contract/delay';
export type { Notebook as ɵNotebook } from './pipeline/door';
export { CollectionRegistry as ɵCollectionRegistry } from './state/collection-registry';
export { parseCookies as ɵparseCookies, splitPairs as ɵsplitPairs } from './state/parse-cookies';
export { RequestLog as ɵRequestLog } from './state/request-log';
