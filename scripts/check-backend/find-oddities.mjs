const HOST =
  /(?:\b(?:https?|wss?|ftp):\/\/(?:[^\s/@]*@)?|\w@)([a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,})/gi;
const RESERVED = /(?:^|\.)(?:example(?:\.(?:com|org|net))?|test|invalid|localhost)$/i;

/** What is valid in an answer, and yet no sample data should hold. */
export function findOddities(value, where) {
  if (typeof value === 'string') {
    const hosts = [...value.matchAll(HOST)].map(([, host]) => host);
    return hosts.filter((it) => !RESERVED.test(it)).map((it) => `${where} names the host ${it}`);
  }
  if (typeof value !== 'object' || !value) return [];
  const entries = Object.entries(value);
  const field = (pattern) => entries.find(([name]) => pattern.test(name.replaceAll('_', '')))?.[1];
  const time = (pattern) => Date.parse(/^\d{4}-.*/.exec(field(pattern))?.[0]);
  const isBackwards =
    time(/^(?:date)?created(?:at|on|date|utc)?$/i) >
    time(/^(?:date|last)?(?:updated|modified)(?:at|on|date|utc)?$/i);
  const removal = field(/^(?:is)?deleted(?:at|on)?$/i);
  return [
    ...(isBackwards ? [`${where} was updated before it was created`] : []),
    ...(removal === true || (removal && typeof removal === 'string')
      ? [`${where} is deleted`]
      : []),
    ...entries.flatMap(([name, it]) => findOddities(it, `${where}/${name}`)),
  ];
}
