export function slugify(text: string, separator = '-'): string {
  const plain = text.normalize('NFKD').replace(/[\p{M}']/gu, '');
  return (plain.toLowerCase().match(/[a-z\d]+/g) ?? []).join(separator);
}
