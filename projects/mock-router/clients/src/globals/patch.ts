import { DestroyRef, inject } from '@angular/core';
import { type Layer, standIn } from './stand-in';

/**
 * Lets `layer` see every call of `owner[name]` until the current injector is destroyed. The newest
 * app sees a call first, and the last one to go puts the original back.
 *
 * @param fallback Serves as the original where the environment has none. Without it, a property
 * that is absent stays absent.
 */
export function patch<Args extends unknown[], Result, Self>(
  owner: object,
  name: string,
  layer: Layer<Args, Result, Self>,
  fallback?: unknown,
): void {
  const seat = standIn(owner, name, fallback);
  const own = layer as unknown as Layer;
  seat.layers = [...seat.layers, own];
  inject(DestroyRef).onDestroy(() => {
    seat.layers = seat.layers.filter((other) => other !== own);
    const properties = owner as Record<string, unknown>;
    // What another library has put on top since is not ours to remove.
    if (seat.layers.length || seat.isKept || properties[name] !== seat.standIn) return;
    if (seat.original) properties[name] = seat.original;
    else delete properties[name];
  });
}
