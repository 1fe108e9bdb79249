import { bodyOf } from './create-client.mjs';
import { fieldIn, holds } from './search-json.mjs';

/** What a server sets or hides, or what points to another row, cannot show that a write was kept. */
const UNFIT =
  /password|secret|token|(?:^|_)(?:id|pk|uuid|slug|key|kind)$|[a-z]Id$|version|creat|updat|modif/i;

const TELLING = /^(?:title|name|first_?name|display_?name|description|body|text|content|notes?)$/i;

/**
 * A request body, with `marks`: its new values that the backend should show from now on.
 *
 * @param options.seen An answer with a row of the resource. References to other rows are taken from it.
 * @param options.keep A value that must not change, such as the key of the row.
 * @param options.list The row must pass the filters that this operation requires.
 */
export function markedBody(client, operation, { seen, keep, list }) {
  const marks = [];
  const filters = (list?.parameters ?? [])
    .filter((it) => it.in === 'query' && it.required)
    .map((it) => it.name.toLowerCase());

  function fill(listed, depth) {
    const schema = client.flatten(listed);
    const body = client.sample(listed, depth);
    for (const [name, inner] of Object.entries(schema.properties)) {
      const property = client.flatten(inner);
      const known = fieldIn(seen, name);
      const isKept = keep !== undefined && typeof known !== 'object' && holds(known, keep);
      const isOwn = !/^(?:id|pk|uuid)$/i.test(name) || keep !== undefined;
      if (property.readOnly || property.writeOnly) continue;
      if (
        isKept ||
        (known != null && filters.includes(name.toLowerCase())) ||
        (name in body && known != null && isOwn && /(?:^|_)id$|Id$/.test(name))
      ) {
        body[name] = known;
      } else if (Object.keys(property.properties).length) {
        const isWrapper = depth === 0 && Object.keys(schema.properties).length === 1;
        if (!isWrapper && name in body && known?.id !== undefined) body[name] = known;
        else if (isWrapper || (depth === 0 && name in body)) body[name] = fill(inner, 1);
      } else if (name in body && !UNFIT.test(name) && !property.enum && !('const' in property)) {
        const isShown = !seen || (known !== undefined && typeof known === typeof body[name]);
        const isText = typeof body[name] === 'string' && body[name].includes('check');
        if (isShown && isText) marks[TELLING.test(name) ? 'unshift' : 'push'](body[name]);
      }
    }
    return body;
  }

  const schema = bodyOf(operation)?.schema;
  return { body: schema && fill(schema, 0), marks };
}
