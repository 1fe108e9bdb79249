/** A counter that steps by the golden ratio, scrambled by MurmurHash3's 32-bit finaliser. */
export function seededRandom(seed: number): () => number {
  let counter = seed;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

const COUNTERS = 1024;

/**
 * Gives each request random numbers of its own, by what it asks for and how often that was asked.
 * With one series for all, timers that fire in another order would deal out other numbers.
 */
export function randomByRequest(seed: number): (asked: string) => () => number {
  // A fixed table, so that memory stays flat. Paths that share a counter still repeat.
  const counters = new Uint32Array(COUNTERS);
  return (asked) => {
    let hash = seed;
    for (let i = 0; i < asked.length; i++) hash = Math.imul(hash ^ asked.charCodeAt(i), 0x01000193);
    const turn = counters[(hash >>> 0) % COUNTERS]++;
    return seededRandom(seededRandom(hash + turn)() * 2 ** 32);
  };
}
