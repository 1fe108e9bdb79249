import { endOfString } from '../credentials/end-of-string';
import { headerIn, type RecordedCall } from './recorded-call';

/** Whether an answer is JSON that ends within a string, a list or an object. */
export function isCutOff({ headers, body }: RecordedCall): boolean {
  if (typeof body !== 'string' || !/^\s*[[{"]/.test(body)) return false;
  if (!/[/+]json\s*(?:;|$)/i.test(headerIn(headers, 'content-type') ?? '')) return false;
  const marks = /["[\]{}]/g;
  let depth = 0;
  for (let mark; (mark = marks.exec(body));) {
    if (mark[0] !== '"') depth += '[{'.includes(mark[0]) ? 1 : -1;
    else if ((marks.lastIndex = endOfString(body, marks.lastIndex) + 1) > body.length) return true;
  }
  return depth > 0;
}
