import { fromBase64, toBase64 } from './base64';
import { findInColumns } from './find-in-columns';
import { findNamed } from './find-named';
import { findShaped } from './find-shaped';
import type { Finding, Side, Span } from './finding';
import { isHarmless } from './is-harmless';
import { isTokenLike } from './is-token-like';
import { SHORTEST_KNOWN } from './known-secrets';
import { layersOf } from './layers';
import { Secrets } from './secrets';
import { aroundStandIns } from './stand-in';

interface Edit extends Span {
  /** Asked for only where the edit is made, so that stand-ins are numbered as they appear. */
  text(): string;
}

/** How many encodings deep a credential is looked for. */
const DEEPEST = 5;
/** In characters: of the words in front of base64, and of a path with base64 in its middle. */
const LONGEST_LEAD = 60;
const LONGEST_PATH = 4000;

/**
 * Replaces credentials in text, and changes no other character. It is shown every text twice:
 * while `isLearning` it changes nothing, and notes the credentials, so that afterwards it
 * knows each also where nothing marks it as one.
 */
export class Redactor {
  private readonly secrets = new Secrets((claims) => this.text(claims, 'response', DEEPEST - 1));
  isLearning = true;

  text(text: string, side: Side, depth = 0): string {
    const edits = this.editsOf(text, side, depth).sort(
      (a, b) => a.start - b.start || b.end - a.end,
    );
    let result = '';
    let at = 0;
    for (const edit of edits) {
      if (edit.start >= at) result += text.slice(at, edit.start) + edit.text();
      at = Math.max(at, edit.end);
    }
    return result + text.slice(at);
  }

  /** For bytes that are no text, one character for each. They have no names and no escapes. */
  binary(bytes: string): string {
    return this.text(bytes, 'code', DEEPEST);
  }

  /** Notes a value that is left out, such as a cookie's, in case that another text repeats it. */
  suspect(value: string): void {
    if (isTokenLike(value))
      this.editFor(value, { start: 0, end: value.length, kind: 'token' }, 'response');
  }

  private editsOf(text: string, side: Side, depth: number): Edit[] {
    if (text.length < SHORTEST_KNOWN - 1) return [];
    const named = side === 'code' ? [] : [findNamed(text), findInColumns(text)];
    const edits = [findShaped(text), ...named].flat().flatMap((it) => this.editFor(text, it, side));
    if (!this.isLearning) {
      for (const { secret, ...span } of this.secrets.known.findIn(text)) {
        edits.push({ ...span, text: () => this.secrets.standInFor(secret) });
      }
    }
    if (depth >= DEEPEST) return edits;

    for (const layer of layersOf(text)) {
      for (const edit of this.editsOf(layer.text, side, depth + 1)) {
        const [start, end] = [layer.outer(edit.start), layer.outer(edit.end)];
        edits.push({ start, end, text: () => layer.escape(edit.text()) });
      }
    }
    return edits.concat(this.base64Edits(text, side, depth + 1));
  }

  private editFor(text: string, { start, end, kind, secret }: Finding, side: Side): Edit[] {
    const spelling = secret ?? text.slice(start, end);
    if (isHarmless(spelling, side !== 'request')) return [];
    if (!aroundStandIns(spelling).join('')) this.secrets.reserve(spelling);
    else if (this.isLearning) this.secrets.learn(spelling, kind, side);
    else if (end > start) return [{ start, end, text: () => this.secrets.standInFor(spelling) }];
    return [];
  }

  private base64Edits(text: string, side: Side, depth: number): Edit[] {
    const edits: Edit[] = [];
    const attempt = (run: string, start: number): boolean => {
      const decoded = fromBase64(run);
      const redacted = decoded && this.text(decoded, side, depth);
      if (redacted && redacted !== decoded) {
        const forUrl = /[-_]/.test(run) || run.length % 4 > 0;
        edits.push({ start, end: start + run.length, text: () => toBase64(redacted, forUrl) });
      }
      return decoded !== undefined;
    };
    // Here and elsewhere not `{10,}`, which overflows V8's stack on a run of megabytes.
    for (const { 0: run, index } of text.matchAll(/[\w+/-]{10}[\w+/-]*={0,2}/g)) {
      if (attempt(run, index) || !/[+/]/.test(run)) continue;
      // A slash may be that of a path, and a plus the space of a form.
      const starts = Array.from(run.slice(0, LONGEST_LEAD).matchAll(/[+/]/g), (it) => it.index + 1);
      if (starts.some((at) => attempt(run.slice(at), index + at))) continue;
      if (run.length > LONGEST_PATH) continue;
      for (const part of run.matchAll(/[^+/]{10}[^+/]*/g)) attempt(part[0], index + part.index);
    }
    return edits;
  }
}
