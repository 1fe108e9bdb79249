import { refusal } from '../store/refusal';

/** Both servers that take a query for a regular expression fail with a 500 on a bad one. */
export function patternOf(text: string): RegExp {
  try {
    return new RegExp(text, 'i');
  } catch (error) {
    throw refusal(500, (error as Error).message);
  }
}
