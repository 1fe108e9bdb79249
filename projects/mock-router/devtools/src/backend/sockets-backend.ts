import { computed } from '@angular/core';
import { type MockRouter, ɵSOCKET as SOCKET } from 'ngx-mock-router';
import type {
  ɵLoggedFrame as LoggedFrame,
  ɵSocketHub as SocketHub,
  ɵSocketLine as SocketLine,
} from 'ngx-mock-router/clients';
import type { Shown } from '../contract/shown';
import type { FrameRow, SocketRow, SocketsCommands, SocketsQueries } from '../contract/sockets-api';
import { formatBytes } from '../format/format';
import { indentJson } from '../format/indent-json';
import { devtoolsError } from '../setup/devtools-error';
import type { Answers } from './answers';
import { onceEach } from './once-each';

const MOST_IN_A_ROW = 300;

/** @param changed Is called for a change that the router does not tell of. */
export function socketsBackend(
  router: MockRouter & { ɵsockets?: SocketHub },
  changed: () => void,
): Answers<SocketsQueries, SocketsCommands> {
  const lines = (): ReadonlyMap<number, SocketLine> => {
    const hub = router.ɵsockets;
    // The hub comes with the first handshake, which is a request.
    if (!hub) router.requests();
    hub?.changes.listeners.add(changed);
    hub?.changes.track();
    return hub?.lines ?? new Map();
  };
  const framesOf = (id: number): LoggedFrame[] => lines().get(id)?.frames.list() ?? [];
  const living = (id: number): SocketLine => {
    const line = router.ɵsockets?.lines.get(id);
    if (!line || line.state === 'closed') throw devtoolsError('This socket has closed.');
    return line;
  };
  const rowOf = onceEach(toFrameRow);

  return {
    queries: {
      hasSockets: () => {
        let hasAny = false;
        // Once it is true, it follows nothing more.
        return computed(
          () => (hasAny ||= lines().size > 0 || router.routes().some((it) => it.method === SOCKET)),
        );
      },
      sockets: () => computed(() => Array.from(lines().values(), toSocketRow)),
      frames: (id) => computed(() => framesOf(id).map(rowOf)),
      frame: (id, frameId) => {
        const frame = computed(() => framesOf(id).find((it) => it.id === frameId));
        return computed(() => show(frame()));
      },
    },
    commands: {
      sendFrame: (id, text) => {
        const line = living(id);
        if (line.state !== 'open') throw devtoolsError('This socket is not open.');
        line.send(String(text), 'hand');
      },
      dropSocket: (id) => living(id).close(),
      clearFrames: () => router.ɵsockets?.clear(),
    },
  };
}

function toSocketRow(line: SocketLine): SocketRow {
  const { id, transport, source, state, protocol, serving, closing, refusal } = line;
  const variant = serving?.variant === 'default' ? '' : ` · ${serving?.variant}`;
  const closed = closing && `closed ${closing.code} ${closing.reason}`.trim();
  return {
    ...{ id, url: transport.url, source, state, protocol, frameCount: line.frames.count },
    ending: refusal ? `refused, ${refusal}` : closed,
    route: serving && serving.label + variant,
  };
}

function toFrameRow({ id, from, at, size, data }: LoggedFrame): FrameRow {
  const isBinary = typeof data !== 'string';
  const text = (isBinary ? toHex(data).join(' ') : data).slice(0, MOST_IN_A_ROW);
  return { id, from, at, size, isBinary, text };
}

function show(frame?: LoggedFrame): Shown {
  if (!frame) return { note: 'It is no longer in the log.' };
  const { data, size, isTruncated } = frame;
  if (!size) return { note: 'An empty frame' };
  const note = isTruncated ? `This is the start of ${formatBytes(size)}.` : undefined;
  if (typeof data !== 'string') {
    const text = toHex(data).map((byte, i) => (i % 16 ? ' ' : '\n') + byte);
    return { text: text.join('').trim(), language: 'plain', note };
  }
  const isJson = /^\s*[[{]/.test(data) && (isTruncated || parses(data));
  return { text: isJson ? indentJson(data) : data, language: isJson ? 'json' : 'plain', note };
}

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function toHex(bytes: ArrayBuffer): string[] {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0'));
}
