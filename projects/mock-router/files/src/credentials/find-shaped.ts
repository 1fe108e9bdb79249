import { fromBase64 } from './base64';
import type { Finding } from './finding';

/** In each, the first group is the credential, and ends the match. */
const SHAPES: readonly [RegExp, Finding['kind']][] = [
  [/\bBearer[ +]((?=[\w.~+/-]{0,200}\d)[\w.~+/-]{8}[\w.~+/-]*=*)/gi, 'token'],
  [/:\/\/[^\s/?#@:"'<>\\]{0,200}:([^\s/?#"<>\\]{1,200})(?=@)/g, 'password'],
  [/-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----\s+([\w+/=\s]*[\w+/=])/g, 'password'],
  // The keys of AWS, GitHub, GitLab, Google, Slack and Stripe say what they are.
  [
    /\b(A[KS]IA[A-Z\d]{16}\b|(?:gh[pousr]_|github_pat_|glpat-|AIza|xox[abprs]-|[sr]k_(?:live|test)_)[\w-]{16}[\w-]*)/g,
    'token',
  ],
];

/** The credentials that their own form gives away, whatever stands beside them. */
export function findShaped(text: string): Finding[] {
  const found: Finding[] = [];
  for (const [shape, kind] of SHAPES) {
    for (const { 0: all, 1: secret, index } of text.matchAll(shape)) {
      found.push({ start: index + all.length - secret.length, end: index + all.length, kind });
    }
  }
  // The dots are optional, or a long run of base64 would be read again from each "eyJ" in it.
  for (const { 0: all, 1: rest, index } of text.matchAll(
    /eyJ[\w-]{7}[\w-]*((?:\.[\w-]*){2,4})?/g,
  )) {
    if (!rest) continue;
    const parts = all.split('.');
    // An encrypted token has five parts, and a signed one three.
    const token = parts.length === 5 && parts[4] ? all : parts.slice(0, 3).join('.');
    found.push({ start: index, end: index + token.length, kind: 'token' });
  }
  for (const { 0: all, 1: encoded, index } of text.matchAll(
    /\bBasic ([a-z\d+/]{4}[a-z\d+/]*=*)/gi,
  )) {
    const password = /:(.*)/s.exec(fromBase64(encoded) ?? '')?.[1];
    const end = index + all.length;
    if (password === undefined) continue;
    found.push({ start: end - encoded.length, end, kind: 'password' });
    found.push({ start: end, end, kind: 'password', secret: password });
  }
  return found;
}
