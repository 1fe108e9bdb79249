import type { XhrAnswer } from './xhr-answer';

const [LOADING, DONE] = [3, 4];

export interface XhrState {
  readonly readyState: number;
  readonly answer?: XhrAnswer;
}

/** Makes the browser's object show `state` in place of its own. Returns what undoes that. */
export function showState(xhr: XMLHttpRequest, state: XhrState): () => void {
  const isText = (): boolean => !xhr.responseType || xhr.responseType === 'text';
  const text = (): string =>
    (state.readyState === LOADING ? state.answer?.textSoFar() : state.answer?.text()) ?? '';
  const object = (): unknown =>
    (state.readyState === DONE ? state.answer?.object(xhr.responseType) : null) ?? null;
  // The browser's own getter throws where the `responseType` rules it out.
  const check = (name: string): unknown => Reflect.get(Object.getPrototypeOf(xhr), name, xhr);
  const hasBody = (): boolean => state.readyState >= LOADING;
  const headers = (): Record<string, string> => state.answer?.head.headers ?? {};

  const getters: Record<string, () => unknown> = {
    readyState: () => state.readyState,
    status: () => state.answer?.head.status ?? 0,
    statusText: () => state.answer?.head.statusText ?? '',
    responseURL: () => state.answer?.head.url ?? '',
    response: () => (isText() ? xhr.responseText : object()),
    responseText: () => (check('responseText'), hasBody() ? text() : ''),
    responseXML: () => (check('responseXML'), object()),
    getResponseHeader: () => (name: string) =>
      Object.entries(headers()).find(([key]) => key === String(name).toLowerCase())?.[1] ?? null,
    getAllResponseHeaders: () => () =>
      Object.keys(headers())
        .sort()
        .map((name) => `${name}: ${headers()[name]}\r\n`)
        .join(''),
  };
  for (const [name, get] of Object.entries(getters)) {
    Object.defineProperty(xhr, name, { get, configurable: true });
  }
  return () => Object.keys(getters).forEach((name) => Reflect.deleteProperty(xhr, name));
}
