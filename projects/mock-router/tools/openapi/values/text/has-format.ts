import { isIPv4, isIPv6 } from 'node:net';
import { compilePattern } from './compile-pattern';

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;
const URI_CHARACTERS = /^(?:[\w.~:/?#@!$&'()*+,;=-]|%[\da-f]{2})*$/i;

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);

function isDate(text: string): boolean {
  const day = new Date(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && day.toJSON()?.startsWith(text) === true;
}

const CHECKS = new Map<string, (text: string) => boolean>(
  Object.entries({
    date: isDate,
    time: matches(TIME),
    'date-time': (text) =>
      isDate(text.slice(0, 10)) && text[10] === 'T' && TIME.test(text.slice(11)),
    duration: matches(
      /^P(?=.)(?:\d+W|(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/,
    ),
    uuid: matches(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i),
    email: matches(/^[\w+'-]+(?:\.[\w+'-]+)*@[a-z\d-]+(?:\.[a-z\d-]+)+$/i),
    uri: (text) => /^[a-z][a-z\d+.-]*:./i.test(text) && URI_CHARACTERS.test(text),
    url: (text) => /^https?:\/\/[^/]+\.[a-z]/i.test(text) && URI_CHARACTERS.test(text),
    'uri-reference': matches(URI_CHARACTERS),
    hostname: matches(/^[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63})*$/i),
    ipv4: isIPv4,
    ipv6: isIPv6,
    byte: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
    regex: (text) => !!compilePattern(text),
    'json-pointer': matches(/^(?:\/|$)/),
  } satisfies Record<string, (text: string) => boolean>),
);

/** A format that is not known here allows any text. */
export function hasFormat(text: string, format: string | undefined): boolean {
  return !format || (CHECKS.get(format)?.(text) ?? true);
}
