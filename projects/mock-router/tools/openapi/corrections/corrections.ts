import type { ConfigProblem } from '../../../files/src/config/rule';
import type { FieldRule } from '../../../openapi/src/plan/resource-plan';
import type { JsonObject } from '../read/schema';

/** What a user changes of the inferred plan. `null` takes a part of it away. */
export interface Corrections {
  readonly password?: string;
  readonly resources?: Readonly<Record<string, ResourceCorrection>>;
  /** By operationId, or by method and path. Each is merged into the operation's plan. */
  readonly operations?: Readonly<Record<string, JsonObject>>;
  /** Ends the run with these faults, at their places in the file. */
  refuse(problems: readonly ConfigProblem[]): never;
}

export interface ResourceCorrection {
  readonly key?: string;
  readonly rows?: number | readonly JsonObject[];
  readonly unique?: readonly string[];
  readonly fields?: Readonly<Record<string, FieldRule | null>>;
}
