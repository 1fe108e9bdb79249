import { type MockContext, ɵnote, ɵwarn } from 'ngx-mock-router';

/** Tells the developer of a broken contract: in the console, and in the request's log entry. */
export function remark(context: MockContext, text: string): void {
  ɵnote(context, text);
  ɵwarn(text);
}
