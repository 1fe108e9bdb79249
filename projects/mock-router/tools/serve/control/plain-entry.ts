import type { MockLogEntry } from 'ngx-mock-router';

/** An entry of the log, as far as JSON holds it. */
export async function plainEntry(entry: MockLogEntry): Promise<MockLogEntry> {
  const [requestBody, responseBody] = await Promise.all(
    [entry.requestBody, entry.responseBody].map(plainBody),
  );
  return { ...entry, requestBody, responseBody };
}

async function plainBody(body: unknown): Promise<unknown> {
  if (body instanceof Blob)
    return { base64: Buffer.from(await body.arrayBuffer()).toString('base64') };
  if (!(body instanceof FormData)) return body;
  return Array.from(body, ([field, it]) => [
    field,
    typeof it === 'string' ? it : { name: it.name, type: it.type, size: it.size },
  ]);
}
