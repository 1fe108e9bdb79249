import type { Issue } from '../schemas/find-issues';

export interface FieldIssue extends Issue {
  readonly in: 'path' | 'query' | 'body';
}

/** Thrown to refuse a request. The route words it in the document's own error. */
export class Refusal {
  /** @param statuses The first that the operation declares is used, or else the first. */
  constructor(
    readonly statuses: readonly number[],
    readonly message: string,
    readonly issues: readonly FieldIssue[] = [],
  ) {}
}
