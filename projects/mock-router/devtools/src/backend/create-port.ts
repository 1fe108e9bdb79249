import { computed, type Signal } from '@angular/core';
import type { Answer, Commands, PanelPort, Queries } from '../contract/panel-port';
import { devtoolsError, reasonOf } from '../setup/devtools-error';
import type { Watchers } from '../setup/watchers';
import type { Answers } from './answers';

/** Turns signals and functions into calls that could cross a wire. */
export function createPort(
  { queries, commands }: Answers<Queries, Commands>,
  watchers: Watchers,
): PanelPort {
  return {
    async run(name, args) {
      try {
        return (await call(commands, name, args)) as never;
      } catch (error) {
        throw new Error(reasonOf(error));
      } finally {
        watchers.flush();
        // The watchers' answers go first.
        await Promise.resolve();
      }
    },

    watch(name, args, listener) {
      const query = computed(() => call(queries, name, args) as Signal<unknown>);
      let latest: Promise<unknown> | undefined;
      const stop = watchers.add(
        // A promise, so that what the query throws is an answer like any other.
        () => settle(() => query()()),
        (pending) => {
          latest = pending;
          const deliver = (answer: Answer<unknown>): void => {
            if (latest === pending) listener(answer as never);
          };
          pending.then(
            (value) => deliver({ value }),
            (error) => deliver({ error: reasonOf(error) }),
          );
        },
      );
      return () => {
        latest = undefined;
        stop();
      };
    },
  };
}

function settle(read: () => unknown): Promise<unknown> {
  return new Promise((resolve) => resolve(read()));
}

function call(table: object, name: string, args: readonly unknown[]): unknown {
  if (!Object.hasOwn(table, name)) {
    throw devtoolsError(`The panel asked for "${name}", which is not known here. Reload the page.`);
  }
  return Reflect.apply(Reflect.get(table, name), table, args);
}
