import type { Media } from '../read/api-document';
import { blankSchema } from '../read/blank-schema';
import type { Json } from '../read/schema';
import type { ValueRequest, Values } from './create-values';
import { fits } from './fits';
import { mediaKind } from './media-kind';

/** The first valid example of a media type, or else a value of its schema. */
export function answerValue(values: Values, media: Media, request: ValueRequest): Json {
  const isText = mediaKind(media) !== 'json';
  const schema = media.schema ?? blankSchema(isText ? 'string' : undefined);
  const isValid = (value: Json): boolean =>
    !media.schema ||
    fits(schema, value, request.direction) ||
    (isText && typeof value === 'string');
  const example = request.awkward ? undefined : media.examples.find((it) => isValid(it.value));
  if (example) {
    const offline = values.offline(example.value, request);
    return isValid(offline) ? offline : example.value;
  }
  // The name of an operation says little of a bare text, which is mostly a message.
  const isMessage =
    schema.type === 'string' && !/token|url|uri|name|version|key|id$/i.test(request.name);
  return values.one(
    schema,
    isMessage ? { ...request, name: 'message', of: request.name } : request,
  );
}
