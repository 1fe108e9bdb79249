/** A version 4 UUID. Stored rows depend on the order in which it draws from `random`. */
export function uuid(random: () => number): string {
  const hex = (least: number, range: number): string =>
    (least + Math.floor(random() * range)).toString(16);
  return [8, 4, 3, 3, 12]
    .map((length, group) => {
      const start = group === 2 ? '4' : group === 3 ? hex(8, 4) : '';
      return start + Array.from({ length }, () => hex(0, 16)).join('');
    })
    .join('-');
}
