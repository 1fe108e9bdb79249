import type { MockRoute, MockVariant } from 'ngx-mock-router';
import type { FileMeta } from './file-meta';

/** One answer of a route, and the requests that it is for. */
export interface Answer extends MockVariant, Pick<FileMeta, 'when' | 'recorded'> {
  /** Names it in the log. */
  readonly file: string;
  readonly status: number;
  /** Whether it answers the requests that no other fits. */
  readonly isFallback?: boolean;
}

/** Makes a route choose among its answers. A recorded host gives a further route. */
export type ChooseAnswers = (route: MockRoute, answers: readonly Answer[]) => MockRoute[];
