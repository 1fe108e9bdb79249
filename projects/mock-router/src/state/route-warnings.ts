import { warn } from '../contract/mock-error';
import { startsWith } from '../encoding/segments';
import { findShadow } from '../routing/find-shadow';
import type { Prefix } from '../routing/parse-pattern';
import type { RouteTable } from '../routing/route-table';
import type { RegisteredRoute } from './registered-route';

export function warnOfShadow(table: RouteTable, route: RegisteredRoute): void {
  const shadow = findShadow(table, route) as RegisteredRoute | undefined;
  if (!shadow) return;
  warn(
    `Route "${route.id}" can never be reached: "${shadow.id}" answers all its requests. ` +
      'Remove one, or give it a "when" or a higher "priority".',
  );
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
