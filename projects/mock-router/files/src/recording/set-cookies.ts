import type { Pairs } from '../credentials/without-secrets';

export interface SetCookie {
  readonly name: string;
  readonly value: string;
  /** Without the recorded host and lifetime, which a replay has neither of. */
  readonly attributes: string;
  readonly isHttpOnly: boolean;
}

/** The cookies that an answer sets or deletes. */
export function setCookies(headers: Pairs): SetCookie[] {
  const lines = headers.flatMap(([name, value]) =>
    /^set-cookie$/i.test(name) ? value.split('\n') : [],
  );
  return lines.flatMap((line) => {
    const [, name, value] = /^\s*([^=;]+)=([^;]*)/.exec(line) ?? [];
    if (!name) return [];
    const path = /; *path=([^;]*)/i.exec(line)?.[1] ?? '/';
    const isDeleted = /; *(?:max-age=(?:0|-\d+) *(?:;|$)|expires=[^;]*19\d\d)/i.test(line);
    const isHttpOnly = /; *httponly/i.test(line);
    const attributes = `; Path=${path}${isDeleted ? '; Max-Age=0' : ''}${isHttpOnly ? '; HttpOnly' : ''}`;
    return { name, value, attributes, isHttpOnly };
  });
}
