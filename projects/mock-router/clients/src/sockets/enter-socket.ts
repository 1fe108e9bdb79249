import type { Injector } from '@angular/core';
import { MockRouter, ɵPipeline as Pipeline } from 'ngx-mock-router';
import { SocketDoor } from './socket-door';
import { hubOf } from './socket-hub';
import type { SocketEntry, SocketTransport } from './socket-transport';

/** Takes a caller's handshake through the pipeline of an injector. */
export function enterSocket(injector: Injector, transport: SocketTransport): SocketEntry {
  const line = hubOf(injector.get(MockRouter)).add(transport);
  injector.get(Pipeline).run(new SocketDoor(line), line.lifetime);
  return line;
}
