import type { IncomingMessage, ServerResponse } from 'node:http';
import { MEGABYTE } from '../../io/read-text';
import { Refusal } from './refusal';

/** A client that is cut off while it sends would never read the 413. */
const LONGEST_DRAIN_MS = 5000;

export function hasBody({ headers }: IncomingMessage): boolean {
  return !!headers['transfer-encoding'] || Number(headers['content-length']) > 0;
}

/** Rejects with a 413 past the limit. It never settles for a client that hangs up. */
export function readBody(response: ServerResponse, mostMegabytes: number): Promise<Buffer> {
  const { req: request } = response;
  const most = mostMegabytes * MEGABYTE;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (): void => {
      chunks.length = 0;
      const timer = setTimeout(() => request.destroy(), LONGEST_DRAIN_MS).unref();
      request
        .off('data', take)
        .once('close', () => clearTimeout(timer))
        .resume();
      const remedy = 'Raise the limit with --max-body.';
      reject(new Refusal(413, `The body is larger than ${mostMegabytes} MB. ${remedy}`));
    };
    const take = (chunk: Buffer): void => {
      if ((size += chunk.length) > most) refuse();
      else chunks.push(chunk);
    };
    if (Number(request.headers['content-length']) > most) return refuse();
    if (/100-continue/i.test(request.headers.expect ?? '')) response.writeContinue();
    request.on('data', take).once('end', () => resolve(Buffer.concat(chunks)));
  });
}
