import { remember } from '../../read/remember';
import { singular } from '../../read/singular';
import { fakerFor } from '../random/faker-for';
import type { Site } from '../random/site';
import { COMMON_TAGS, HEADLINES, QUALIFIERS, ROLES } from '../vocabulary/names';
import { phrases } from '../vocabulary/phrases';
import { type Place, PLACES } from '../vocabulary/places';
import { QUESTIONS } from '../vocabulary/sentences';
import {
  date,
  dateTime,
  email,
  hostname,
  ipv4,
  password,
  time,
  url,
  uuid,
  type Writer,
} from './by-format';
import { code, initials, NAME, name, slug } from './labels';
import { isKnownKind, nameOf } from './name-of';
import { FIRST_NAME, LAST_NAME, PEOPLE, personOf } from './person-of';
import { PICTURE, pictures } from './picture';
import { prose } from './prose';
import { slugify } from './slugify';

export const IDENTIFIER = /\b(?:id|uuid|guid|uid|pk)$/;
export const PHONE = /\b(?:phone|telephone|mobile|fax|tel|whatsapp)(?: number| no)?$/;
export const TIMESTAMP =
  /\b(?:at|on|utc|timestamp|datetime|date time|created|updated|modified|expire|expiry|expiration|deadline|last (?:login|seen|active)|(?:create|update|start|end|creation|expire)d? time)$/;

const faker = ({ cell }: Site): ReturnType<typeof fakerFor> => fakerFor(cell.series());
const oneOf = (text: string): Writer => {
  const items = phrases(text);
  return ({ cell }) => cell.series().pick(items);
};

export function placeOf({ holder }: Site): Place {
  return holder.cell.beside('place').deal(PLACES);
}

/** The person that a field is about: the object itself, or another, as in `ownerFirstName`. */
function person({ field, holder }: Site): ReturnType<typeof personOf> {
  const [role] = field.split(' ');
  const isOther = role !== 'user' && role !== holder.kind && PEOPLE.test(role);
  return personOf(holder, isOther ? role : '');
}

/** From the numbers that are reserved for fiction. */
function phone({ cell }: Site): string[] {
  const series = cell.series();
  const [area, line] = [series.pick(['202', '312', '415', '503', '617']), `01${series.digits(2)}`];
  return [
    `+1 ${area} 555 ${line}`,
    `+1${area}555${line}`,
    `${area}555${line}`,
    `${area}-555-${line}`,
  ];
}

/** Unsigned, but an app can decode it. */
function token(site: Site): string[] {
  const claims = { sub: String(site.holder.cell.index + 1), exp: Date.UTC(2036, 0) / 1000 };
  const parts = [{ alg: 'HS256', typ: 'JWT' }, claims].map((it) =>
    Buffer.from(JSON.stringify(it)).toString('base64url'),
  );
  const secret = site.cell.series().hex(32);
  return [[...parts, secret].join('.'), secret];
}

