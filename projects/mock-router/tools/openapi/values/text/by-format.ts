import type { Site } from '../random/site';
import { QUALIFIERS } from '../vocabulary/names';
import { REMARKS } from '../vocabulary/sentences';
import { moment } from './moment';
import { nameOf } from './name-of';
import { PEOPLE, personOf } from './person-of';
import { slugify } from './slugify';

/** Gives a text, or several to try in turn. */
export type Writer = (site: Site) => string | readonly string[];

export function uuid({ cell }: Site): string {
  const series = cell.series();
  const variant = series.pick('89ab') + series.hex(3);
  return [series.hex(8), series.hex(4), `4${series.hex(3)}`, variant, series.hex(12)].join('-');
}

export function dateTime(site: Site): string[] {
  const text = moment(site).toISOString();
  return [text.replace('.000', ''), text, text.slice(0, 19), text.slice(0, 10)];
}

export function date(site: Site): string {
  return moment(site).toISOString().slice(0, 10);
}

export function time(site: Site): string[] {
  const text = moment(site).toISOString().slice(11, 19);
  return [text, text.slice(0, 5)];
}

export function email({ field, holder }: Site): string[] {
  const role = field.replace(/ ?e? ?mail(?: address)?$/, '');
  const isOther = role !== field && PEOPLE.test(role) && role !== holder.kind;
  const person = personOf(holder, isOther ? role : '');
  return [person.email, `${slugify(person.first, '')}@example.com`];
}

export function url(site: Site): string[] {
  if (/\b(?:website|homepage|site|base|origin|server)\b/.test(site.field)) {
    return [`https://${hostname(site)}`];
  }
  const folder = slugify(site.field.replace(/\b(?:url|uri|link|href)$/, '') || site.holder.kind);
  const page = [folder, slugify(nameOf(site.holder))].filter(Boolean).join('/');
  return [`https://example.com/${page}`, `https://example.com/${site.cell.index + 1}`];
}

export function hostname({ cell }: Site): string {
  return `${slugify(cell.deal(QUALIFIERS))}.example.com`;
}

/** From the ranges that are reserved for documentation. */
export function ipv4({ cell }: Site): string {
  const series = cell.series();
  return `${series.pick(['192.0.2', '198.51.100', '203.0.113'])}.${series.int(1, 254)}`;
}

export function password({ cell }: Site): string[] {
  const text = `${cell.deal(QUALIFIERS)}${cell.series().digits(4)}`;
  return [`${text}!`, text];
}

const base64: Writer = ({ cell }) => Buffer.from(cell.deal(REMARKS)).toString('base64');
const wholeNumber: Writer = ({ cell }) => String(cell.index + 1);
const span: Writer = ({ cell }) => `00:${cell.series().int(10, 59)}:00`;

const FORMATS = new Map<string, Writer>(
  Object.entries({
    'date-time': dateTime,
    datetime: dateTime,
    'date-time-local': (site) => dateTime(site)[2],
    'http-date': (site) => moment(site).toUTCString(),
    date,
    time: (site) => [`${time(site)[0]}Z`, ...time(site)],
    'partial-time': time,
    'time-local': time,
    duration: ({ cell }) => `PT${cell.series().int(1, 11) * 5}M`,
    'date-span': span,
    'time-span': span,
    uuid,
    uuid4: uuid,
    guid: uuid,
    email,
    'idn-email': email,
    uri: url,
    url,
    iri: url,
    'uri-reference': url,
    'iri-reference': url,
    'uri-template': (site) => `${url(site)[0]}/{id}`,
    hostname,
    'idn-hostname': hostname,
    ipv4,
    ip: ipv4,
    ipv6: ({ cell }) => `2001:db8::${cell.series().int(1, 0xffff).toString(16)}`,
    byte: base64,
    base64,
    password,
    int32: wholeNumber,
    int64: wholeNumber,
    uint64: wholeNumber,
    regex: ({ cell }) => `^${slugify(cell.deal(QUALIFIERS))}-[0-9]+$`,
    'json-pointer': ({ cell }) => `/items/${cell.index}`,
    'relative-json-pointer': ({ cell }) => `0/items/${cell.index}`,
  } satisfies Record<string, Writer>),
);

export function writerForFormat(format: string | undefined): Writer | undefined {
  return format ? FORMATS.get(format) : undefined;
}
