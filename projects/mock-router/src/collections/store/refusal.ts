import type { HttpResponse } from '@angular/common/http';
import { reply } from '../../replies/reply';

/** Thrown in a handler, it is the answer. */
export function refusal(
  status: number,
  message: string,
  headers?: Record<string, string>,
): HttpResponse<unknown> {
  return reply(status, { message }, headers);
}
