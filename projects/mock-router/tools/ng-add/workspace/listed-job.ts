import { posix } from 'node:path';
import type { Job } from '../../generate/generate';
import type { App } from './find-app';

/** The job by which `ng serve` writes that module. */
export function listedJob({ targets }: App, out: string): Job | undefined {
  return targets['serve']?.options?.mocks?.find(
    (job) => posix.normalize(job.out) === posix.normalize(out),
  );
}
