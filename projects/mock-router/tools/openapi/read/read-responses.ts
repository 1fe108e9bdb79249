import { isStatus } from '../../../files/src/names/methods';
import type { ApiResponse, Header } from './api-document';
import type { Part } from './part';
import { readContent, readSwaggerContent } from './read-content';
import { readField } from './read-field';
import { attempt, needed, type Reading, Unusable } from './reading';

const BODILESS = [204, 205, 304];

export interface Responder {
  readonly method: string;
  /** Names the operation in messages. */
  readonly what: string;
  /** The media types, in OpenAPI 2. */
  readonly produces: string[];
}

/** A broken error response costs only itself. Throws an `Unusable` if no success is left. */
export function readResponses(reading: Reading, listed: Part, of: Responder): ApiResponse[] {
  const members = needed(reading.references.resolve(listed)).members();
  const usable = members.filter(([key, part]) => {
    if (/^(?:default|[1-5](?:\d\d(?: .*)?|[Xx]{2}))$/.test(key)) return true;
    if (!key.startsWith('x-')) {
      reading.warnings.add(part, 'is no status. Use one like 200, 4XX or default.', true);
    }
    return false;
  });
  const keys = usable.map(([key]) => key);
  const lost: Reading['skipped'] = [];
  const responses = usable.flatMap(([key, part]) =>
    attempt(lost, `${of.what} ${key}`, () => {
      const status = statusFor(key, keys);
      if (!status) throw new Unusable('an app never sees a status below 200');
      return readResponse(reading, part, status, of);
    }),
  );
  const isSuccess = (status = 500): boolean => status < 400;
  const hadSuccess = keys.some((key) => isSuccess(statusFor(key, keys)));
  if (hadSuccess) needed(responses.find(({ status }) => isSuccess(status)));
  reading.skipped.push(...lost);
  return responses.sort((a, b) => a.status - b.status);
}

/** `default` is the success where no other key is one, else a server error. */
function statusFor(key: string, keys: readonly string[]): number | undefined {
  if (key === 'default') return keys.some((other) => /^[23]/.test(other)) ? 500 : 200;
  // Spring may add the reason phrase, as in `204 NO_CONTENT`.
  const code = key.slice(0, 3).replace(/XX$/i, '00');
  return isStatus(code) ? Number(code) : undefined;
}

function readResponse(reading: Reading, listed: Part, status: number, of: Responder): ApiResponse {
  const key = String(listed.key);
  const what = `${of.what} ${key}`;
  const response = needed(reading.references.resolve(listed));
  const contentOf = (): ApiResponse['content'] =>
    reading.isSwagger
      ? readSwaggerContent(reading, response, of.produces)
      : readContent(reading, response, what);
  return {
    key,
    status,
    description: listed.text('description') ?? response.text('description'),
    headers: readHeaders(reading, response, what),
    content: of.method === 'HEAD' || BODILESS.includes(status) ? [] : contentOf(),
  };
}

function readHeaders(reading: Reading, response: Part, what: string): Header[] {
  const members = reading.references.resolve(response.child('headers'))?.members() ?? [];
  return members.flatMap(([name, listed]) =>
    attempt(reading.skipped, `${what} header ${name}`, () => {
      const header = needed(reading.references.resolve(listed));
      const required = header.get('required') === true;
      return { name, required, schema: readField(reading, header, what) };
    }),
  );
}
