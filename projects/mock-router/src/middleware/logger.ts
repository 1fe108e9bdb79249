import { TAG } from '../contract/mock-error';
import type { MockMiddleware } from '../contract/mock-middleware';

/** Prints one line for each mocked response: method, url and status. */
export function logger(): MockMiddleware {
  return {
    name: 'logger',
    post: ({ method, urlWithParams }, { status }) =>
      console.log(`${TAG} ${method} ${urlWithParams} ${status}`),
  };
}
