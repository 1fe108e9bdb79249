import { STATUS_CODES } from 'node:http';
import type { Json } from '../read/schema';
import { slugify } from './text/slugify';

const MESSAGES: Record<number, string> = {
  400: 'The request is not valid.',
  401: 'Sign in to continue.',
  403: 'You are not allowed to do this.',
  404: 'The requested resource was not found.',
  409: 'This conflicts with an existing resource.',
  422: 'A value in the request is not valid.',
  429: 'Too many requests. Try again in a minute.',
  503: 'The service is unavailable. Try again later.',
};

export const STATUS_FIELD = /^(?:status|status code|http status|code|error code)$/;

/** What a field of an answer's envelope may hold to agree with its status, best first. */
export function statusValues(field: string, status: number, isInList: boolean): Json[] {
  const phrase = STATUS_CODES[status] ?? 'Error';
  const constant = slugify(phrase, '_').toUpperCase();
  const isError = status >= 400;
  if (/^(?:is )?(?:success|successful|succeeded|ok)$/.test(field)) return [!isError];
  if (STATUS_FIELD.test(field)) {
    const word = field === 'status' ? [isError ? 'error' : 'success'] : [];
    return [status, ...word, constant, constant.toLowerCase(), String(status), !isError];
  }
  if (!isError)
    return /^(?:message|msg|detail)$/.test(field) ? ['The request was successful.'] : [];
  if (/^(?:title|error|reason|name)$/.test(field)) return [phrase, constant, true];
  if (field === 'type') {
    // In a list of errors it names the broken rule, and at the top the problem.
    const problem = `https://example.com/problems/${slugify(phrase)}`;
    return isInList ? ['value_error', problem] : [problem];
  }
  if (/^(?:input|rejected value|attempted value)$/.test(field)) return [''];
  if (/\b(?:message|msg|detail|description|body|error)$/.test(field)) {
    return [
      MESSAGES[status] ?? (status < 500 ? `${phrase}.` : 'Something went wrong on our side.'),
    ];
  }
  return /^(?:field|loc|property|param|attribute|field name|property name)$/.test(field)
    ? ['name']
    : [];
}
