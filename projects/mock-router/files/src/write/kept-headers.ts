import { ɵisHeaderName as isHeaderName } from 'ngx-mock-router';
import type { FileHeaders } from '../folder/file-meta';
import { toUtf8 } from '../names/utf8';

/** These are about one transfer, or speak to the browser and not to the app. */
const TRANSPORT =
  /^(?:content-(?:length|encoding|md5|digest|security-policy.*)|transfer-encoding|connection|keep-alive|upgrade|trailer|te|date|age|via|vary|server|server-timing|timing-allow-origin|alt-svc|nel|report-to|reporting-endpoints|expect-ct|strict-transport-security|(?:referrer|permissions|feature)-policy|origin-agent-cluster|(?:access-control|cross-origin|proxy|cf|x-amz-cf|x-cache|x-envoy|x-firefox)(?:-.*)?|x-(?:powered-by|served-by|frame-options|content-type-options|xss-protection|dns-prefetch-control|download-options|permitted-cross-domain-policies))$/i;

/** The headers that belong to an answer itself, in a form that a response can carry. */
export function keptHeaders(headers: FileHeaders, method: string): FileHeaders {
  // The length is what a HEAD request asks for.
  const isOwn = (name: string): boolean =>
    !TRANSPORT.test(name) || (method === 'HEAD' && /^content-length$/i.test(name));
  const kept = Object.entries(headers).filter(
    ([name]) => isHeaderName(name) && name !== '__proto__' && isOwn(name),
  );
  return Object.fromEntries(
    kept.map(([name, value]) => {
      // A HAR file from Chromium joins a repeated header with line breaks.
      const values = [value].flat().flatMap((it) => it.split(/[\r\n\0]+/).map(asBytes));
      return [name, values.length === 1 ? values[0] : values];
    }),
  );
}

/** A header is bytes, which a page reads as Latin-1. */
function asBytes(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? toUtf8(value) : value;
}
