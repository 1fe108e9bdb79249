import type { Shown } from './shown';

/** A `MockLogEntry` without its headers and bodies. */
export interface RequestRow {
  readonly id: number;
  readonly method: string;
  readonly url: string;
  readonly source: 'mock' | 'real';
  readonly state: 'pending' | 'done' | 'cancelled';
  readonly status: number | null;
  readonly route: string | null;
  readonly variant: string | null;
  readonly duration: number | null;
  readonly responseSize: number;
  readonly explanation?: string;
  readonly fallback?: string;
  readonly middleware?: string;
  readonly notes?: readonly string[];
  /** Whether nothing answered it, and a route could. */
  readonly lacksRoute: boolean;
}

export type RequestPart = 'Headers' | 'Payload' | 'Response';

export interface DriftReport {
  readonly verdict: string;
  readonly drift: readonly Readonly<
    Record<'route' | 'url' | 'kind' | 'path' | 'message', string>
  >[];
  readonly note: string;
}

export interface RequestsQueries {
  requests(): readonly RequestRow[];
  requestPart(id: number, part: RequestPart): Shown;
}

export interface RequestsCommands {
  clearRequests(): void;
  responseText(id: number): string;
  /** Sends the mocked GETs of the log to the real backend. */
  compareWithReal(): DriftReport;
}
