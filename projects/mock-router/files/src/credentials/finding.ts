/** Where a text comes from. In `'code'`, such as a script or a translation, a name proves nothing. */
export type Side = 'request' | 'response' | 'code';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A stretch of text that is a credential. */
export interface Finding extends Span {
  /**
   * A `'password'` can be guessed, so nothing is derived from it. A `'key'` is just as often the
   * name of a setting. A `'part'` only lies within something secret, as a user's name may.
   */
  readonly kind: 'token' | 'password' | 'key' | 'part';
  /** Where the text spells it in a way that has no layer of its own. */
  readonly secret?: string;
}
