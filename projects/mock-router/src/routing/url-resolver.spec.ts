import { seededRandom } from '../encoding/random';
import { urlResolver } from './url-resolver';

const STARTS = [
  '',
  '/',
  '//',
  'http://localhost:80/',
  'https://Example.com/',
  'http://a:b/',
  'data:',
];
const PIECES = [
  'a',
  'B1',
  '/',
  '/',
  '.',
  '..',
  '~',
  '-',
  '?',
  '=',
  '&',
  '%2e',
  '#',
  ' ',
  'é',
  ':',
  '\\',
];

it.each(['http://localhost:4200/', 'https://example.com/shop/page?x=1#top'])(
  'resolves random URLs against %s as the URL parser does',
  (base) => {
    const random = seededRandom(1);
    const pick = (items: string[]) => items[Math.floor(random() * items.length)];
    const resolve = urlResolver(base);
    for (let i = 0; i < 3000; i++) {
      const url = pick(STARTS) + Array.from({ length: i % 7 }, () => pick(PIECES)).join('');
      const parsed = URL.canParse(url, base) ? new URL(url, base) : undefined;
      const { href, hostname, pathname, search } = resolve(url) ?? {};
      expect([url, href, hostname, pathname, search]).toEqual([
        url,
        parsed?.href.split('#')[0],
        parsed?.hostname,
        parsed?.pathname,
        parsed?.search,
      ]);
    }
  },
);
