import { warn } from '../contract/mock-error';
import { startsWith } from '../encoding/segments';
import type { Prefix } from '../routing/parse-pattern';
import type { RegisteredRoute } from './registered-route';

export function warnOfRoute(
  { id, segments, definition }: RegisteredRoute,
  hider?: RegisteredRoute,
): void {
  if (hider) {
    warn(
      `Route "${id}" can never be reached: "${hider.id}" answers all its requests. ` +
        'Remove one, or give it a "when" or a higher "priority".',
    );
  }
  if (segments.some(({ text }) => text.includes('{')) && !/%7b/i.test(definition.url)) {
    warn(`Route "${id}" has a brace that is plain text. Use "{name}", or "**" for the rest.`);
  }
}

/** One warning for them all, since a mock folder or an import brings such routes by the dozen. */
export function warnOfRepeatedPrefix(routes: RegisteredRoute[], { segments }: Prefix): void {
  if (!segments.length) return;
  const first = routes.find(
    (route) =>
      !route.origin &&
      startsWith(
        route.segments.map(({ text }) => text),
        segments,
      ),
  );
  if (!first) return;
  warn(
    `Routes such as "${first.signature}" repeat the prefix "${segments.join('/')}", so a request ` +
      'would need it twice. Remove it from their paths, or remove the "prefix" option.',
  );
}
