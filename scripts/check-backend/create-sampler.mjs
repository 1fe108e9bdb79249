import RandExp from 'randexp';
import { regExp } from './create-validator.mjs';

const FORMATS = {
  date: () => '2024-05-06',
  'date-time': () => '2024-05-06T07:08:09Z',
  time: () => '07:08:09Z',
  duration: () => 'PT5M',
  uuid: (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`,
  email: (n) => `check${n}@example.com`,
  uri: (n) => `https://example.com/${n}`,
  url: (n) => `https://example.com/${n}`,
  hostname: () => 'example.com',
  ipv4: () => '192.0.2.1',
  byte: () => 'Y2hlY2s=',
  binary: () => new Blob(['check']),
};

/** Plain valid values for requests. */
export function createSampler(deref) {
  let count = 0;

  /** One object with what `$ref`, `allOf` and the first choice say. */
  function flatten(listed, seen = []) {
    const schema = deref(listed) ?? {};
    if (seen.includes(schema)) return {};
    const choice = (schema.oneOf ?? schema.anyOf)?.find((it) => it.type !== 'null');
    const parts = [...(schema.allOf ?? []), choice ?? {}].map((it) =>
      Object.keys(it).length ? flatten(it, [...seen, schema]) : it,
    );
    const all = [...parts, schema, listed ?? {}];
    const merged = Object.assign({}, ...all);
    return {
      ...merged,
      type: [merged.type].flat().find((it) => it !== 'null'),
      properties: Object.assign({}, ...all.map((it) => it.properties)),
      required: all.flatMap((it) => (Array.isArray(it.required) ? it.required : [])),
    };
  }

  function text({ format, pattern, minLength = 0, maxLength = 1000, example }) {
    const n = ++count;
    if (FORMATS[format]) return FORMATS[format](n);
    const word = `check${n.toString(36).replace(/\d/g, (it) => 'qrstuvwxyz'[it])}`;
    const plain = word.padEnd(minLength, 'x').slice(-maxLength);
    if (!pattern) return plain;
    const matcher = regExp(pattern);
    const isValid = (it) =>
      it && matcher.test(it) && it.length >= minLength && it.length <= maxLength;
    const simple = [plain, String(n).padStart(minLength, '1'), `${plain}A1!`, example].find(
      isValid,
    );
    if (simple) return simple;
    const generator = Object.assign(new RandExp(pattern), { max: Math.max(minLength, 4) });
    let state = n;
    generator.randInt = (min, max) =>
      min + ((state = (state * 48271) % 2147483647) % (max - min + 1));
    return Array.from({ length: 50 }, () => generator.gen()).find(isValid) ?? plain;
  }

  /** Required properties, and near the top the optional plain ones too. */
  function sample(listed, depth = 0) {
    const schema = flatten(listed);
    if (schema.enum) return schema.enum.find((it) => it !== null);
    if ('const' in schema) return schema.const;
    if (schema.type === 'array') {
      const length = schema.minItems ?? Number(depth === 0);
      return Array.from({ length }, () => sample(schema.items, depth + 1));
    }
    if (schema.type === 'boolean') return true;
    if (schema.type === 'integer' || schema.type === 'number') {
      const least =
        Math.floor(Math.max(schema.minimum ?? 0, Number(schema.exclusiveMinimum ?? 0))) + 1;
      const step = schema.multipleOf >= 1 ? schema.multipleOf : 1;
      return Math.min(Math.ceil(least / step) * step, schema.maximum ?? Infinity);
    }
    if (schema.type === 'string') return text(schema);
    const entries = Object.entries(schema.properties).filter(([name, it]) => {
      const { readOnly, type } = flatten(it);
      const isWanted =
        depth < 2 && type === 'string' && !/^(?:id|uuid|pk)$|(?:Id|_id|ID)$/.test(name);
      return !readOnly && depth < 8 && (schema.required.includes(name) || isWanted);
    });
    return Object.fromEntries(entries.map(([name, it]) => [name, sample(it, depth + 1)]));
  }

  return { flatten, sample };
}
