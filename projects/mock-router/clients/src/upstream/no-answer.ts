import type { ɵRealAnswer as RealAnswer } from 'ngx-mock-router';

/** A real request that got no response. */
export function noAnswer(isTimeout = false, deliver = (): void => undefined): RealAnswer {
  const statusText = isTimeout ? 'Request timeout' : 'Unknown Error';
  return { status: 0, statusText, headers: {}, isTimeout, deliver };
}
