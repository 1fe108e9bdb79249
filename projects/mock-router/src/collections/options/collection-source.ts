import type { Row } from '../../state/check-rows';
import type { MockCollectionOptions, StartingRows } from './mock-collection-options';

export type Options = MockCollectionOptions<Row>;

/** The rows of a collection, and the url and options with which they were first defined. */
export interface CollectionSource {
  readonly name: string;
  readonly url: string;
  readonly key: string;
  readonly rows: StartingRows<Row>;
  readonly options: Options;
}

/** One url at which the rows are served. */
export interface Endpoint {
  readonly source: CollectionSource;
  readonly url: string;
  /** The field by which a row is addressed here. */
  readonly key: string;
  /** The path parameter that holds it. */
  readonly idParam: string;
  /** The parameters in the url. */
  readonly scope: readonly string[];
  /** With those of the dialect. */
  readonly options: Options;
  /** Without them, for another url to build on. */
  readonly given: Options;
}

/** What `collection()` made of its arguments, if it made this value. */
export function endpointOf(definition: unknown): Endpoint | undefined {
  return (definition as { ɵdefinition?: { endpoint?: Endpoint } } | undefined)?.ɵdefinition
    ?.endpoint;
}
