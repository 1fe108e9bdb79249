import { type MockContext, type MockRequest, reply } from 'ngx-mock-router';
import { withBody } from './file-body';
import type { CodeEntry, DataEntry } from './folder-entry';

/** As early Mockaton calls it. All transforms share `config.database`. */
type Transform = (text: unknown, body: unknown, config: { database: unknown }) => unknown;

/** Answers with what a transform makes of a mock's text, under that mock's status and type. */
export function answerTransform(
  entry: CodeEntry,
  base: DataEntry,
  request: MockRequest,
  context: MockContext,
): unknown {
  // The one memory of an injector that reset() empties.
  const memory = (context as MockContext & { ɵsequences: Map<unknown, unknown> }).ɵsequences;
  const database = memory.get(answerTransform) ?? {};
  memory.set(answerTransform, database);
  const headers = { 'Content-Type': base.type, ...base.headers, ...entry.headers };
  const answer = (body: unknown): unknown =>
    body instanceof Promise ? body.then(answer) : reply(base.status, body, headers);
  return withBody(base.body, (text) =>
    answer((entry.exported as Transform)(text, request.parsedBody ?? '', { database })),
  );
}
