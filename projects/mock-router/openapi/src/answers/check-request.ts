import type { MockContext, MockRequest } from 'ngx-mock-router';
import type { ApiData, OperationData, Row, Shape } from '../plan/api-data';
import { type FieldIssue, Refusal } from '../rows/refusal';
import { describeIssues, findIssues } from '../schemas/find-issues';
import { remark } from '../schemas/remark';
import { tolerate } from '../schemas/tolerate';

/** A request's values, with the types that the document gives them. */
export interface Input {
  readonly path: Row;
  readonly query: Row;
  readonly body: unknown;
}

/** Reads a request as the document declares it, and refuses one that breaks it unless `isLenient`. */
export function checkRequest(
  request: MockRequest,
  context: MockContext,
  operation: OperationData,
  { shapes }: ApiData,
  isLenient = false,
): Input {
  const issues: FieldIssue[] = [];
  const read = (part: FieldIssue['in'], sent: unknown, isText: boolean): unknown => {
    const shape: Shape | undefined = operation[part];
    const value = tolerate(sent, shape, shapes, isText);
    const found = shape ? findIssues(value, shape, shapes) : [];
    issues.push(...found.map((issue) => ({ in: part, ...issue })));
    return value;
  };
  const { searchParams, parsedBody } = request;
  const sentQuery = [...new Set(searchParams.keys())].map((name) => {
    const values = searchParams.getAll(name);
    return [name, values.length > 1 ? values : values[0]];
  });
  read('path', request.pathParams, true);
  const query = read('query', Object.fromEntries(sentQuery), true) as Row;
  const hasBody = parsedBody != null && parsedBody !== '';
  const body = hasBody ? read('body', parsedBody, isForm(request)) : undefined;
  if (!hasBody && operation.needsBody)
    issues.push({ in: 'body', path: '', message: 'is required' });

  const faults = issues.filter((issue) => !isExcused(issue, operation));
  if (faults.length) {
    const causes = describeIssues(faults, 'the body');
    remark(context, `${request.method} ${request.url} breaks the document: ${causes}.`);
    const statuses = faults[0].in === 'body' ? [422, 400] : [400, 422];
    const declared = statuses.filter((status) => String(status) in operation.variants);
    // NestJS calls every query parameter required, so a document must declare the refusal too.
    const isMild =
      !declared.length && faults.every((it) => it.in === 'query' && it.message === 'is required');
    if (!isLenient && !isMild)
      throw new Refusal([...declared, 400], `The request is not valid: ${causes}.`, faults);
  }
  return { path: request.pathParams, query, body };
}

function isExcused({ in: part, path, message }: FieldIssue, { excused }: OperationData): boolean {
  return part === 'body' && /^is required$|not null$/.test(message) && !!excused?.includes(path);
}

function isForm(request: MockRequest): boolean {
  const type = request.headers.get('Content-Type') ?? request.detectContentTypeHeader();
  // The browser picks the type of FormData, and Angular reports none.
  return type === null || /form/i.test(type);
}
