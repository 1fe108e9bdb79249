/**
 * Makes an instance of one of our classes an instance of the class that the app asked for, be that
 * the browser's or a subclass. Its members become its own, since the browser's would refuse it.
 */
export function passFor<Instance extends object>(instance: Instance, newTarget: unknown): Instance {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance));
  Reflect.deleteProperty(members, 'constructor');
  Object.defineProperties(instance, members);
  return Object.setPrototypeOf(instance, (newTarget as { prototype: object }).prototype);
}
