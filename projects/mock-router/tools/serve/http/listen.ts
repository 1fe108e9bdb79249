import { ɵmockError as mockError } from 'ngx-mock-router';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Resolves with the address, or rejects with what to do about it. */
export async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host.replace(/^\[|\]$/g, '')), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const unknownHost = `"${host}" is no address of this machine. Give another --host.`;
    const causes: Record<string, string> = {
      EADDRINUSE: `Port ${port} is in use. Stop what has it, or give another --port; 0 picks a free one.`,
      EACCES: `Port ${port} needs more rights. Give a --port above 1023.`,
      EADDRNOTAVAIL: unknownHost,
      ENOTFOUND: unknownHost,
      EAI_AGAIN: unknownHost,
    };
    throw mockError(causes[code] ?? `The server cannot listen on ${host}:${port}: ${message}`);
  }
}

export function urlOf({ address, port }: AddressInfo): string {
  const host = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
