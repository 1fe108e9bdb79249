import { seededRandom } from '../encoding/random';
import { MockRoute } from '../public-api';
import { listenTo, setUp } from '../testing/set-up';

const kindOf = (part: string) =>
  part === '**' ? 3 : part[0] !== ':' ? 0 : part.includes('.') ? 1 : 2;

/** The matching rules as the manual states them, one route after another. */
function referenceMatch(
  routes: MockRoute[],
  method: string,
  path: string[],
): MockRoute | undefined {
  const fits = ({ url }: MockRoute) => {
    const source = url
      .split('/')
      .map((part) => [`/${part}`, '/[^/]+\\.x', '/[^/]+', '(/.*)?'][kindOf(part)]);
    return new RegExp(`^${source.join('')}$`).test(`/${path.join('/')}`);
  };
  const key = (route: MockRoute) =>
    [
      5 - (route.priority ?? 0),
      route.url.split('/').map(kindOf).join('').padEnd(5, '-'),
      +(route.method === 'ANY'),
      +!route.when,
    ].join('');
  return routes
    .filter((route) => [method, 'ANY'].includes(route.method) && route.enabled && fits(route))
    .filter(({ when }) => !when || (when as () => boolean)())
    .reduce<MockRoute | undefined>(
      (best, route) => (best && key(best) <= key(route) ? best : route),
      undefined,
    );
}

it.each(Array.from({ length: 20 }, (_, seed) => seed))(
  'agrees with a reference matcher on random routes, seed %i',
  (seed) => {
    listenTo('warn');
    const random = seededRandom(seed);
    const pick = <T>(...items: T[]) => items[Math.floor(random() * items.length)];
    const list = <T>(most: number, make: (i: number) => T) =>
      Array.from({ length: 1 + Math.floor(random() * most) }, (_, i) => make(i));

    let answered: MockRoute | undefined;
    const routes = Array.from({ length: 40 }, () => {
      const route: MockRoute = {
        url:
          list(3, (i) => pick('a', 'b', 'a.x', `:p${i}`, `:p${i}.x`)).join('/') +
          pick('', '', '', '/**'),
        method: pick('GET', 'POST', 'ANY'),
        priority: pick(0, 0, 0, 0, 1, -1),
        enabled: pick(true, true, true, false),
        when: pick(
          undefined,
          undefined,
          () => true,
          () => false,
        ),
        handler: () => void (answered = route),
      };
      return route;
    });
    const { http } = setUp({ routes });

    let hits = 0;
    for (let i = 0; i < 100; i++) {
      const [method, path] = [
        pick('GET', 'POST', 'PUT'),
        list(4, () => pick('a', 'b', 'c', 'a.x', 'c.x')),
      ];
      answered = undefined;
      http
        .request(method, `/${path.join('/')}`)
        .subscribe()
        .unsubscribe();
      expect(routes.indexOf(answered!)).toBe(routes.indexOf(referenceMatch(routes, method, path)!));
      if (answered) hits++;
    }
    expect(hits).toBeGreaterThan(20);
  },
);
