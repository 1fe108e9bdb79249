/** Endings of plurals, the most telling first. */
const ENDINGS: [plural: RegExp, singular: string][] = [
  [/([pP])eople$/, '$1erson'],
  [/([cC])hildren$/, '$1hild'],
  [/([mM])en$/, '$1an'],
  [/^([mM])ice$/, '$1ouse'],
  [/^(ind|vert)ices$/, '$1ex'],
  [/(ly|the|cri)ses$/, '$1sis'],
  [/zzes$/, 'z'],
  [/ies$/, 'y'],
  [/(kni|wi|li)ves$/, '$1fe'],
  [/([lr]|ea|oa)ves$/, '$1f'],
  [/(ss|tus|bus|x|ch|sh|ro|to)es$/, '$1'],
  [/([^s])s$/, '$1'],
  [/es$/, ''],
  [/$/, ''],
];

/** What a name may be the plural of, the likeliest first. The data decides between them. */
export function singulars(name: string): string[] {
  return ENDINGS.filter(([plural]) => plural.test(name)).map(([plural, singular]) =>
    name.replace(plural, singular),
  );
}
