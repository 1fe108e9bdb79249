import type { HttpHeaders } from '@angular/common/http';

/** By lower-case name, with repeats joined. */
export function plainHeaders(headers: HttpHeaders): Record<string, string> {
  const result: Record<string, string> = {};
  for (const name of headers.keys())
    result[name.toLowerCase()] = headers.getAll(name)?.join(', ') ?? '';
  return result;
}
