import type { Delay } from './delay';
import type { MockRoute, MockVariant } from './mock-route';

/** A route in the table, with its selections and hits. */
export interface MockRouteInfo {
  /** Its name, else method and url. Where routes share that, the later ones end in ` #2`, ` #3`. */
  readonly id: string;
  readonly method: string;
  readonly url: string;
  readonly name?: string;
  readonly description?: string;
  /** What its `when` and the query of its url need, in words. */
  readonly conditions: readonly string[];
  readonly enabled: boolean;
  /** The `id` of the route that answers every request that this one could. */
  readonly hiddenBy?: string;
  /** The variant that answers the next request. */
  readonly variant: string;
  /** The override of `setDelay()` for this route. */
  readonly delay: Delay | null;
  /** The default first, then the route's own, then the four that every route has. */
  readonly variants: readonly (Partial<Omit<MockVariant, 'handler'>> & {
    readonly name: string;
    readonly builtIn?: boolean;
  })[];
  /** The number of requests for each variant, 0 for an unused one. */
  readonly hits: Readonly<Record<string, number>>;
  /** The route as it was declared. */
  readonly definition: MockRoute;
}
