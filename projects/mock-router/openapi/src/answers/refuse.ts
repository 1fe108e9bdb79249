import type { HttpResponse } from '@angular/common/http';
import { type MockRequest, reply } from 'ngx-mock-router';
import type { ApiData, OperationData, Row, Sample, Shape, Shapes } from '../plan/api-data';
import { isRecord, own } from '../plan/is-record';
import type { FieldIssue, Refusal } from '../rows/refusal';
import { describeIssues, findIssues } from '../schemas/find-issues';
import { resolveShape, takes } from '../schemas/resolve-shape';
import { declaredFor } from './declared-for';
import { send } from './send';

const MESSAGE =
  /^(message|msg|detail|description|reason|error_?(message|description)|defaultMessage)s?$/i;
const LIST = /error|detail|violation|issue|invalid|message|problem|body/i;
const FIELD =
  /^(field|property|param(eter)?|attr(ibute)?|name|path|key|loc|pointer)(_?(name|path))?$/i;

/** The document's own error for a refusal, with the cause written into it. */
export function refuse(
  refusal: Refusal,
  request: MockRequest,
  operation: OperationData,
  data: ApiData,
): HttpResponse<unknown> {
  const { statuses, message, issues } = refusal;
  const declared = (status: number): Sample | undefined => declaredFor(status, operation, data);
  const status = statuses.find(declared) ?? statuses[0];
  const exact = declared(status);
  // An error that is declared without a body borrows the form of the operation's other errors.
  const errors = [exact, data.samples[operation.otherwise ?? -1], ...[400, 422].map(declared)];
  const sample = exact?.type ? exact : errors.find((error) => error?.shape);
  const isDeclared = sample === exact || sample === errors[1];
  const lists = isDeclared || issues.length ? [] : issueListsOf(sample?.value);
  if (!sample || lists.length) {
    // FastAPI's `detail` is a list for invalid fields, and text for every other error.
    const name = lists.find((it) => MESSAGE.test(it)) ?? 'message';
    const body = { [name]: message, ...(issues.length && { errors: issues }) };
    return reply(status, body, exact?.headers);
  }

  const answer = { ...sample, status };
  if (!sample.shape) return send(answer);
  const worded = word(
    restated(sample, status, request),
    sample.shape,
    '',
    { ...refusal, statuses: [status] },
    data.shapes,
  );
  return send(answer, findIssues(worded, sample.shape, data.shapes).length ? sample.value : worded);
}

/** A sample names its own status, as `Bad Request` or `BAD_REQUEST`, and a made-up path. */
function restated({ value, status: own }: Sample, status: number, { url }: MockRequest): unknown {
  if (!isRecord(value)) return value;
  const spellingsOf = (code: number): unknown[] => {
    const { statusText } = reply(code);
    return [statusText, statusText.toUpperCase().replaceAll(' ', '_'), String(code)];
  };
  const [from, to] = [own, status].map(spellingsOf);
  const path = url.replace(/^(\w+:\/\/[^/]*)?\/*|\?.*/g, '');
  const fields = Object.entries(value).map(([name, field]) => {
    const isPath = /^(path|instance)$/.test(name) && String(field).startsWith('/');
    return [name, isPath ? `/${path}` : (to[from.indexOf(field)] ?? field)];
  });
  return Object.fromEntries(fields);
}

/** The fields of an error that has nothing but lists of invalid fields. */
function issueListsOf(error: unknown): string[] {
  const fields = Object.entries(isRecord(error) ? error : {});
  const isAll = fields.every(([, it]) => Array.isArray(it) && it.every(isRecord));
  return isAll ? fields.map(([name]) => name) : [];
}

/** Writes the refusal into the places that errors commonly have for it. */
function word(
  value: unknown,
  given: Shape,
  name: string,
  refusal: Refusal,
  shapes: Shapes,
): unknown {
  const { statuses, message, issues } = refusal;
  const shape = resolveShape(given, shapes, value);
  if (shape.enum) return value;
  if (typeof value === 'string') return !name || MESSAGE.test(name) ? message : value;
  if (typeof value === 'number')
    return /^(status_?(code)?|code)$/i.test(name) && value >= 400 && value < 600
      ? statuses[0]
      : value;
  if (Array.isArray(value)) {
    if (name && !LIST.test(name)) return value;
    const item = resolveShape(shape.items, shapes, value[0]);
    if (!issues.length)
      return [item.properties ? word(value[0] ?? {}, item, '', refusal, shapes) : message];
    return issues.map((issue) =>
      item.properties
        ? wordIssue(value[0], item, issue, shapes)
        : describeIssues([issue], issue.in),
    );
  }
  if (!isRecord(value)) return value;
  if (!shape.properties) return byField(shape, name, refusal, shapes) ?? value;
  const fields = Object.entries(value).map(([field, inner]) => [
    field,
    word(inner, own(shape.properties, field) ?? {}, field, refusal, shapes),
  ]);
  return Object.fromEntries(fields);
}

/** `{ "email": ["is required"] }`, for an object whose keys are free. */
function byField(shape: Shape, name: string, refusal: Refusal, shapes: Shapes): Row | undefined {
  const { message, issues } = refusal;
  if (name ? !LIST.test(name) : !shape.additionalProperties) return name ? undefined : { message };
  const isList = takes(resolveShape(shape.additionalProperties, shapes), 'array');
  const fields = issues.map((issue) => [
    issue.path || issue.in,
    isList ? [issue.message] : issue.message,
  ]);
  return Object.fromEntries(fields);
}

function wordIssue(model: unknown, shape: Shape, issue: FieldIssue, shapes: Shapes): Row {
  const fields = Object.entries(shape.properties ?? {}).flatMap(([name, property]) => {
    const isList = resolveShape(property, shapes).type === 'array';
    if (FIELD.test(name))
      return [[name, isList ? [issue.in, ...issue.path.split('.')] : issue.path]];
    if (!MESSAGE.test(name)) return [];
    const text = describeIssues([issue], issue.in);
    return [[name, isList ? [text] : text]];
  });
  return { ...(isRecord(model) && model), ...Object.fromEntries(fields) };
}
