import type { Site } from '../random/site';
import { date, dateTime, email, url, uuid } from './by-format';
import { moment } from './moment';

/** Another text of an example's form, if it has one: `ORD-2291` gives `ORD-8047`. */
export function likeExample(example: string, site: Site): string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(example)) return date(site);
  if (/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/.test(example)) {
    return `${date(site)}${example[10]}${dateTime(site)[0].slice(11, 16)}${example.slice(16)}`;
  }
  if (/^\d\d:\d\d(?::\d\d)?$/.test(example)) {
    return moment(site)
      .toISOString()
      .slice(11, 11 + example.length);
  }
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(example)) return uuid(site);
  if (/^[^\s@/]+@[^\s@]+\.\w+$/.test(example)) return email(site)[0];
  if (/^https?:\/\//.test(example)) return url(site)[0];
  // With other digits, a date, an address, a path or a version would be none.
  if (/^\d{1,4}([./-])\d{1,2}\1\d{1,4}$|^\d+(?:\.\d+){3}|^\d{4}-\d\d$|^eyJ|^\//.test(example))
    return example;

  const series = site.cell.series();
  if (/^#?(?=.*\d)(?=.*[a-f])[\da-f]{6,}$/.test(example)) {
    return example.replace(/\w/g, () => series.hex(1));
  }
  if (/^(?:19|20)\d\d$/.test(example)) return String(Number(example) - series.int(0, 5));
  const isCode = /\d\d/.test(example) && !/\p{L}{3} | \p{L}{3}/u.test(example);
  if (!isCode) return undefined;
  return example.replace(/(?<![+\d])\d+/g, (run) => {
    const kept = run.length > 2 ? 1 : Number(run[0] === '0' && run.length > 1);
    return run.slice(0, kept) + series.chars('123456789', run.length - kept);
  });
}
