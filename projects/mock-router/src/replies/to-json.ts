import { mockError } from '../contract/mock-error';
import { isLater } from './is-later';

const SUSPECT = /\{(\}|"__zone_symbol__)/;

/** The JSON of a body. What JSON would empty is an error, which the app would take for a success. */
export function toJson(body: unknown): string {
  const json = JSON.stringify(body) as string | undefined;
  if (json === undefined || isLater(body) || isResponse(body)) refuse('', body);
  // The slow search is for the few bodies that hold an empty object, or a Promise of zone.js.
  if (SUSPECT.test(json)) {
    JSON.stringify(body, (key, value: unknown) =>
      isEmptied(value) || isLater(value) ? refuse(key, value) : value,
    );
  }
  return json;
}

function isResponse(value: unknown): boolean {
  return typeof Response !== 'undefined' && value instanceof Response;
}

function isEmptied(value: unknown): boolean {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return false;
  return kindOf(value) !== 'Object' && JSON.stringify(value) === '{}';
}

function kindOf(value: unknown): string {
  // A generator that was compiled for an older target is a plain object.
  if (Symbol.asyncIterator in Object(value)) return 'stream or a Generator';
  return Object.prototype.toString.call(value).slice(8, -1);
}

function refuse(key: string, value: unknown): never {
  const what = key ? `The field "${key}" of the body` : 'The body';
  throw mockError(`${what} is a ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'function') return 'function. Call it, or make it the handler itself';
  if (isLater(value)) return 'Promise or an Observable. Await it, and reply with its value';
  if (isResponse(value)) return 'Response of the Fetch API. Use reply(status, body, headers)';
  const kind = kindOf(value);
  const use = /Stream|Generator/.test(kind) ? 'stream()' : 'an array, an object or text';
  return `${kind}, which JSON cannot hold. Use ${use}`;
}
