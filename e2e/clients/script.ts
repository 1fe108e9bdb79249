// What the backend and the mocks both go by.

/** A character is split between the first two. */
export const STREAM = [[0x61, 0xc3], [0xa9], [0x21]];

/** What an EventSource gets, by the id that it has seen last. The third time, it is told to stop. */
export function eventsAfter(id?: string | null): string | undefined {
  if (!id) {
    return (
      '\ufeffretry: 10\n: a comment\ndata: one\ndata:  two\n\nevent: tick\r\nid: 7\r\ndata\r\n\r\n' +
      'retry: soon\rdata:é:😀\r\revent: unsent\n\nid: é\n\nid: 9\ndata: lost'
    );
  }
  return id === '10' ? undefined : `data: after ${id}\n\nid: 10\ndata: last\n\n`;
}

/** A request as plain data. A body is its bytes, or the fields of a form. */
export async function echoOf(
  method: string,
  header: (name: string) => string | null | undefined,
  body: unknown,
) {
  const bytesOf = async (value: unknown) => [
    ...new Uint8Array(await new Response(value as BodyInit).arrayBuffer()),
  ];
  const isForm = body instanceof FormData;
  const isParsed = Array.isArray(body) || body?.constructor === Object;
  const fields = isForm
    ? Array.from(body, async ([key, part]) => [key, (part as File).name, await bytesOf(part)])
    : undefined;
  return {
    method,
    type: isForm ? 'form' : (header('content-type') ?? null),
    custom: header('x-custom') ?? header('proxy-custom') ?? null,
    body: await (fields ? Promise.all(fields) : bytesOf(isParsed ? JSON.stringify(body) : body)),
  };
}
