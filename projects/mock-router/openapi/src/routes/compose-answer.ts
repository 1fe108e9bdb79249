import type { HttpResponse } from '@angular/common/http';
import { ɵPage } from 'ngx-mock-router';
import type { Call, Outcome } from '../actions/call';
import { findScope } from '../actions/locate';
import { locationOf } from '../actions/location-of';
import { send } from '../answers/send';
import type { Sample, Shape, Shapes } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import type { Pointer } from '../plan/operation-plan';
import { stepsOf, valueAt, withValueAt } from '../plan/pointer';
import { Presenter } from '../rows/present-row';
import { conform } from '../schemas/conform';
import { findIssues } from '../schemas/find-issues';
import { isNullable, resolveShape, shapeAt, takes } from '../schemas/resolve-shape';

/** Puts what an action found into the declared response. */
export function composeAnswer(
  call: Call,
  outcome: Outcome,
  sample: Sample,
  isAwkward: boolean,
): HttpResponse<unknown> {
  const { operation, store } = call;
  const { shapes } = store.data;
  const headers = Object.entries(operation.headers ?? {}).map(([name, slot]) => [
    name,
    // An empty list takes the header of the sample away.
    [outcome.slots?.[slot] ?? []].flat().map(String),
  ]);
  const allHeaders = { ...Object.fromEntries(headers), ...outcome.headers };
  if (!sample.shape) {
    const token = operation.slots?.[''] && outcome.slots?.token;
    return send(token ? { ...sample, text: String(token) } : sample, undefined, allHeaders);
  }

  const shape = shapeAt(sample.shape, shapes, operation.answerAt);
  const model = valueAt(sample.value, operation.answerAt);
  const presenter = new Presenter(store, isAwkward, (resource, row) => {
    const { origin, pathname } = store.injector.get(ɵPage).locate(locationOf(call, resource, row));
    return origin + pathname;
  });
  const payload = payloadOf(call, outcome, shape, model, presenter);
  let value =
    payload === undefined ? sample.value : withValueAt(sample.value, operation.answerAt, payload);
  for (const [pointer, slot] of Object.entries(operation.slots ?? {})) {
    const live = outcome.slots?.[slot];
    if (live === undefined) continue;
    value = withValueAt(value, pointer, slotValue(live, sample.shape, pointer, shapes));
  }
  return send(sample, value, allHeaders);
}

function payloadOf(
  call: Call,
  { row, rows, values }: Outcome,
  shape: Shape,
  model: unknown,
  presenter: Presenter,
): unknown {
  const { operation, resource, store } = call;
  const { shapes } = store.data;
  const { answer, action, part = '' } = operation;
  if (action === 'list' && answer === 'about') return undefined;
  if (values) return action === 'static' && values.length ? model : values;
  if (answer === 'about' || action === 'static') return about(call, row, shape, model, presenter);
  const scope = answer === 'parent' ? findScope(call) : undefined;
  if (scope?.row && scope.parent.resource)
    return presenter.row(scope.parent.resource, scope.row, shape);
  const list = resolveShape(shape, shapes, []);
  if (rows && (action === 'list' || list.type === 'array')) {
    return rows.map((item) => presenter.row(resource, item, list.properties ? list : list.items));
  }
  if (!row) return undefined;
  if (answer === 'key') return conform(store.keyOf(resource, row), shape, shapes);
  if (answer === 'part') return presenter.field(resource, row, part, shape);
  return list.type === 'array'
    ? [presenter.row(resource, row, list.items)]
    : presenter.row(resource, row, shape);
}

/** The sample, with what the request and the addressed row say under the same names. */
function about(
  { resource, input, store }: Call,
  row: Outcome['row'],
  given: Shape,
  model: unknown,
  presenter: Presenter,
): unknown {
  if (!isRecord(model)) return undefined;
  const { shapes } = store.data;
  const sent = { ...(isRecord(input.body) && input.body), ...input.path };
  const { properties = {} } = resolveShape(given, shapes, model);
  const fields = Object.entries(properties).flatMap(([name, property]) => {
    const isNews = /^(message|status|code|type|success|error|detail)$/.test(name);
    const stored = row && !isNews ? presenter.field(resource, row, name, property) : undefined;
    const value = stored ?? conform(own(sent, name), property, shapes);
    const isOff = typeof value === 'string' && findIssues(value, property, shapes).length;
    return value == null || isOff ? [] : [[name, value]];
  });
  return { ...model, ...Object.fromEntries(fields) };
}

/** Where there is no next page, a field that cannot be null is left out, or else zero or empty. */
function slotValue(live: unknown, root: Shape, pointer: Pointer, shapes: Shapes): unknown {
  const given = shapeAt(root, shapes, pointer);
  if (live !== null) return conform(live, given, shapes) ?? live;
  if (isNullable(given, shapes)) return null;
  const steps = stepsOf(pointer);
  const holder = resolveShape(shapeAt(root, shapes, steps.slice(0, -1).join('/')), shapes);
  if (!holder.required?.includes(steps[steps.length - 1])) return undefined;
  return takes(resolveShape(given, shapes), 'string') ? '' : 0;
}
