import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';

const PLAIN =
  `type enum const format pattern minLength maxLength minimum maximum multipleOf minItems
  maxItems uniqueItems minProperties maxProperties`.split(/\s+/);
const SINGLE = ['items', 'additionalProperties', 'propertyNames', 'not', 'if', 'then', 'else'];
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];

/** Gives a function that lists ajv's errors for an answer and a schema of the document. */
export function createValidator(deref) {
  const ajv = addFormats(
    new Ajv({
      strict: false,
      logger: false,
      validateSchema: false,
      unicodeRegExp: true,
      inlineRefs: false,
      code: { regExp },
    }),
  );
  const ids = { closed: new Map(), open: new Map() };

  /** @param isBase Whether it is merged with others, whose properties it must then allow. */
  function convert(schema, isBase = false) {
    if (typeof schema !== 'object' || !schema) return schema ?? true;
    const own = Object.fromEntries(
      PLAIN.filter((key) => key in schema).map((key) => [key, schema[key]]),
    );
    for (const key of SINGLE) if (key in schema) own[key] = convert(schema[key]);
    for (const key of LISTS)
      if (schema[key])
        own[key] = schema[key].map((it) => convert(it, key === 'allOf' && extendsBase(schema)));
    if (schema.$ref) own.$ref = idOf(deref(schema) ?? {}, isBase);
    if ((isBase || schema.allOf) && own.additionalProperties === false)
      delete own.additionalProperties;
    // A discriminator picks the variant, so a value may fit its siblings too.
    if (schema.discriminator && own.oneOf) [own.anyOf, own.oneOf] = [own.oneOf, undefined];
    // A subtype's base may list its subtypes.
    if (isBase && schema.discriminator) delete own.anyOf;
    if (schema.type === 'file') delete own.type;
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ]) {
      if (schema[flag] !== false) own[flag] = schema[flag] === true ? schema[bound] : schema[flag];
    }
    const isSecret = (name) => deref(schema.properties?.[name])?.writeOnly;
    if (Array.isArray(schema.required))
      own.required = schema.required.filter((it) => !isSecret(it));
    for (const key of ['properties', 'patternProperties'].filter((it) => schema[it])) {
      const entries = Object.entries(schema[key]).map(([name, it]) => [
        name,
        isSecret(name) ? false : convert(it),
      ]);
      own[key] = Object.fromEntries(entries);
    }
    return schema.nullable || schema['x-nullable'] ? { anyOf: [own, { type: 'null' }] } : own;
  }

  function idOf(schema, isBase) {
    const known = ids[isBase ? 'open' : 'closed'];
    if (!known.has(schema)) {
      known.set(schema, `urn:${isBase ? 'open' : 'closed'}:${known.size}`);
      ajv.addSchema(convert(schema, isBase), known.get(schema));
    }
    return known.get(schema);
  }

  return (schema, value) => {
    const validate = ajv.getSchema(idOf(schema, false));
    return validate(value) ? [] : validate.errors.map((it) => `${it.instancePath} ${it.message}`);
  };
}

function extendsBase(schema) {
  return schema.allOf.length > 1 || !!schema.properties;
}

/** Many patterns have Python's anchors, or escapes that the Unicode mode refuses. */
export function regExp(written, flags = 'u') {
  const pattern = written.replace(/^\\A/, '^').replace(/\\[zZ]$/, '$$');
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}
