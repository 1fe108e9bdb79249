import type { MockRequest } from 'ngx-mock-router';
import type { ApiData, OperationData, Sample } from '../plan/api-data';
import { own } from '../plan/is-record';

/** The success in another declared media type, where the request accepts that and not the first. */
export function otherType(
  { headers }: MockRequest,
  { success, variants }: OperationData,
  { samples }: ApiData,
): Sample | undefined {
  const accepted = (headers.get('Accept') ?? '').split(',').map((it) => it.split(';')[0].trim());
  if (accepted.some((type) => type === '*/*' || type === samples[success].type)) return undefined;
  const at = accepted.map((type) => own(variants, type)).find((it) => it !== undefined);
  return at === undefined ? undefined : samples[at];
}
