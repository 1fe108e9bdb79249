import type { Shown } from '../contract/shown';
import { formatBytes } from '../format/format';
import { indentJson } from '../format/indent-json';
import { base64Of, decoded, isJsonType, type Message, textOf } from '../traffic/message';

export async function toShown(message: Message): Promise<Shown> {
  const { body } = message;
  if (!(body instanceof Blob)) return showText(message);
  const contentType = message.contentType || body.type;
  const note = `${contentType || 'Binary data'}, ${formatBytes(body.size)}`;
  if (/^image\//i.test(contentType)) {
    return { image: `data:${contentType.split(/[;,]/)[0]};base64,${await base64Of(body)}`, note };
  }
  const readable = await decoded({ ...message, contentType });
  return readable.body instanceof Blob ? { note } : showText(readable);
}

function showText(message: Message): Shown {
  const { body, contentType, isTruncated } = message;
  if (body instanceof FormData) return { text: describeForm(body), language: 'fields' };
  const text = textOf(message, 2);
  const note = isTruncated
    ? `Too large for the log${text ? ': this is its start' : ''}. Repeat the request to see it whole.`
    : undefined;
  if (!text) return { note: note ?? 'No body' };
  if (typeof body !== 'string' || message.isParsed) return { text, language: 'json' };
  if (isJsonType(contentType) && /^\s*[[{]/.test(text)) {
    return { text: indentJson(text), language: 'json', note };
  }
  return { text, language: /xml|html/i.test(contentType) ? 'markup' : 'plain', note };
}

function describeForm(form: FormData): string {
  const fields = Array.from(form, ([name, value]) =>
    typeof value === 'string'
      ? `  ${name}: ${value.replaceAll('\n', '\n    ')}`
      : `  ${name}: ${value.name} (${formatBytes(value.size)})`,
  );
  return ['Form data', ...fields].join('\n');
}
