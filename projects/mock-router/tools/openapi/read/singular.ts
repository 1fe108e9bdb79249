const RULES: [RegExp, string][] = [
  [/(ss|us|is|series|species|news|alias|canvas)$/i, '$1'],
  [/(p)eople$/i, '$1erson'],
  [/(child)ren$/i, '$1'],
  [/(movie|cookie|calorie)s$/i, '$1'],
  [/([^aeiou])ies$/i, '$1y'],
  [/(shel|hal|lea)ves$/i, '$1f'],
  [/(cache|niche)s$/i, '$1'],
  [/(ss|sh|ch|x|status|alias|bus|bonus|campus|hero)es$/i, '$1'],
  [/(.)s$/i, '$1'],
];

/** The singular of an English noun, or of the last word of a name. */
export function singular(word: string): string {
  const rule = RULES.find(([ending]) => ending.test(word));
  return rule ? word.replace(...rule) : word;
}
