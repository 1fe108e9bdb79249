import type { OperationData } from '../plan/api-data';
import { valueAt } from '../plan/pointer';
import { shapeAt } from '../schemas/resolve-shape';
import type { Call, Outcome } from './call';
import { createRows, linkRow, markRow, removeRow, updateRow } from './change-rows';
import { listRows, listValues, wholeList } from './list-rows';
import { findRow, findScope } from './locate';
import { currentSession, refresh, signIn, signOut, startSession } from './sessions';

/** Does what the plan says of an operation. */
export function perform(call: Call, declared: OperationData): Outcome {
  const { action, credentials, find, slots = {} } = call.operation;
  const outcome = act(call, declared);
  const { row } = outcome;
  const hasToken = Object.values(slots).includes('token');
  if (row && action === 'create' && credentials && hasToken) {
    const started = startSession(call, row);
    return { ...started, slots: { ...outcome.slots, ...started.slots } };
  }
  return row && find === 'user' && hasToken ? { row, slots: currentSession(call, row) } : outcome;
}

function act(call: Call, declared: OperationData): Outcome {
  const { operation, store } = call;
  switch (operation.action) {
    case 'list':
      return listRows(call);
    case 'values':
      return listValues(call);
    case 'get':
      return { row: findRow(call) };
    case 'create':
      return createRows(call);
    case 'update':
      return updateRow(call, shapeAt(declared.body, store.data.shapes, operation.bodyAt));
    case 'remove':
      return removeRow(call);
    case 'mark':
    case 'unmark':
      return markRow(call, operation.action === 'mark');
    case 'link':
    case 'unlink':
      return linkRow(call, operation.action === 'link');
    case 'sign-in':
      return signIn(call);
    case 'sign-out':
      return signOut(call);
    case 'refresh':
      return refresh(call);
    case 'static': {
      const scope = findScope(call);
      const row = operation.resource === undefined ? undefined : findRow(call, scope);
      const items = valueAt(store.data.samples[declared.success].value, operation.answerAt);
      return operation.list && Array.isArray(items) ? wholeList(call, items) : { row };
    }
  }
}
