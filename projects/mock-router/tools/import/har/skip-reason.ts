import { FILTERED_OUT, passesFilter, type Selection } from '../mocks/imported';
import { isRedirect } from './final-answers';
import { contentTypeOf, type HarEntry, headerOf, lengthOf } from './har-entry';

/**
 * Why an entry makes no mock, if it makes none.
 *
 * @param takesHost Where `--prefix` names a host, whether a URL is on it.
 */
export function skipReason(
  entry: HarEntry,
  selection: Selection,
  takesHost?: (url: string) => boolean,
): string | undefined {
  const { request, response } = entry;
  const status = response?.status ?? 0;
  if (!/^https?:/i.test(request.url) || !URL.canParse(request.url)) return 'it is no HTTP request';
  if (!passesFilter(request.url, selection)) return FILTERED_OUT;
  if (headerOf(request, 'access-control-request-method') || entry._resourceType === 'preflight') {
    return 'it is a CORS preflight, which an app never sees';
  }
  if (!selection.all && !isApiCall(entry)) return 'it is no API call (--all takes these too)';
  if (takesHost && !takesHost(request.url)) return 'it is not on the host of --prefix';
  if (status <= 0) return 'the request failed or was cancelled';
  if (isRedirect(entry)) return 'it is a redirect, and the file does not hold its final answer';
  if (status === 206) return 'it holds only a part of the body';
  if (response?.content?.text || isEmpty(entry)) return undefined;
  if (response?.content?._file)
    return `the body is in a file of its own (record with content: 'embed')`;
  return 'the file does not hold the body (record with the cache off, and export with content)';
}

/** Whether an answer without text had none, rather than that the tool left it out. */
function isEmpty(entry: HarEntry): boolean {
  const { request, response } = entry;
  const status = response?.status ?? 0;
  if (request.method.toUpperCase() === 'HEAD' || [204, 205].includes(status) || status < 200)
    return true;
  if (status === 304) return false;
  const { text, size } = response?.content ?? {};
  const length = lengthOf(entry);
  if (length !== undefined) return length === 0;
  return size == null ? text === '' : Number(size) === 0;
}

/** By what the browser says of the request where it does, else by the look of the answer. */
function isApiCall(entry: HarEntry): boolean {
  const { _resourceType: kind, request } = entry;
  if (typeof kind === 'string' && kind !== 'other') return /^(?:xhr|fetch)$/i.test(kind);
  const destination = headerOf(request, 'sec-fetch-dest');
  if (destination) return destination === 'empty';
  if (headerOf(request, 'x-requested-with') || request.method.toUpperCase() !== 'GET') return true;
  const type = contentTypeOf(entry).toLowerCase();
  const isAsset = /svg|html|manifest/.test(type) || /\.map(?:\?|$)/.test(request.url);
  return entry.response?.status === 204 || (!isAsset && /json|xml|yaml|csv|text\/plain/.test(type));
}
