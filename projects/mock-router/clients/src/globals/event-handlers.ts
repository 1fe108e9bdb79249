/**
 * Gives `target` a property such as `onopen` for each type. As in a browser, a handler takes its
 * place among the listeners when it is first set.
 *
 * @param within Runs the registration, and so picks the zone that the handler runs in.
 */
export function addEventHandlers(
  target: EventTarget,
  types: readonly string[],
  within: (task: () => void) => void = (task) => task(),
): void {
  for (const type of types) {
    let handler: ((event: Event) => unknown) | null = null;
    const listener = (event: Event): void => void handler?.call(target, event);
    Object.defineProperty(target, `on${type}`, {
      configurable: true,
      enumerable: true,
      get: () => handler,
      set: (value: unknown) => {
        handler = typeof value === 'function' ? (value as typeof handler) : null;
        if (handler) within(() => target.addEventListener(type, listener));
        else target.removeEventListener(type, listener);
      },
    });
  }
}
