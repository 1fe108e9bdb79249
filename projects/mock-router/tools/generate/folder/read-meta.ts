import { checkHeaderName, isScalar } from '../../../files/src/config/check-conditions';
import { fault, listOf, mapOf, type Rule, rule, shape } from '../../../files/src/config/rule';
import { type FileHeaders, type FileMeta, META_VERSION } from '../../../files/src/folder/file-meta';
import { parseJson } from '../../config/parse-json';
import { ProblemsError } from '../../io/problem';
import { readText } from '../../io/read-text';

export type Meta = Omit<FileMeta, 'version'>;

const anything: Rule = () => [];
const isLine = (value: unknown): boolean =>
  isScalar(value) && !/[\r\n\0\u0100-\uffff]/.test(String(value));
const headers = mapOf(
  rule((value) => [value].flat().every(isLine), 'a string of Latin-1 on one line, or a list'),
  checkHeaderName,
);

const checkMeta = shape({
  version: rule((value) => value === META_VERSION, `${META_VERSION}, or update ngx-mock-router`),
  headers,
  when: shape({
    query: mapOf(rule((value) => [value].flat().every(isScalar), 'a string, or a list')),
    headers,
    body: anything,
  }),
  recorded: shape(
    {
      url: rule(isRecordedUrl, 'a path such as "/api/users?page=2", or a whole URL'),
      body: anything,
      headers: mapOf(rule((value) => typeof value === 'string', 'a string')),
      calls: listOf(rule(Number.isFinite, 'a number'), 'a list of numbers'),
    },
    ['url'],
  ),
  remark: rule((value) => typeof value === 'string', 'a string'),
});

/** Reads and checks the meta file of a mock. Throws a `ProblemsError`. */
export function readMeta(file: string): Meta {
  const document = parseJson(file, readText(file));
  const problems = checkMeta(document.value, []);
  const { headers, when, recorded, remark } = (document.value ?? {}) as FileMeta;
  if (when && recorded) problems.push(fault([], 'has both "when" and "recorded". Keep one.'));
  if (problems.length) throw new ProblemsError(document.locate(problems));

  // As in a config, `null` means the same as left out.
  return {
    headers: headers ? toTexts(headers, oneContentType) : undefined,
    when: when
      ? { query: toTexts(when.query), headers: toTexts(when.headers), body: when.body ?? undefined }
      : undefined,
    recorded: recorded ? { ...recorded, calls: recorded.calls ?? undefined } : undefined,
    remark: remark ?? undefined,
  };
}

function isRecordedUrl(url: unknown): boolean {
  if (typeof url !== 'string') return false;
  return /^\/(?![/\\])/.test(url) || (/^[a-z][\w+.-]*:\/\/[^/]/i.test(url) && URL.canParse(url));
}

/** In the spelling of the header that the extension gives, so that it takes that one's place. */
function oneContentType(name: string): string {
  return name.replace(/^content-type$/i, 'Content-Type');
}

function toTexts(
  values: FileHeaders | undefined,
  rename: (name: string) => string = String,
): FileHeaders | undefined {
  if (!values) return undefined;
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      rename(name),
      Array.isArray(value) ? value.map(String) : String(value),
    ]),
  );
}
