import 'zone.js';
import 'ngx-mock-router/early';
export * from './app';
