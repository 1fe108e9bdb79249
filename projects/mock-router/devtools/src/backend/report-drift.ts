import type { MockLogEntry, MockRouter } from 'ngx-mock-router';
import type { DriftReport } from '../contract/requests-api';
import { comparableRequests, findDrift } from '../drift/find-drift';
import { formatCount } from '../format/format';

const MOST_SHOWN = 500;

export async function reportDrift(
  router: MockRouter,
  log: readonly MockLogEntry[],
): Promise<DriftReport> {
  const requests = comparableRequests(log);
  const asked = new Set(requests.map(({ routeId }) => routeId));
  const unasked = router.routes().filter(({ id, method }) => method === 'GET' && !asked.has(id));
  const drift = await findDrift(router, { requests });
  const unchecked = drift.filter(({ kind }) => kind === 'unchecked').length;
  const found = formatCount(drift.length - unchecked, 'difference');
  const notes = [
    drift.length > MOST_SHOWN && `The first ${MOST_SHOWN} are shown.`,
    unasked.length &&
      `Not compared: ${formatCount(unasked.length, 'GET route')} with no default answer in the log.`,
  ];
  return {
    verdict: `${found} in ${formatCount(requests.length, 'request')}${unchecked ? `, ${unchecked} unchecked` : ''}`,
    drift: drift.slice(0, MOST_SHOWN),
    note: notes.filter(Boolean).join(' '),
  };
}
