/** What is said of one operation, in the words of graphql-ws. An `error` is the last. */
export type Message =
  | { readonly type: 'next'; readonly payload: unknown }
  | { readonly type: 'error'; readonly payload: readonly unknown[] };

export function errorMessage(message: string, extensions?: object): Message {
  return { type: 'error', payload: [{ message, extensions }] };
}
