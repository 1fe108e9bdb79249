import { formValue } from './form-value';

const FORM = /^[\w%+.[\]-]+=\S*$/;

/** What the text of a request's body means, whatever its Content-Type claims. `null` for none. */
export function bodyValue(text: string): unknown {
  if (FORM.test(text)) return formValue(new URLSearchParams(text));
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'string' ? bodyValue(value) : value;
  } catch {
    return text || null;
  }
}
