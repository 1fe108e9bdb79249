/** Converts an object once, so that what has not changed costs nothing and keeps its identity. */
export function onceEach<From extends object, To>(convert: (from: From) => To): (from: From) => To {
  const converted = new WeakMap<From, To>();
  return (from) => {
    if (!converted.has(from)) converted.set(from, convert(from));
    return converted.get(from) as To;
  };
}
