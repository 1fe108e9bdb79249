import type { ScalarTagDefinition, Schema } from 'js-yaml';
import { yamlLibrary } from './yaml-library';

/** By the object or list that holds a number, then by its key. */
export type Spellings = WeakMap<object, Map<string, string>>;

/** A number that does not print as it was written, on its way into an object or a list. */
class Spelt {
  constructor(
    readonly value: number | bigint,
    readonly text: string,
  ) {}
}

/**
 * YAML 1.2 with merge keys. Long integers keep their digits, unknown tags are ignored, and the text
 * of a number such as `01067` or `1.10` is noted in `spellings`.
 */
export function yamlSchema(spellings: Spellings): Schema {
  const yaml = yamlLibrary();
  const { mapTag, seqTag } = yaml;

  const unwrap = (holder: object, key: string, value: unknown): unknown => {
    if (!(value instanceof Spelt)) return value;
    spellings.set(holder, (spellings.get(holder) ?? new Map()).set(key, value.text));
    return value.value;
  };
  const map: typeof mapTag = {
    ...mapTag,
    has: (holder, key) => mapTag.has(holder, keyText(key)),
    addPair: (holder, key, value) =>
      mapTag.addPair(holder, keyText(key), unwrap(holder, keyText(key), value)),
    get: (holder, key) => {
      const text = spellings.get(holder)?.get(String(key));
      return text ? new Spelt(holder[String(key)] as number, text) : mapTag.get(holder, key);
    },
  };
  const list: typeof seqTag = {
    ...seqTag,
    addItem: (holder, item, index) => void holder.push(unwrap(holder, String(index), item)),
  };
  const anyTag = { tagName: '', matchByTagPrefix: true };
  return yaml.CORE_SCHEMA.withTags(
    yaml.mergeTag,
    [yaml.intCoreTag, yaml.floatCoreTag].map(keepingText),
    [map, list],
    [yaml.strTag, map, list].map((tag) => ({ ...tag, ...anyTag })),
  );
}

function keepingText(tag: ScalarTagDefinition<number>): ScalarTagDefinition {
  return {
    ...tag,
    resolve: (text, ...rest) => {
      const value = tag.resolve(text, ...rest);
      if (typeof value !== 'number') return value;
      const isLong = !Number.isSafeInteger(value) && /^[-+]?\d+$/.test(text);
      if (isLong) return new Spelt(BigInt(text), text);
      return String(value) === text ? value : new Spelt(value, text);
    },
  };
}

/** An unquoted `{{name}}` is an object whose key is an object. */
function keyText(key: unknown): string {
  if (key instanceof Spelt) return key.text;
  return typeof key === 'object' && key ? `{${Object.keys(key).join()}}` : String(key);
}
