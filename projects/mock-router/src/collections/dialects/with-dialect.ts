import type { Options } from '../options/collection-source';
import { mergeOptions } from '../options/merge-options';
import { inMemoryWebApi } from './in-memory-web-api';
import { jsonServer } from './json-server';
import { spring } from './spring';

const DIALECTS = { spring, 'json-server': jsonServer, 'in-memory-web-api': inMemoryWebApi };

/** The given options on top of those of their dialect. */
export function withDialect(given: Options, key: string, idParam: string): Options {
  if (!given.dialect) return given;
  const preset = DIALECTS[given.dialect](key, idParam);
  const options = mergeOptions(preset, given);
  const [first, second] = [preset.before, given.before];
  // The preset's own is about the ids in URLs and bodies, and a single row has none there.
  if (!first || given.single) return { ...options, before: second };
  const before: Options['before'] = (...args) => {
    first(...args);
    return second?.(...args);
  };
  return { ...options, before };
}
