import type { HttpResponse } from '@angular/common/http';
import type { ApiData, OperationData } from '../plan/api-data';
import { describeIssues, findIssues } from '../schemas/find-issues';
import { declaredFor } from './declared-for';

/** How a hand-written answer breaks the document, if it does. Any error status may be tried out. */
export function checkAnswer(
  { status, body, headers }: HttpResponse<unknown>,
  operation: OperationData,
  data: ApiData,
): string | undefined {
  const declared = declaredFor(status, operation, data);
  const isSuccess = status >= 200 && status < 300;
  // A handler that returns a value cannot choose between 200 and 201.
  const { shape } = declared ?? (isSuccess ? data.samples[operation.success] : {});
  if (!shape || (body == null && !isSuccess)) return undefined;
  if (body == null) return 'the body is missing';
  const isJsonText = typeof body === 'string' && /json/i.test(headers.get('Content-Type') ?? '');
  try {
    const value: unknown = JSON.parse(isJsonText ? body : JSON.stringify(body));
    return describeIssues(findIssues(value, shape, data.shapes), 'the body') || undefined;
  } catch {
    return 'the body is not JSON';
  }
}
