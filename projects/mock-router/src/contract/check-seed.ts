import { check } from './mock-error';

export function checkSeed(seed: number | null | undefined): void {
  check(Number.isInteger(seed ?? 0), 'The seed', seed, 'a whole number');
}
