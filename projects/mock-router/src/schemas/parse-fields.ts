import type { StandardSchema } from '../contract/standard-schema';
import {
  andThen,
  type Later,
  type Parsed,
  type RequestPart,
  validate,
} from '../replies/parse-request';

/**
 * Parses a query or a form, in which a repeated key is an array. Neither can tell one value from a
 * list of one, so a single value that the schema refuses is offered again as a list.
 */
export function parseFields(
  schema: StandardSchema,
  fields: Record<string, unknown>,
  part: RequestPart,
): Later<Parsed> {
  const attempt = (lists: string[]): Later<Parsed> =>
    validate(
      schema,
      { ...fields, ...Object.fromEntries(lists.map((key) => [key, [fields[key]]])) },
      part,
    );
  const refused = ({ errors = [] }: Parsed): string[] => errors.map(({ path }) => path);

  return andThen(attempt([]), (plain) => {
    const doubtful = refused(plain).filter(
      (key) => Object.hasOwn(fields, key) && !Array.isArray(fields[key]),
    );
    if (!doubtful.length) return plain;
    return andThen(attempt(doubtful), (listed) => {
      const lists = doubtful.filter((key) => !refused(listed).includes(key));
      if (lists.length === doubtful.length) return listed;
      return lists.length ? attempt(lists) : plain;
    });
  });
}
