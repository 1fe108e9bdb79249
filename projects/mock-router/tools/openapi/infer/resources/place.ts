import type { Schema } from '../../read/schema';
import { singular } from '../../read/singular';
import { type Endpoint, isJsonPatch } from '../endpoints/endpoint';
import { areAlike, fieldsOf, idFieldOf, isBlank, isForm, overlap } from '../endpoints/forms';
import { plain, stemOf } from '../endpoints/nouns';
import type { Stop } from '../endpoints/read-path';

/** The operations on one noun of the paths: those on the list, and those on its items. */
export class Place {
  readonly stop: Stop;
  readonly stops: readonly Stop[];
  readonly isNested: boolean;
  readonly lists: Endpoint[];
  /** Those that name one item, in the path or in the query. */
  readonly items: Endpoint[];
  readonly creates: Endpoint[];
  /** How answers show an item, the fullest first. */
  readonly forms: Schema[];
  readonly bodies: Schema[];
  /** A GET of the place itself that gives one object. */
  readonly whole?: Endpoint;

  /** Its rows are the items of a list in the object above it, as `cart/items` are. */
  isHeld = false;

  constructor(readonly endpoints: readonly Endpoint[]) {
    const [first] = endpoints;
    this.stop = first.stop;
    this.stops = first.stops;
    this.isNested = first.outer.some(({ noun }) => noun);
    const reads = endpoints.filter(({ verb, isOpaque }) => verb === 'read' && !isOpaque);
    const isList = (it: Endpoint): boolean =>
      it.answer.isList || (isBlank(it.answer.schema) && !namesItem(it));
    const own = reads.find((it) => isList(it) && !it.stop.params.length)?.answer.schema;
    // `hashes/{hash}` may list other things than `hashes` does.
    const isOfOthers = ({ answer: { schema }, stop }: Endpoint): boolean =>
      stop.params.length > 0 && isForm(own) && isForm(schema) && !areAlike(own, schema);
    this.lists = reads.filter((it) => isList(it) && !isOfOthers(it));
    this.items = endpoints.filter((it) => namesItem(it) && !this.lists.includes(it));
    this.creates = endpoints.filter((it) => it.verb === 'create' && !namesItem(it) && hasInput(it));
    this.whole = reads.find((it) => !isList(it) && !namesItem(it) && isForm(it.answer.schema));

    const writes = endpoints.filter(({ verb }) => verb === 'create' || verb === 'update');
    this.bodies = writes.flatMap(({ body }) => (isJsonPatch(body) ? [] : (body.schema ?? [])));
    const shown = [...reads.filter((it) => this.items.includes(it) && !isList(it)), ...this.lists]
      .map(({ answer }) => answer.schema)
      .filter(isForm);
    const known = shown.length ? shown : this.bodies.filter(isForm);
    const isRow = (form: Schema): boolean =>
      known.some((other) => areAlike(form, other)) ||
      (!shown.length && stemOf(form) === this.stop.noun);
    const returned = writes.map(({ answer }) => answer.schema).filter(isForm);
    this.forms = [...shown, ...returned.filter(isRow)];
  }

  get isPlural(): boolean {
    return singular(plain(this.stop.name)) !== plain(this.stop.name);
  }

  get hasIds(): boolean {
    return this.forms.some((form) => idFieldOf(fieldsOf(form), [this.stop.noun, stemOf(form)]));
  }

  /** It has the operations of a resource, and declares the answer of none. */
  get isTacit(): boolean {
    const kinds = [this.lists, this.items, this.creates].filter(({ length }) => length);
    const declaresNone = this.endpoints.every(
      (it) => isBlank(it.answer.schema) && !it.isOpaque && !it.answer.isList,
    );
    return declaresNone && kinds.length > 1 && this.endpoints.some(({ verb }) => verb !== 'read');
  }

  /** One object that is read and written where it stands. */
  get isSingle(): boolean {
    const isWritten = this.endpoints.some(
      (it) =>
        it.verb !== 'read' &&
        !namesItem(it) &&
        isForm(it.body.schema) &&
        overlap(it.body.schema, fieldsOf(this.whole?.answer.schema)) > 0,
    );
    return !!this.whole && isWritten && !this.items.length && !this.lists.length;
  }
}

/** The query parameter that names one item, as in `GetById?id=7`. */
export function idInQuery({ operation, stop, answer }: Endpoint): string | undefined {
  if (answer.isList) return undefined;
  const query = operation.parameters.filter((parameter) => parameter.in === 'query');
  return idFieldOf(new Map(query.map(({ name, schema }) => [name, schema])), [stop.noun]);
}

function namesItem(endpoint: Endpoint): boolean {
  const { stop, verb } = endpoint;
  if (endpoint.isScoped) return false;
  return stop.params.length > 0 || (verb !== 'create' && idInQuery(endpoint) !== undefined);
}

function hasInput({ operation }: Endpoint): boolean {
  return !!operation.body || operation.parameters.some((parameter) => parameter.in === 'query');
}
