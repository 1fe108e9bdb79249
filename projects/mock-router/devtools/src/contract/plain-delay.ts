/** Milliseconds, or a range of them. */
export type FixedDelay = number | readonly [min: number, max: number];

/** `'computed'` stands for a function. */
export type PlainDelay = FixedDelay | 'computed';
