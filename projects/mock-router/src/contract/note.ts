import { type HandlerContext, type MockContext } from './mock-handler';

/** Adds a remark to the `notes` of the request's log entry. */
export function note(context: MockContext, text: string): void {
  (context as Partial<HandlerContext>).ɵnote?.(text);
}
