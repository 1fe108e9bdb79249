import type { FixedDelay, PlainDelay } from './plain-delay';
import type { Shown } from './shown';

/** A `MockRouteInfo` without its functions. */
export interface RouteRow {
  readonly id: string;
  readonly method: string;
  readonly url: string;
  readonly name?: string;
  readonly description?: string;
  readonly conditions: readonly string[];
  readonly enabled: boolean;
  readonly variant: string;
  readonly delay: PlainDelay | null;
  readonly variants: readonly {
    readonly name: string;
    readonly description?: string;
    readonly aliases?: readonly string[];
  }[];
  readonly hits: Readonly<Record<string, number>>;
  /** The id of the route that takes all its requests. */
  readonly hiddenBy?: string;
}

export interface Preview extends Shown {
  readonly status?: number;
  readonly isLastAnswer?: boolean;
}

export interface RoutesQueries {
  routes(): readonly RouteRow[];
  /** The variant's `preview`, else its last answer in the log. It never runs a handler. */
  preview(routeId: string, variant: string): Preview;
}

export interface RoutesCommands {
  /** Leaves no selection behind where the route would answer so anyway. */
  select(routeId: string, variant: string): void;
  setEnabled(routeId: string, on: boolean): void;
  /** With no route, it sets the global delay. */
  setDelay(delay: FixedDelay | null, routeId: string | null): void;
}
