import { lookup } from 'mime-types';
import { isUtf8 } from 'node:buffer';
import { givenContentType } from '../../files/src/config/content-type';
import type { ConfigResponse } from '../../files/src/config/json-config';
import { TEMPLATE, unknownTemplates } from '../../files/src/config/template-names';
import { checkJson } from '../io/check-json';
import { collect, ProblemsError } from '../io/problem';
import { decodeText, readBytes } from '../io/read-text';
import { locateAll } from './source-document';

export interface BodyFile {
  readonly bytes: Buffer;
  readonly contentType: string;
}

/** Reads and checks the `body_file` of a response. Throws a `ProblemsError`. */
export function readBodyFile(file: string, response: ConfigResponse, params: string[]): BodyFile {
  const bytes = readBytes(file);
  const contentType = givenContentType(response) ?? (lookup(file) || 'application/json');
  const isJson = /\.json$/i.test(file) && /[/+]json\b/i.test(contentType);
  const hasTemplates = response.templates !== false && mayHoldTemplates(bytes, contentType);
  if (!isJson && !hasTemplates) return { bytes, contentType };

  const text = decodeText(file, bytes).replace(/\r\n?/g, '\n');
  const findings = (hasTemplates ? unknownTemplates(text, params) : []).map(
    ({ offset, predicate }) => ({ offset, message: `The body ${predicate}` }),
  );
  const problems = locateAll(file, text, findings);
  // Digits are valid both inside a string and outside, and as many keep the columns right.
  const filled = hasTemplates ? text.replace(TEMPLATE, (it) => '1'.repeat(it.length)) : text;
  if (isJson) collect(problems, () => checkJson(file, filled));
  if (problems.length) throw new ProblemsError(problems);
  return { bytes, contentType };
}

function mayHoldTemplates(bytes: Buffer, contentType: string): boolean {
  const isText = /^text\/|[/+](?:json|xml)\b/i.test(contentType) || isUtf8(bytes);
  return isText && (bytes.includes('{{') || bytes.includes('{\0{'));
}
