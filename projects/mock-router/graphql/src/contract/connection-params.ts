import { HttpContextToken } from '@angular/common/http';

/** Set on the request of each operation that has come over a socket. */
export const CONNECTION_PARAMS = /* @__PURE__ */ new HttpContextToken<
  Record<string, unknown> | undefined
>(() => undefined);
