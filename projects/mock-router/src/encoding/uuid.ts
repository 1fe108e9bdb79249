/**
 * A version 4 UUID. Stored rows depend on the order in which it draws from `random`.
 *
 * @param variantOf Turns a draw into 0 to 3, for the digit that holds the variant.
 */
export function uuid(
  random: () => number,
  variantOf = (draw: number): number => Math.floor(draw * 4),
): string {
  return 'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (kind) =>
    (kind === 'v' ? 8 + variantOf(random()) : Math.floor(random() * 16)).toString(16),
  );
}
