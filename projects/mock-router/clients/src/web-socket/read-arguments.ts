import { ɵisHeaderName as isToken } from 'ngx-mock-router';

export interface Target {
  readonly url: string;
  readonly protocols: readonly string[];
}

/** What `new WebSocket()` is asked to open. Nothing, where the browser's own would throw. */
export function readArguments(args: readonly unknown[], base?: string): Target | undefined {
  const [given, offer = []] = args;
  const isList = typeof offer === 'object' && offer && Symbol.iterator in offer;
  const protocols = Array.from(isList ? (offer as unknown[]) : [offer], String);
  if (!args.length || !protocols.every(isToken) || new Set(protocols).size < protocols.length) {
    return undefined;
  }
  try {
    const url = new URL(String(given), base).href.replace(/^http/, 'ws');
    return /^wss?:[^#]*$/.test(url) ? { url, protocols } : undefined;
  } catch {
    return undefined;
  }
}
