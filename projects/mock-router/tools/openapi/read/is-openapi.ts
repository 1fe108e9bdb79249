import { isRecord } from '../../../files/src/config/rule';

/** Whether a parsed file says that it is an OpenAPI document, of whatever version. */
export function isOpenApi(value: unknown): boolean {
  return isRecord(value) && !!(value['openapi'] ?? value['swagger']);
}
