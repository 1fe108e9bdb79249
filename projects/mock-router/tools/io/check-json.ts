import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { findTooDeep, MAX_JSON_DEPTH } from '../../files/src/write/find-too-deep';
import { problemAt, ProblemsError } from './problem';

export const CAUSES: Record<string, string> = {
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  ColonExpected: 'a ":" is missing',
  CommaExpected: 'a "," is missing',
  EndOfFileExpected: 'there is more after the value',
  InvalidCharacter: 'a string holds a control character that is not escaped',
  InvalidCommentToken: 'a comment would reach the app as part of the body',
  InvalidEscapeCharacter: 'a string holds an unknown escape',
  InvalidNumberFormat: 'the number is malformed',
  InvalidUnicode: 'a \\u escape needs four hexadecimal digits',
  PropertyNameExpected: 'a name in double quotes is missing',
  UnexpectedEndOfNumber: 'the number is cut short',
  UnexpectedEndOfString: 'the string has no closing quote',
  ValueExpected: 'a value is missing',
};

/** Refuses a body that the app could not parse. An empty one is fine: it reads as `null`. */
export function checkJson(file: string, body: string): void {
  // Angular strips this prefix, which guards against cross-site script inclusion.
  const text = body.replace(/^\)\]\}',?(?=\n)/, (prefix) => ' '.repeat(prefix.length));
  const tooDeep = findTooDeep(text);
  if (tooDeep >= 0) {
    const message = `JSON may nest ${MAX_JSON_DEPTH} deep. Flatten it, or save it as .txt.`;
    throw new ProblemsError([problemAt(file, text, tooDeep, message)]);
  }
  try {
    if (text) JSON.parse(text);
  } catch {
    const [offset, cause] = explain(text);
    const message = `Not valid JSON: ${cause}. Mend it, or save it as .txt to send it as it is.`;
    throw new ProblemsError([problemAt(file, text, offset, message)]);
  }
}

function explain(text: string): [offset: number, cause: string] {
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  if (!errors.length) return [0, 'it cannot be parsed'];
  const { error, offset, length } = errors[0];
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(',') && /[\]}]/.test(text[offset] ?? '')) {
    return [before.length - 1, 'there is a trailing comma'];
  }
  const found = JSON.stringify(text.slice(offset, offset + Math.min(length, 20)));
  return [offset, CAUSES[printParseErrorCode(error)] ?? `${found} is not expected here`];
}
