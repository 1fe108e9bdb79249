export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/**
 * Unlike `URL.origin`, this also works for the schemes of hybrid apps, such as `capacitor:`, and a
 * socket has the origin of its handshake.
 */
export function originOf(url: URL | undefined): string {
  return url ? `${url.protocol.replace(/^ws/, 'http')}//${url.host}` : '';
}
