import type { OperationPlan } from './operation-plan';
import type { ResourcePlan } from './resource-plan';

/** What the command inferred from a document. Users commit it, so each version must keep opening. */
export interface Plan {
  readonly version: 1;
  /** Starts the names of its collections, so that one app can have several documents. */
  readonly name?: string;
  /** A request that breaks the document gets a warning, and is answered all the same. */
  readonly lenient?: boolean;
  readonly signIn?: SignInPlan;
  readonly resources: Readonly<Record<string, ResourcePlan>>;
  /** By the document's method and path: `GET /pets/{petId}`. */
  readonly operations: Readonly<Record<string, OperationPlan>>;
}

export interface SignInPlan {
  /** The resource of the users. Its first row stands in for a request without a token. */
  readonly users: string;
  /** The fields of a user, any of which a person may sign in with. */
  readonly logins: readonly string[];
  /** The password of every starting user. A row holds its own as `password`. */
  readonly password?: string;
  readonly cookie?: string;
  /** Where the token travels, if not in `Authorization`. */
  readonly header?: string;
}
