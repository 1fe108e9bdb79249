const FORBIDDEN =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|via|proxy-.*|sec-.*)$/;

/** Whether a browser drops the request header of this lower-case name, by the Fetch standard. */
export function isForbiddenHeader(name: string): boolean {
  return FORBIDDEN.test(name);
}
