/** The least that any patch of `fetch` must do: answer with a `Response` that holds a copy. */
export function provide({ users }) {
  globalThis.fetch = async () => Response.json(users.at(-1));
  return [];
}
