import type { HttpRequest } from '@angular/common/http';
import {
  networkError,
  type ɵDoor as Door,
  ɵdecodeText as decodeText,
  type ɵPipeline as Pipeline,
  type ɵRealAnswer as RealAnswer,
  ɵtextOf as textOf,
} from 'ngx-mock-router';
import { map, Observable } from 'rxjs';
import { errorMessage, type Message } from '../contract/message';
import { MESSAGES_TYPE } from '../operations/answer-operation';
import { toMessage } from '../operations/to-message';
import { parseJson } from '../requests/parse-json';

/** Takes an operation to the real backend: how that answered, and then what it has to say. */
export type PassOn = (
  request: HttpRequest<unknown>,
) => Observable<Omit<RealAnswer, 'deliver'> & { messages: Observable<Message> }>;

/**
 * Takes one operation of a batch or a socket through the pipeline, so that it has a route, a
 * variant, a delay and an entry in the log of its own. It fails with a network error only.
 */
export function runPart(
  pipeline: Pipeline,
  whole: Door,
  request: HttpRequest<unknown>,
  passOn: PassOn,
): Observable<Message> {
  return new Observable((caller) => {
    const end = (message: Message): void => {
      caller.next(message);
      caller.complete();
    };
    const door: Door = {
      isPart: true,
      request,
      cookies: whole.cookies,
      backend: { handle: (forwarded) => whole.backend.handle(forwarded) },
      passOn: (aimed) =>
        passOn(aimed).pipe(
          map(({ messages, ...outcome }) => ({
            ...outcome,
            deliver: () => void messages.subscribe(caller),
          })),
        ),
      admit: () => undefined,
      deliver: (wire) => end(toMessage(wire.status, wire.statusText, parseJson(textOf(wire)))),
      pipe: ({ headers }, chunks) => {
        if (headers['content-type'] !== MESSAGES_TYPE) {
          return end(
            errorMessage('In a batch or a socket, an operation cannot answer with stream().'),
          );
        }
        chunks.pipe(map((chunk): Message => JSON.parse(decodeText(chunk, '')))).subscribe(caller);
      },
      drop: () => caller.error(networkError()),
      refuse: (message) => end(errorMessage(message, { status: 501 })),
      fail: (error) => end(errorMessage((error as Error)?.message ?? String(error))),
    };
    pipeline.run(door, caller);
  });
}
