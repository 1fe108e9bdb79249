/** Also the syntax of a cookie's name. */
export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

/** White space around a value does not count. */
export function isHeaderValue(value: string): boolean {
  return !/[\r\n\0]/.test(value.trim());
}
