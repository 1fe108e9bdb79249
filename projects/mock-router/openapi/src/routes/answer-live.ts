import type { HttpResponse } from '@angular/common/http';
import type { Call } from '../actions/call';
import { wholeList } from '../actions/list-rows';
import { perform } from '../actions/perform';
import { otherType } from '../answers/other-type';
import { send } from '../answers/send';
import type { OperationData } from '../plan/api-data';
import { composeAnswer } from './compose-answer';

/** Performs an operation and answers from the rows, as they are or as a variant wants them. */
export function answerLive(
  call: Call,
  declared: OperationData,
  mode?: 'empty' | 'awkward',
): HttpResponse<unknown> {
  const { data } = call.store;
  const outcome = mode === 'empty' ? wholeList(call, []) : perform(call, declared);
  const other = mode ? undefined : otherType(call.request, declared, data);
  if (other) return send(other);
  const isAwkward = mode === 'awkward';
  const sample = data.samples[(isAwkward ? declared.awkward : undefined) ?? declared.success];
  const status = outcome.isNew && '201' in declared.variants ? 201 : sample.status;
  return composeAnswer(call, outcome, { ...sample, status }, isAwkward);
}
