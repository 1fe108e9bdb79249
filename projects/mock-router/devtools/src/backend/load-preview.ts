import { HttpErrorResponse, HttpResponseBase, type HttpResponse } from '@angular/common/http';
import { firstValueFrom, isObservable } from 'rxjs';
import type { Preview } from '../contract/routes-api';
import { reasonOf } from '../setup/devtools-error';
import { toShown } from './to-shown';

/** What a variant's `preview` gives, in any form that a handler may return. */
export async function loadPreview(preview: () => unknown): Promise<Preview> {
  try {
    // Out of the caller's reactive context, so that the signals it reads are not followed.
    const result = await Promise.resolve().then(preview);
    const value = isObservable(result) ? await firstValueFrom(result) : result;
    const response = value instanceof HttpResponseBase ? value : undefined;
    const contentType = response?.headers.get('content-type') ?? '';
    const body = bodyOf(value);
    const isBytes = body instanceof ArrayBuffer || ArrayBuffer.isView(body);
    const shown = await toShown({
      body: isBytes ? new Blob([body as BlobPart]) : body,
      contentType,
    });
    return { ...shown, status: response?.status };
  } catch (error) {
    return { note: `The preview failed: ${reasonOf(error)}` };
  }
}

function bodyOf(value: unknown): unknown {
  if (value instanceof HttpErrorResponse) return value.status ? value.error : null;
  return value instanceof HttpResponseBase ? (value as HttpResponse<unknown>).body : value;
}
