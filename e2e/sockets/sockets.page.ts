// The compiler must have run before any shared chunk does, so the rest is loaded afterwards.
import '@angular/compiler';

if (location.search.includes('zone')) await import('zone.js');
if (location.search.includes('early')) await import('ngx-mock-router/early');
await import('./kit');
