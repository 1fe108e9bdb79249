import { EnvironmentInjector, inject } from '@angular/core';
import type { CollectionReference } from '../contract/collection-reference';
import type { MockCollectionHandle } from '../contract/mock-collection-handle';
import type { MockCollectionInfo } from '../contract/mock-collection-info';
import { check } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import { Changes } from './changes';
import type { CollectionDump } from './collection-dump';

/** What the floors below `collections` know of a collection's store. */
export interface OpenCollection {
  readonly info: MockCollectionInfo;
  dump(): CollectionDump;
  /** Returns a step that cannot fail, and that loads a checked dump or else the starting rows. */
  prepare(dump?: CollectionDump): () => void;
}

/** The collections that are kept beyond the injector's life, and that nothing has opened yet. */
export interface ClosedCollections {
  dumpClosed(): Iterable<[string, CollectionDump]>;
  /** Takes the dumps that it has kept out of the map. */
  replaceClosed(dumps: Map<string, CollectionDump>): void;
}

/**
 * The collections of one injector. The code that fills it comes with `collection()`, so that an app
 * without one carries none of it.
 */
export class CollectionRegistry<
  Store extends OpenCollection = OpenCollection,
  Keeper extends ClosedCollections = ClosedCollections,
> {
  readonly injector = inject(EnvironmentInjector);
  readonly stores = new Map<string, Store>();
  readonly changes = new Changes();
  /** The restored data of the collections that nothing has opened yet. */
  declare waiting?: Map<string, CollectionDump>;
  /** What a handler must wait for while rows load asynchronously. It never rejects. */
  declare waitFor?: (handler: MockHandler) => Promise<unknown> | undefined;
  declare keeper?: Keeper;

  open<Row extends object>(
    collection: CollectionReference<Row>,
  ): { handle: MockCollectionHandle<Row> } {
    const use = 'what collection() returned, or find it by name in MockRouter.collections()';
    check(collection?.ɵdefinition, 'The collection', collection, use);
    return collection.ɵdefinition.open(this) as { handle: MockCollectionHandle<Row> };
  }
}
