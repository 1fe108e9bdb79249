const TAG = '[mock-router] ';

export function devtoolsError(message: string): Error {
  return new Error(TAG + message);
}

export function warn(message: string): void {
  console.warn(forConsole(message));
}

export function inform(message: string): void {
  console.info(forConsole(message));
}

/** What went wrong, without the tag that marks the library's messages on the console. */
export function reasonOf(error: unknown): string {
  return String((error as Partial<Error> | null)?.message ?? error).replace(TAG, '');
}

/** The console reads `%c` and the like in its first argument. */
function forConsole(message: string): string {
  return (TAG + message).replace(/%(?=[a-zO])/g, '%%');
}
