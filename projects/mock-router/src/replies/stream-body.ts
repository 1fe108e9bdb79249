import type { Observable } from 'rxjs';

/** A body that arrives piece by piece. */
export class StreamBody {
  /** @param chunks None is empty. An error cuts the connection. */
  constructor(readonly chunks: Observable<Uint8Array>) {}
}
