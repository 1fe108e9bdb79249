import type RandExp from 'randexp';
import { loadOnDemand } from '../../read/load-on-demand';
import { remember } from '../../read/remember';
import type { Series } from '../random/series';

const library = loadOnDemand<typeof RandExp>('randexp');

const ATTEMPTS = 60;

const PROPERTIES: [RegExp, string][] = [
  [/^(?:Lu|Upper)/, 'A-Z'],
  [/^(?:N|Digit)/, '0-9'],
  [/^(?:Z|Space)/, ' '],
  [/^(?:P|S)/, '!'],
  [/^/, 'a-z'],
];

const generatorFor = remember((pattern): RandExp | undefined => {
  try {
    const generator = new (library())(simplify(pattern));
    // Letters of other scripts count where the pattern names them, but not for `.` or `[^a]`.
    if (/[^\0-\x7f]|\\u/.test(pattern) && !/\[\^/.test(pattern)) {
      generator.defaultRange.add(0xa1, 0xd7ff);
    }
    return generator;
  } catch {
    return undefined;
  }
});

/** The generator knows no Unicode properties, and would fill a `.` with punctuation. */
function simplify(pattern: string): string {
  const range = (name: string): string => PROPERTIES.find(([it]) => it.test(name))?.[1] ?? '';
  return pattern.replace(/\[(?:\\.|[^\]\\])*\]|\\p\{(\w+)\}|\\.|\./g, (token, name?: string) => {
    if (name) return `[${range(name)}]`;
    if (token === '.' || token === '\\S') return '[a-zA-Z0-9]';
    if (token === '\\s') return ' ';
    return token.replace(/\\p\{(\w+)\}/g, (_, inner: string) => range(inner));
  });
}

/**
 * Texts that are likely to match, near a length. A lookahead or a limit may still refuse one, so
 * there are many.
 */
export function* byPattern(pattern: string, series: Series, length: number): Generator<string> {
  const generator = generatorFor(pattern);
  if (!generator) return;
  generator.randInt = (min, max) => series.int(min, max);
  // Repetitions within repetitions multiply.
  const most = /[*+}]\)*[*+{]/.test(pattern) ? 24 : Infinity;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    generator.max = Math.min(Math.ceil(length * [1, 2, 0.25][attempt % 3]), most);
    const text = generator.gen();
    yield text;
    // For a text that is too long or too short, and has an open end.
    yield text.padEnd(length, text.at(-1)).slice(0, length);
    if (pattern.includes('(?=')) yield `${text}aA1!`.slice(-length);
  }
}
