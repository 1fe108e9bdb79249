import { EnvironmentInjector, inject } from '@angular/core';
import type { CollectionReference } from '../contract/collection-reference';
import type { MockCollectionHandle } from '../contract/mock-collection-handle';
import type { MockCollectionInfo } from '../contract/mock-collection-info';
import { check } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import { Changes } from './changes';

/** What the floors below `collections` know of a collection's store. */
export interface OpenCollection {
  readonly info: MockCollectionInfo;
}

/** The data half of a snapshot, by the name of each collection. */
export interface CollectionSnapshots {
  dump(): Record<string, unknown>;
  /** Checks the data, and returns a step that loads it and cannot fail. */
  prepare(dumps: Readonly<Record<string, unknown>>): () => void;
  reset(): void;
}

/**
 * The collections of one injector. The code that fills it comes with `collection()`, so that an app
 * without one carries none of it.
 */
export class CollectionRegistry<Store extends OpenCollection = OpenCollection> {
  readonly injector = inject(EnvironmentInjector);
  readonly stores = new Map<string, Store>();
  readonly changes = new Changes();
  /** The first collection puts its own in this place. */
  snapshots = heldSnapshots();
  /** What a handler must wait for while rows load asynchronously. It never rejects. */
  declare waitFor?: (handler: MockHandler) => Promise<unknown> | undefined;
  /** Is called when routes have been declared. */
  declare onDeclared?: () => void;

  open<Row extends object>(
    collection: CollectionReference<Row>,
  ): { handle: MockCollectionHandle<Row> } {
    const use = 'what collection() returned, or find it by name in MockRouter.collections()';
    check(collection?.ɵdefinition, 'The collection', collection, use);
    return collection.ɵdefinition.open(this) as { handle: MockCollectionHandle<Row> };
  }
}

/** Holds restored data for the collections that a lazy feature may bring. */
function heldSnapshots(): CollectionSnapshots {
  let held = '{}';
  return {
    dump: () => JSON.parse(held),
    prepare: (dumps) => {
      const text = JSON.stringify(dumps);
      return () => (held = text);
    },
    reset: () => (held = '{}'),
  };
}
