import type { MockHook } from './mock-hook';

export const TEST_NAMES = [
  'eq',
  'ne',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'like',
  'startsWith',
  'endsWith',
] as const;

/** `in` takes `a,b`. `like` finds a text anywhere; it and the last two ignore case. */
export type TestName = (typeof TEST_NAMES)[number];

/** What a query parameter asks of a row. `false` ignores the parameter. */
export type MockFilter<Row> =
  | false
  | TestName
  | {
      /** A dotted path, also through relations. Default: the parameter, or what its `*` matched. */
      readonly field?: string;
      /** Default: `'eq'`. A function gets each item of a list by itself. */
      readonly test?: TestName | ((value: unknown, text: string) => boolean);
      /** Whether a row must pass for all values of a repeated parameter, and not just for one. */
      readonly all?: boolean;
    }
  | ((
      row: Readonly<Row>,
      ...rest: Parameters<MockHook<string, boolean, { readonly field: string }>>
    ) => boolean);
