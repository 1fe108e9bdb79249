import { remember } from '../../read/remember';

/** A schema's `pattern`, unless it is in a dialect that JavaScript cannot read. */
export const compilePattern = remember((pattern): RegExp | undefined => {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // The Unicode mode refuses needless escapes, which many documents have.
    }
  }
  return undefined;
});
