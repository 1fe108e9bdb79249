import type { StandardSchema } from '../contract/standard-schema';
import { andThen, type Later, type Parsed, validate } from '../replies/parse-request';

/**
 * Parses a query, in which a repeated key is an array. A URL cannot tell one value from a list of
 * one, so a single value that the schema refuses is offered again as a list.
 */
export function parseQuery(schema: StandardSchema, query: URLSearchParams): Later<Parsed> {
  const attempt = (lists: string[]): Later<Parsed> => {
    const entries = [...new Set(query.keys())].map((key) => {
      const values = query.getAll(key);
      return [key, values.length > 1 || lists.includes(key) ? values : values[0]];
    });
    return validate(schema, Object.fromEntries(entries), 'query');
  };
  const refused = ({ errors = [] }: Parsed): string[] => errors.map(({ path }) => path);

  return andThen(attempt([]), (plain) => {
    const doubtful = refused(plain).filter((key) => query.getAll(key).length === 1);
    if (!doubtful.length) return plain;
    return andThen(attempt(doubtful), (listed) => {
      const lists = doubtful.filter((key) => !refused(listed).includes(key));
      if (lists.length === doubtful.length) return listed;
      return lists.length ? attempt(lists) : plain;
    });
  });
}
