import { originOf, parseUrl } from '../encoding/parse-url';
import { decode, splitPath, startsWith } from '../encoding/segments';
import { isOn, type Prefix } from './parse-pattern';
import { urlResolver } from './url-resolver';

/** What a request's URL means on this page. */
export interface Place {
  /** Absolute and without a fragment, as a response reports it. */
  readonly href: string;
  /** Empty for a URL that no route can answer, such as `blob:` or `data:`. */
  readonly origin: string;
  readonly pathname: string;
  readonly search: string;
  /** The path, with the origin in front where that is not the page's. */
  readonly shown: string;
  readonly segments: readonly string[];
  /** Whether the URL is relative, or has the page's origin. */
  readonly isPage: boolean;
  /** Whether routes without an origin may answer on this host. */
  readonly isOurs: boolean;
  /** Where in `segments` the prefix may start: at the root, or after the base href. */
  readonly bases: readonly number[];
  /** Where the prefix ends, for each of the `bases` that it follows. */
  readonly starts: readonly number[];
  readonly isAsset: boolean;
  /** Whether the request is under the prefix. Where there is none, assets are not. */
  readonly isApi: boolean;
}

export type Locate = (url: string, method?: string) => Place;

export interface Site {
  readonly pageUrl: string;
  readonly baseHref?: string | null;
  readonly prefix: Prefix;
}

const ABSOLUTE = /^\s*([a-z][\w+.-]*:|[/\\]{2})/i;
const LOCALHOST = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const ASSET =
  /\.(svg|png|jpe?g|gif|webp|avif|ico|css|m?js|map|html|woff2?|[ot]tf|wasm|mp[34]|xlf|po)$|\/(assets|i18n|l10n|langs?|locales?|translations?)\/.*\.\w+$/i;

/** Returns the function that reads URLs on this site. */
export function locator({ pageUrl, baseHref, prefix }: Site): Locate {
  const page = new URL(pageUrl);
  const pageOrigin = originOf(page);
  const base = parseUrl(baseHref ?? '', pageUrl) ?? page;
  const resolve = urlResolver(base.href);
  const folder = splitPath(base.pathname.replace(/[^/]*$/, '')).map(decode);

  return (url, method = 'GET') => {
    const parsed = resolve(url);
    const { origin = '', pathname = '', search = '', hostname = '', href = url } = parsed ?? {};
    const segments = pathname.includes('%') ? splitPath(pathname).map(decode) : splitPath(pathname);

    const isRelative = !ABSOLUTE.test(url);
    const isPage = !!parsed && (isRelative || origin === pageOrigin);
    const isOurs = prefix.origin ? isOn(prefix, origin) : isPage || LOCALHOST.test(hostname);

    // Without a <base>, only a URL such as 'api/user' is read from the page's own folder.
    const hasBase = !prefix.origin && (baseHref || (isRelative && !url.startsWith('/')));
    const bases =
      hasBase && folder.length && startsWith(segments, folder) ? [folder.length, 0] : [0];
    const starts: number[] = [];
    for (const at of bases) {
      if (startsWith(segments, prefix.segments, at)) starts.push(at + prefix.segments.length);
    }

    const isRead = method === 'GET' || method === 'HEAD';
    const isAsset = isRead && pathname.includes('.') && ASSET.test(pathname);
    const isApi = isOurs && starts.length > 0 && (prefix.isSet || !isAsset);
    const shown = isPage ? pathname : origin + pathname;
    return {
      href,
      origin,
      pathname,
      search,
      shown,
      segments,
      isPage,
      isOurs,
      bases,
      starts,
      isAsset,
      isApi,
    };
  };
}
