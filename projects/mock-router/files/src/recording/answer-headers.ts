import type { FileHeaders } from '../folder/file-meta';
import { groupBy } from '../write/group-by';
import { keptHeaders } from '../write/kept-headers';
import type { RecordedCall } from './recorded-call';
import { setCookies } from './set-cookies';

/** The headers with which a call's answer is replayed. */
export function answerHeaders({ method, headers, body }: RecordedCall): FileHeaders {
  const cookies = setCookies(headers).map(
    ({ name, value, attributes }) => `${name}=${value}${attributes}`,
  );
  const entries = Array.from(
    groupBy(headers, ([name]) => name.toLowerCase()),
    ([key, all]): [string, string[]] => {
      const values = all.map(([, value]) => value);
      if (key === 'content-type') return ['Content-Type', [typeOf(values[0], body)]];
      return [all[0][0], key === 'set-cookie' ? cookies : values];
    },
  );
  return keptHeaders(Object.fromEntries(entries), method);
}

/** Text is saved as UTF-8, whatever it was sent as. */
function typeOf(contentType: string, body: string | Uint8Array): string {
  const isSame =
    typeof body !== 'string' ||
    !(/[\u0080-\uffff]/.test(body) || /utf-?(?:16|32)/i.test(contentType));
  return isSame ? contentType : contentType.replace(/(charset=)(?!"?utf-?8)[^;]*/i, '$1utf-8');
}
