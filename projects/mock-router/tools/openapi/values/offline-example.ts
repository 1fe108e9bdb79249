import type { Json } from '../read/schema';
import type { Site } from './random/site';
import { fieldWords } from './text/in-words';
import { PICTURE, pictures } from './text/picture';
import { reserveHosts } from './text/reserve-hosts';

const IMAGE_FILE = /^https?:\/\/\S+\.(?:png|jpe?g|gif|webp|svg|avif)(?:\?\S*)?$/i;

/** An example that calls no real host, and whose pictures show with no network. */
export function offlineExample(value: Json, site: Site): Json {
  if (typeof value === 'string') {
    const isAddress = /^(?:https?:\/)?\/|\.[a-z]{3,4}$/i.test(value) && !value.startsWith('data:');
    const isPicture = IMAGE_FILE.test(value) || (isAddress && PICTURE.test(site.field));
    return isPicture ? pictures(site)[0] : reserveHosts(value);
  }
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) {
    return value.map((item, i) => offlineExample(item, { ...site, cell: site.cell.item(i) }));
  }
  const entries = Object.entries(value).map(([name, member]) => [
    name,
    offlineExample(member, { ...site, field: fieldWords(name), cell: site.cell.beside(name) }),
  ]);
  return Object.fromEntries(entries);
}
