import type { Faker } from '@faker-js/faker';
import { loadOnDemand } from '../../read/load-on-demand';
import type { Series } from './series';

const english = loadOnDemand<{ faker: Faker }>('@faker-js/faker/locale/en');

let current: Series;
let shared: Faker | undefined;

/** Faker, drawing from this series until the next call. */
export function fakerFor(series: Series): Faker {
  current = series;
  // The package's main module, which exports the class, would load every language.
  shared ??= new (english().faker.constructor as typeof Faker)({
    locale: english().faker.rawDefinitions,
    randomizer: { next: () => current.next(), seed: () => undefined },
  });
  return shared;
}
