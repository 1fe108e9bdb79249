import { type HandlerContext, type MockContext, NOTE } from './mock-handler';

/** Adds a remark to the `notes` of the request's log entry. */
export function note(context: MockContext, text: string): void {
  (context as Partial<HandlerContext>)[NOTE]?.(text);
}
