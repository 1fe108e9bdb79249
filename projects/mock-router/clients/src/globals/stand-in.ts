type Callable = (...args: unknown[]) => unknown;

/**
 * One app's part in a call of a patched function or constructor.
 *
 * @param next Hands the call to the app before this one, and in the end to the original. It may be
 * called later, and more than once.
 * @param self The `this` of a call, or the `new.target` of a construction.
 */
export type Layer<Args extends unknown[] = unknown[], Result = unknown, Self = unknown> = (
  args: Args,
  next: (...args: Args) => Result,
  self: Self,
) => Result;

/** The patch of one property. It outlives its apps, since a library may hold on to `standIn`. */
export interface Seat {
  layers: readonly Layer[];
  standIn?: Callable;
  original?: Callable;
  /** Whether the original is running, which may itself be a wrapper of an older stand-in. */
  isInside?: boolean;
  isKept?: boolean;
}

interface Shared {
  readonly seats: WeakMap<object, Record<string, Seat>>;
  isSuspended: boolean;
}

/** On the global object, since the polyfills and each app of a page have a copy of this code. */
export function shared(): Shared {
  const holder = globalThis as unknown as Record<symbol, Shared | undefined>;
  const key = Symbol.for('ngx-mock-router.patches.1');
  return (holder[key] ??= { seats: new WeakMap(), isSuspended: false });
}

/** Puts a stand-in in the place of `owner[name]`. With no layers, it does what the original does. */
export function standIn(owner: object, name: string, fallback?: unknown): Seat {
  const { seats } = shared();
  const ofOwner = seats.get(owner) ?? {};
  seats.set(owner, ofOwner);
  const seat = (ofOwner[name] ??= { layers: [] });
  const properties = owner as Record<string, Callable | undefined>;
  const current = properties[name];
  if (current && current === seat.standIn) return seat;
  if (!seat.standIn || current !== seat.original) {
    const target = current ?? (fallback as Callable | undefined);
    if (!target) return seat;
    seat.original = current;
    seat.standIn = proxyOf(target, seat);
  }
  properties[name] = seat.standIn;
  return seat;
}

/** A proxy keeps the original's name, constants and prototype, and so `instanceof`. */
function proxyOf(target: Callable, seat: Seat): Callable {
  const state = shared();
  const enter = (
    args: unknown[],
    self: unknown,
    original: (args: unknown[]) => unknown,
  ): unknown => {
    const isReentry = seat.isInside && seat.standIn !== proxy;
    if (state.isSuspended || isReentry) return original(args);
    const { layers } = seat;
    const from = (index: number, given: unknown[]): unknown => {
      if (index >= 0) return layers[index](given, (...next) => from(index - 1, next), self);
      seat.isInside = true;
      try {
        return original(given);
      } finally {
        seat.isInside = false;
      }
    };
    return from(layers.length - 1, args);
  };
  const proxy: Callable = new Proxy(target, {
    apply: (_, self, args) => enter(args, self, (given) => Reflect.apply(target, self, given)),
    construct: (_, args, newTarget) =>
      enter(args, newTarget, (given) => Reflect.construct(target, given, newTarget)) as object,
  });
  return proxy;
}
