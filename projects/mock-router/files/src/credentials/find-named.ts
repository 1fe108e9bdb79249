import { assignedValues, type Value } from './assigned-values';
import { endOfString } from './end-of-string';
import type { Finding, Span } from './finding';
import { isSecretName } from './is-secret-name';
import { isTokenLike } from './is-token-like';
import { elementValues, pairedValues } from './markup-values';

/** Every name that counts has one of these in it. Looking for them first keeps a large text quick. */
const STEM =
  /pass|pw|secret|token|jwt|key|auth|cookie|credential|sess|si[dg]|[cx]srf|bearer|otp|pin|cv[cv]|code|assertion|saml|ticket/gi;
const NAME_CHAR = /[\w.-]/;
const LONGEST_NAME = 80;
/** Too common to count by themselves. */
const COMMON = /^(?:key|sig|code|sid|session|ticket)$/i;
const SCHEME = /^(?:Bearer|Basic|Token|Digest|Negotiate|DPoP|JWT|ApiKey)(?: |%20|\+)/i;

/** The values that stand under a credential's name, in whichever syntax. */
export function findNamed(text: string): Finding[] {
  const isJson = /^\s*(?:\{\s*"|\[\s*["[{\d]|")/.test(text);
  const found: Finding[] = [];
  const stems = new RegExp(STEM);
  let stringEnd = 0;
  let partsEnd = 0;

  for (let stem; (stem = stems.exec(text));) {
    const span = nameAround(text, stem.index);
    stems.lastIndex = span.end;
    const word = text.slice(span.start, span.end);
    const name = namesOf(text, span).find((it) => isSecretName(it));
    if (!name && !COMMON.test(word)) continue;

    // Whatever a JSON string holds ends with that string.
    const isInString = isJson && !/^[\]\d[]*"/.test(text.slice(span.end, span.end + 8));
    if (isInString && stringEnd < span.end) stringEnd = endOfString(text, span.end);
    const scope = isInString ? text.slice(0, stringEnd) : text;
    // The parts of a list within a secret list are found already.
    const takesParts = !!name && span.end >= partsEnd;

    for (const value of valuesOf(scope, span, takesParts)) {
      const content = text.slice(value.start, value.end);
      const kind = name ? kindOf(name, value) : kindOfCommon(word, value, content);
      if (!kind) continue;
      // All of it is replaced, so a name within it is not read again.
      if (kind !== 'part') stems.lastIndex = Math.max(stems.lastIndex, value.end);
      const scheme = kind === 'password' ? '' : (SCHEME.exec(content)?.[0] ?? '');
      found.push({ start: value.start + scheme.length, end: value.end, kind });
      if (kind === 'part') partsEnd = Math.max(partsEnd, value.end);
    }
  }
  return found;
}

function nameAround(text: string, at: number): Span {
  let [start, end] = [at, at];
  while (at - start < LONGEST_NAME && NAME_CHAR.test(text.charAt(start - 1))) start--;
  while (NAME_CHAR.test(text.charAt(end))) end++;
  return { start, end };
}

/** `user.pin` is also `pin`, and the `Key` of `"API Key"` is all of that. */
function namesOf(text: string, { start, end }: Span): string[] {
  if (end - start > 2 * LONGEST_NAME) return [];
  const word = text.slice(start, end);
  const isPhrase = text[start - 1] === ' ' && text[end] === '"';
  const phrase =
    isPhrase && /"([\w ]+)$/.exec(text.slice(Math.max(0, start - LONGEST_NAME), end))?.[1];
  return [word, word.slice(word.lastIndexOf('.') + 1), phrase || ''];
}

function valuesOf(text: string, name: Span, takesParts: boolean): Value[] {
  const before = text.slice(Math.max(0, name.start - 20), name.start);
  const word = text.slice(name.start, name.end);
  if (/<(?:[\w.-]+:)?$/.test(before)) {
    const values = elementValues(text, name.end, word);
    const hasSeveral = values.filter(({ start, end }) => end > start).length > 1;
    return hasSeveral ? values.map((value) => ({ ...value, form: 'part' })) : values;
  }
  if (before.endsWith('/') && text[name.end] === '/') {
    const segment = /^[\w.~=-]*/.exec(text.slice(name.end + 1, name.end + 2000))?.[0] ?? '';
    const start = name.end + 1;
    return isTokenLike(segment) && !COMMON.test(word)
      ? [{ start, end: start + segment.length }]
      : [];
  }
  // As the log explains a miss: it needs header x-api-key "…".
  if (/(?:header|parameter) $/.test(before) && text.startsWith(' "', name.end)) {
    return [{ start: name.end + 2, end: endOfString(text, name.end + 2) }];
  }
  const assigned = assignedValues(text, name, takesParts);
  return assigned.length || !/["']/.test(text.charAt(name.end))
    ? assigned
    : pairedValues(text, name);
}

function kindOf(name: string, { form, start, end }: Value): Finding['kind'] | undefined {
  if (form === 'number')
    return end - start > 2 && isSecretName(name, 'number') ? 'password' : undefined;
  if (form === 'part') return 'part';
  return isSecretName(name, 'password') ? 'password' : 'token';
}

function kindOfCommon(word: string, { form }: Value, content: string): Finding['kind'] | undefined {
  if (form === 'parameter' && /^(?:key|sig)$/i.test(word)) return 'key';
  if (form === 'part' || !isTokenLike(content)) return undefined;
  const isRandom = /[a-z\d]{20}/i.test(content) && /[a-z]/.test(content);
  return form === 'parameter' || isRandom || /^s/i.test(word) ? 'token' : undefined;
}
