import type { ApiData, OperationData, Sample } from '../plan/api-data';
import { own } from '../plan/is-record';

/** The response that an operation declares for exactly this status. */
export function declaredFor(
  status: number,
  { variants }: OperationData,
  { samples }: ApiData,
): Sample | undefined {
  const at = own(variants, String(status));
  return at === undefined ? undefined : samples[at];
}
