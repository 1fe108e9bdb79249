import { inject } from '@angular/core';
import { check, warnOfUnknown } from '../../contract/mock-error';
import type { MockRouterFeature } from '../../contract/mock-router-feature';
import { isRecord } from '../../state/check-rows';
import { CollectionRegistry } from '../../state/collection-registry';
import { Page } from '../../state/page';
import { PERSISTENCE, type StoreRegistry } from '../store/collection-store';
import { takeOverSnapshots } from '../store/take-over-snapshots';
import { StorageArea } from './storage-area';
import { StorageKeeper } from './storage-keeper';

/**
 * Keeps the rows and id counters of every collection in the browser's storage, so that they
 * survive a reload. On the server it does nothing.
 *
 * @example
 * provideMockRouter({ routes }, withPersistence({ key: 'shop' }))
 */
export function withPersistence(
  options: {
    /** What its storage keys start with. Default: `'ngx-mock-router:data'`. */
    key?: string;
    /** `'local'`, the default, is shared by all tabs. `'session'` lasts as long as one tab. */
    storage?: 'local' | 'session';
  } = {},
): MockRouterFeature {
  const of = ' of withPersistence()';
  check(
    isRecord(options as unknown),
    `The argument${of}`,
    options,
    'an object such as { key: "shop" }',
  );
  warnOfUnknown('withPersistence()', options, 'key storage');
  const { key = 'ngx-mock-router:data', storage = 'local' } = options;
  check(key && typeof key === 'string', `"key"${of}`, key, 'a name');
  check(['local', 'session'].includes(storage), `"storage"${of}`, storage, '"local" or "session"');

  return {
    name: PERSISTENCE,
    // Before the features that may read or restore rows.
    order: -100,
    start: () => {
      const window = inject(Page).document?.defaultView;
      if (!window) return;
      const registry = inject<StoreRegistry>(CollectionRegistry);
      takeOverSnapshots(registry);
      registry.keeper ??= new StorageKeeper(new StorageArea(window, storage, key), registry);
    },
  };
}
