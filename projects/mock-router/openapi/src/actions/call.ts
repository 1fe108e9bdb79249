import type { MockRequest, MockSignIn } from 'ngx-mock-router';
import type { Input } from '../answers/check-request';
import type { Row } from '../plan/api-data';
import type { OperationPlan, Slot } from '../plan/operation-plan';
import type { Store } from '../rows/store';

/** One request to one operation. */
export interface Call {
  readonly operation: OperationPlan;
  /** That of the operation. An action that has none does not read it. */
  readonly resource: string;
  readonly request: MockRequest;
  readonly input: Input;
  readonly store: Store;
  readonly session?: MockSignIn<Row>;
  /** The user's own condition on the rows of a list. */
  readonly where?: (row: Row) => unknown;
}

export type SlotValues = Partial<Record<Slot, unknown>>;

/** What an action found or did, before it is put in the form of the answer. */
export interface Outcome {
  readonly row?: Row;
  /** An update has added the row. */
  readonly isNew?: boolean;
  readonly rows?: readonly Row[];
  /** The items of a list that are not rows. */
  readonly values?: readonly unknown[];
  readonly slots?: SlotValues;
  readonly headers?: Readonly<Record<string, string | string[]>>;
}
