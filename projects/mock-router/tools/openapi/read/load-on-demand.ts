import { createRequire } from 'node:module';

/** Loads a dependency at its first use, so that commands which do without it start as fast. */
export function loadOnDemand<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(__filename)(name) as Module);
}
