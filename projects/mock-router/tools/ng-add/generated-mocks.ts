import type { Job } from '../generate/generate';

/** Mocks that the app gets through a generated module. Each option that names some makes one. */
export interface GeneratedMocks {
  /** For messages: "mock folder". */
  readonly kind: string;
  /** Its paths start at the workspace's root. */
  readonly job: Job;
  /** The name under which mock-routes.ts imports the module's routes. */
  readonly importName: string;
  /** Its rows should outlive a reload. */
  readonly hasRows?: boolean;
  /** The job's prefix holds even if an earlier run wrote another. */
  readonly replacesPrefix?: boolean;
  /** What the user should know of it. */
  readonly remark?: string;
}