/** By the words of a field's name. The first that matches counts. */
const WRITERS: [RegExp, Writer][] = [
  [IDENTIFIER, (site) => [uuid(site), site.cell.series().hex(24), String(site.cell.index + 1)]],
  // Django calls a computed field a string unless it is told otherwise.
  [/^(?:is|has|can) /, oneOf('true | false')],
  [PICTURE, pictures],
  [/\b(?:e ?mail|mail)(?: address)?$/, email],
  [/\b(?:url|uri|link|href|website|homepage|endpoint|self|callback|webhook|issuer)$/, url],
  [TIMESTAMP, dateTime],
  [/\b(?:date|dob|birthday|birthdate)$|^date /, date],
  [/\btime ?zone$|^tz$/, (site) => placeOf(site).timeZone],
  [/\btime$/, time],
  [FIRST_NAME, (site) => person(site).first],
  [LAST_NAME, (site) => person(site).last],
  [/\b(?:middle name|patronymic)$/, (site) => faker(site).person.firstName()],
  [/\b(?:user ?name|login|handle|nick ?name|screen name)$/, (site) => person(site).username],
  [/\bby$/, ({ holder, field }) => personOf(holder, field).username],
  [/\b(?:password|passphrase)\b/, password],
  [/\btoken type$/, () => 'Bearer'],
  [/^(?:(?:access|refresh|id|auth) )?token$|^(?:jwt|access|refresh)$/, token],
  [
    /\b(?:token|secret|hash|checksum|signature|sha|md5|etag|stamp|nonce|salt|cursor|fingerprint|digest|(?:api|secret|access|private|public) ?key)$/,
    ({ cell }) => cell.series().hex(32),
  ],
  [PHONE, phone],
  [/\bip(?: address| addr)?$|\b(?:bind|remote|listen) address$/, ipv4],
  [/\bdate format$/, oneOf('yyyy-MM-dd | dd/MM/yyyy | MMM d, yyyy')],
  [/\btime format$/, oneOf('HH:mm | h:mm a')],
  [/\blog level$/, oneOf('info | debug | warn')],
  [/\bmac(?: address)?$/, ({ cell }) => `00:00:5e:00:53:${cell.series().hex(2)}`],
  [/\b(?:host|host ?name|domain|domain name|server)$/, hostname],
  [
    /\b(?:address|street|address line)(?: \d)?$|^line$/,
    (site) => faker(site).location.streetAddress(),
  ],
  [/\b(?:city|town|location)$/, (site) => placeOf(site).city],
  [
    /^state$/,
    (site) =>
      /address|location/.test(site.holder.kind) || PEOPLE.test(site.holder.kind)
        ? placeOf(site).region
        : 'active',
  ],
  [/\b(?:region|province|county)$/, (site) => placeOf(site).region],
  [/\bcountry (?:code|iso)$/, (site) => placeOf(site).countryCode],
  [/\b(?:country|nationality)$/, (site) => [placeOf(site).country, placeOf(site).countryCode]],
  [
    /\b(?:zip|zip ?code|post(?:al)? ?code)$/,
    (site) => [placeOf(site).postalCode, site.cell.series().digits(5)],
  ],
  [/\bcurrency(?: code)?$/, oneOf('USD | USD | EUR | GBP')],
  [/\b(?:locale|culture)$/, oneOf('en-US | en-GB | de-DE | fr-FR')],
  [/\b(?:language|lang)(?: code)?$/, oneOf('en | en | de | fr | es')],
  [/\bcolou?r(?: code| hex)?$/, ({ cell }) => [`#${cell.series().hex(6)}`, cell.series().hex(6)]],
  // These two agree with the name of a file.
  [/\b(?:mime|mime ?type|content type|media type)$/, () => 'application/pdf'],
  [/\b(?:extension|ext|file format)$/, () => 'pdf'],
  [/\bformat$/, oneOf('pdf | png | csv')],
  [/\b(?:file ?name|file|attachment)$/, ({ holder }) => nameOf(holder, 'file')],
  [
    /\b(?:path|folder|directory|dir|route|root)$|^instance$/,
    (site) => `/${slugify(site.holder.kind) || 'files'}/${slug(site)}`,
  ],
  [/\b(?:slug|permalink|alias|key|identifier|namespace|codename)$/, slug],
  [/\b(?:job title|position|occupation|profession)$/, (site) => faker(site).person.jobTitle()],
  [NAME, name],
  [
    /\b(?:subject|headline|heading|subtitle|caption|tagline|slogan)$/,
    ({ cell }) => cell.deal(HEADLINES),
  ],
  [/\b(?:question|front|prompt)$/, ({ cell }) => cell.deal(QUESTIONS)],
  [
    /\b(?:description|desc|summary|note|comment|remark|body|content|text|message|msg|detail|bio|biography|about|overview|excerpt|reason|answer|back|review|feedback|instruction|(?<!(?:sort|order) )direction|explanation|markdown|html|help|hint|synopsis|plot|introduction|justification|observation|requirement|special request|response|reply|resolution note|term|warning)$/,
    prose,
  ],
  [
    /\bversion$/,
    ({ cell }) =>
      `${cell.series().int(1, 4)}.${cell.index % 10}.${cell.beside('patch').series().int(0, 9)}`,
  ],
  [/\bisbn\b/, (site) => faker(site).commerce.isbn({ separator: '' })],
  [/\biban$/, (site) => faker(site).finance.iban()],
  [/\b(?:barcode|ean|gtin|upc)$/, ({ cell }) => cell.series().digits(13)],
  [/\b(?:code|sku|number|no|ref|reference|serial|id card|passport|license|licence|plate)$/, code],
  [/\buser agent$/, () => 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0'],
  [/\b(?:status|state|phase|stage)$/, oneOf('active | active | pending | completed')],
  [/\b(?:priority|severity)$/, oneOf('low | medium | high')],
  [/\b(?:gender|sex)$/, oneOf('female | male')],
  [/\brole$/, ({ cell }) => cell.deal(ROLES.slice(0, 5)).toLowerCase()],
  [/\b(?:scope|permission|action)$/, oneOf('read | write | manage')],
  [/\b(?:tag|keyword|topic)$/, ({ cell }) => cell.deal(COMMON_TAGS)],
  [/\bpayment (?:method|type)$/, oneOf('card | bank transfer | cash')],
  [/\b(?:type|kind|mode|method)$/, oneOf('standard | custom | internal | external')],
  [/\b(?:abbreviation|abbr|acronym|initial|symbol|ticker)$/, initials],
  [/\b(?:source|channel|origin|platform)$/, oneOf('web | mobile | email | import')],
  [/\b(?:environment|env)$/, oneOf('production | staging | development')],
  [/\btheme$/, oneOf('light | dark')],
  [/\b(?:charset|encoding)$/, () => 'utf-8'],
  [/\b(?:scheme|protocol)$/, () => 'https'],
  [/\b(?:sort|order) direction$/, oneOf('asc | desc')],
  [/\b(?:salutation|honorific)$/, oneOf('Dr. | Prof.')],
  [/\b(?:query|search)$/, ({ cell }) => cell.deal(COMMON_TAGS)],
  [/\b(?:twitter|telegram|instagram|github|facebook|linkedin)$/, (site) => person(site).username],
  [/\b(?:unit|uom)$/, oneOf('kg | pcs | box | l')],
  [/\b(?:duration|interval|timeout)$/, ({ cell }) => `00:${cell.series().int(10, 59)}:00`],
  [/\b(?:cron|schedule)(?: expression)?$/, ({ cell }) => `0 ${cell.series().int(0, 23)} * * *`],
];

export const writerForField = remember((field): Writer | undefined => {
  const writer = WRITERS.find(([pattern]) => pattern.test(field))?.[1];
  return (
    writer ??
    (isKnownKind(field) && !field.endsWith('profile')
      ? ({ holder }) => nameOf(holder, field)
      : undefined)
  );
});

/** Two words that are run together, of which the first is known: `phonenumber`, but not `candidate`. */
const inTwoWords = remember((field): string | undefined => {
  const cuts = field.includes(' ') ? [] : [...field].map((_, cut) => cut).slice(3, -1);
  return cuts
    .filter((cut) => writerForField(field.slice(0, cut)))
    .map((cut) => `${field.slice(0, cut)} ${field.slice(cut)}`)
    .find((it) => writerForField(it));
});

/** For a name that no rule knows whole: by its first words, as in `titleEnglish`, or else after itself. */
export function anyText(site: Site): string | readonly string[] {
  const apart = inTwoWords(site.field);
  const byBoth = apart && writerForField(apart);
  if (byBoth) return byBoth({ ...site, field: apart });
  const parts = site.field.split(' ');
  for (let count = parts.length - 1; count > 0; count--) {
    const field = singular(parts.slice(0, count).join(' '));
    const writer = writerForField(field);
    // An `imageAlt` is about a picture, and is none.
    if (writer && !PICTURE.test(field)) return writer({ ...site, field });
  }
  const noun = parts.filter((it) => !/[^e]ed$/.test(it)).at(-1) || 'entry';
  return `${site.cell.deal(QUALIFIERS)} ${noun}`;
}
