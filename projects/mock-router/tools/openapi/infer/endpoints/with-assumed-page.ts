import type { ApiResponse, Media, Operation } from '../../read/api-document';
import { blankSchema } from '../../read/blank-schema';
import type { Schema } from '../../read/schema';
import { isOpen } from './forms';
import { PAGE, plain } from './nouns';

const SPRING_PAGE: Schema = {
  ...blankSchema('object'),
  properties: new Map([
    ['content', { ...blankSchema('array'), items: blankSchema('object') }],
    ['totalElements', blankSchema('integer')],
    ['totalPages', blankSchema('integer')],
    ['number', blankSchema('integer')],
    ['size', blankSchema('integer')],
    ['first', blankSchema('boolean')],
    ['last', blankSchema('boolean')],
  ]),
};

/**
 * A GET that takes a page's number and declares any object is a list whose envelope is not told.
 * That is how springdoc writes `ResponseEntity<?>`, so it gets Spring's page, which fits.
 */
export function withAssumedPage(
  success: ApiResponse,
  { method, parameters }: Operation,
): ApiResponse {
  const isPaged = parameters.some((it) => it.in === 'query' && PAGE.test(plain(it.name)));
  if (method !== 'GET' || !isPaged) return success;
  const content = success.content.map((it) => (isUntold(it) ? { ...it, schema: SPRING_PAGE } : it));
  return { ...success, content };
}

function isUntold({ schema, examples }: Media): boolean {
  return schema?.type === 'object' && isOpen(schema) && !examples.length && !schema.examples.length;
}
