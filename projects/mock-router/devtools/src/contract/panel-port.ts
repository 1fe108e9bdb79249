import type { DataCommands, DataQueries } from './data-api';
import type { ExportCommands } from './export-api';
import type { RecordingCommands, RecordingQueries } from './recording-api';
import type { RequestsCommands, RequestsQueries } from './requests-api';
import type { RoutesCommands, RoutesQueries } from './routes-api';
import type { SettingsCommands, SettingsQueries } from './settings-api';
import type { SocketsCommands, SocketsQueries } from './sockets-api';

/** What the panel can follow. A query changes nothing. */
export type Queries = RoutesQueries &
  RequestsQueries &
  RecordingQueries &
  DataQueries &
  SettingsQueries &
  SocketsQueries;

/** What the panel can ask for once. */
export type Commands = RoutesCommands &
  RequestsCommands &
  RecordingCommands &
  ExportCommands &
  DataCommands &
  SettingsCommands &
  SocketsCommands;

/** The value of a query, or why it has none. */
export type Answer<Value> = { readonly value: Value } | { readonly error: string };

/**
 * All that the panel knows of the mocks. Arguments and results survive JSON and every answer comes
 * later, so the other end may be in the page or behind a socket. Calls arrive in their order.
 */
export interface PanelPort {
  /** The watchers get what the command changed before it resolves. It rejects with an `Error`. */
  run<Name extends keyof Commands>(
    name: Name,
    args: Parameters<Commands[Name]>,
  ): Promise<ReturnType<Commands[Name]>>;

  /** Gives `listener` the first answer and each new one. Returns a function that stops it. */
  watch<Name extends keyof Queries>(
    name: Name,
    args: Parameters<Queries[Name]>,
    listener: (answer: Answer<ReturnType<Queries[Name]>>) => void,
  ): () => void;
}
