import { computed, type Signal } from '@angular/core';
import type { MockRouteInfo, MockRouter } from 'ngx-mock-router';
import type { Preview, RouteRow, RoutesCommands, RoutesQueries } from '../contract/routes-api';
import { devtoolsError } from '../setup/devtools-error';
import { toPlainDelay } from '../share/to-plain-delay';
import { responseOf } from '../traffic/message';
import type { Answers } from './answers';
import type { FullLog } from './full-log';
import { loadPreview } from './load-preview';
import { onceEach } from './once-each';
import { toShown } from './to-shown';

const BUILT_IN: Record<string, string> = {
  500: 'Answers 500 Internal Server Error.',
  offline: 'Fails with a network error.',
  pending: 'Never answers.',
  real: 'Goes to the real backend.',
};

export function routesBackend(
  router: MockRouter,
  log: FullLog,
): Answers<RoutesQueries, RoutesCommands> {
  const rowOf = onceEach(toRow);
  // The entry itself, since a name would mean every route that has it.
  const find = (id: string): MockRouteInfo | undefined =>
    router.routes().find((route) => route.id === id);
  const get = (id: string): MockRouteInfo => {
    const route = find(id);
    if (!route) throw devtoolsError(`Route "${id}" has been removed meanwhile.`);
    return route;
  };

  const preview = (id: string, name: string): Signal<Preview | Promise<Preview>> => {
    const variant = computed(() => find(id)?.variants.find((each) => each.name === name));
    const lastAnswer = computed(() =>
      log
        .entries()
        .filter((entry) => entry.routeId === id && entry.variant === name && entry.status)
        .at(-1),
    );
    return computed(async () => {
      const { preview, builtIn } = variant() ?? {};
      if (preview) return loadPreview(preview);
      const last = lastAnswer();
      if (last) {
        const shown = await toShown(responseOf(last));
        return { ...shown, status: last.status as number, isLastAnswer: true };
      }
      return {
        note: builtIn ? BUILT_IN[name] : 'Its answer shows here once the app has asked for it.',
      };
    });
  };

  return {
    queries: { routes: () => computed(() => router.routes().map(rowOf)), preview },
    commands: {
      select: (id, variant) => {
        router.select(get(id), null);
        if (get(id).variant !== variant) router.select(get(id), variant);
      },
      setEnabled: (id, on) => router.setEnabled(get(id), on),
      setDelay: (delay, id) => router.setDelay(delay, id === null ? undefined : get(id)),
    },
  };
}

function toRow(route: MockRouteInfo): RouteRow {
  const { id, method, url, name, description, conditions, enabled, variant, hits } = route;
  return {
    ...{ id, method, url, name, description, conditions, enabled, variant, hits },
    delay: route.delay === null ? null : toPlainDelay(route.delay),
    variants: route.variants.map(({ name, description, aliases }) => ({
      name,
      description,
      aliases,
    })),
    hiddenBy: route.hiddenBy,
  };
}
