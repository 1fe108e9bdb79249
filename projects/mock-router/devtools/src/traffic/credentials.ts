import type { MockLogEntry } from 'ngx-mock-router';
import {
  ɵisSecretName as isSecretName,
  type ɵRedact as Redact,
  ɵwithoutSecrets as withoutSecrets,
} from 'ngx-mock-router/files';
import { bytesOf, decoded, type Message, requestOf, responseOf } from './message';

/** An entry whose `Blob`s have been read: as text where they are that, else as bytes. */
type Opened = MockLogEntry;

/**
 * The entries with stand-ins for their credentials, and without the request headers that hold one.
 *
 * @param log Other entries, which may show that a value in these is a credential.
 */
export async function withoutCredentials(
  entries: readonly MockLogEntry[],
  log: readonly MockLogEntry[] = [],
): Promise<MockLogEntry[]> {
  const wanted = new Set(entries);
  const opened = await Promise.all(entries.map(open));
  const others = await Promise.all(log.filter((entry) => !wanted.has(entry)).map(open));
  return withoutSecrets((redact) => {
    if (redact.isLearning()) others.forEach((entry) => redactEntry(entry, redact));
    return opened.map((entry) => redactEntry(entry, redact));
  });
}

async function open(entry: MockLogEntry): Promise<Opened> {
  const read = async (message: Message): Promise<unknown> => {
    const { body } = await decoded(message);
    return body instanceof Blob ? bytesOf(body) : body;
  };
  return {
    ...entry,
    requestBody: await read(requestOf(entry)),
    responseBody: await read(responseOf(entry)),
  };
}

function redactEntry(entry: Opened, redact: Redact): MockLogEntry {
  const {
    url,
    absoluteUrl,
    proxiedTo,
    requestHeaders,
    responseHeaders,
    requestBody,
    responseBody,
    ...rest
  } = entry;
  const sent = redact.headers(Object.entries(requestHeaders), 'request');
  const type = responseOf(entry).contentType;
  return {
    ...entry,
    // An explanation or a note may quote the request.
    ...redact.value(rest, 'request'),
    url: redact.url(url),
    absoluteUrl: redact.url(absoluteUrl),
    proxiedTo: proxiedTo && redact.url(proxiedTo),
    requestHeaders: Object.fromEntries(sent.filter(([name]) => !isSecretName(name))),
    requestBody:
      requestBody instanceof FormData
        ? redactForm(requestBody, redact)
        : close(redact.value(requestBody, 'request')),
    responseHeaders: Object.fromEntries(
      redact.headers(Object.entries(responseHeaders), 'response'),
    ),
    responseBody: close(redact.answer(responseBody, absoluteUrl, type)),
  };
}

/** No export holds the content of a form's files. */
function redactForm(form: FormData, redact: Redact): FormData {
  const copy = new FormData();
  form.forEach((value, name) => {
    const safeName = redact.value(name, 'request');
    if (typeof value === 'string') copy.append(safeName, redact.field(name, value, 'request'));
    else copy.append(safeName, value, redact.value(value.name, 'request'));
  });
  return copy;
}

function close(body: unknown): unknown {
  return ArrayBuffer.isView(body) ? new Blob([body as Uint8Array<ArrayBuffer>]) : body;
}
