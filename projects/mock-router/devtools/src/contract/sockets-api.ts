import type { Shown } from './shown';

export interface SocketRow {
  readonly id: number;
  readonly url: string;
  readonly source: 'mock' | 'real';
  readonly state: 'connecting' | 'open' | 'closing' | 'closed';
  /** How it ended: "closed 1000", or "refused, 403 Forbidden". */
  readonly ending?: string;
  /** The route that serves it, with the variant unless that is the default. */
  readonly route?: string;
  readonly protocol: string;
  /** Those that the log no longer holds count too. */
  readonly frameCount: number;
}

export interface FrameRow {
  readonly id: number;
  readonly from: 'app' | 'server' | 'hand';
  readonly at: number;
  readonly size: number;
  readonly isBinary: boolean;
  /** Its start. Binary data is in hexadecimal. */
  readonly text: string;
}

export interface SocketsQueries {
  /** Whether there is a socket route, or there has been a connection. */
  hasSockets(): boolean;
  /** Oldest first. */
  sockets(): readonly SocketRow[];
  frames(socketId: number): readonly FrameRow[];
  frame(socketId: number, frameId: number): Shown;
}

export interface SocketsCommands {
  /** Sends text to the app, as its server would. */
  sendFrame(socketId: number, text: string): void;
  /** Cuts the connection, with the code 1006. */
  dropSocket(socketId: number): void;
  /** Forgets all frames, and the connections that have closed. */
  clearFrames(): void;
}
