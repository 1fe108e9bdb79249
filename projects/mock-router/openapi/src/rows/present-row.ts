import type { Row, Shape } from '../plan/api-data';
import { isDerived } from '../plan/is-derived';
import { own } from '../plan/is-record';
import { withValueAt } from '../plan/pointer';
import type { Derived } from '../plan/resource-plan';
import { conform, fillObject, withinBounds } from '../schemas/conform';
import { isNullable, resolveShape } from '../schemas/resolve-shape';
import { holds, type Store } from './store';

/** Below this, only a single related row that the answer requires is embedded. */
const DEEPEST_RELATION = 3;
const DEEPEST_REQUIRED = 6;

/** Turns stored rows into what an answer declares: its own form of the row, relations embedded. */
export class Presenter {
  constructor(
    private readonly store: Store,
    private readonly isAwkward: boolean,
    private readonly urlOf: (resource: string, row: Row) => string,
  ) {}

  /** @param trail The resources of the rows that embed this one. */
  row(resource: string, stored: Row, given: Shape | undefined, trail: string[] = []): Row {
    const { shapes, resources } = this.store.data;
    const row = this.isAwkward ? this.awkward(resource, stored) : stored;
    const shape = resolveShape(given, shapes, row);
    if (!shape.properties) {
      const shown = Object.entries(row).filter(([f]) => !resources[resource].hidden.includes(f));
      return Object.fromEntries(shown);
    }
    const fields = fillObject(shape, shapes, (name, property) =>
      this.field(resource, row, name, property, [...trail, resource]),
    );
    const { key, showsKey } = this.store.plan.resources[resource];
    return showsKey ? { [key]: row[key], ...fields } : fields;
  }

  /** Gives `undefined` where the row has nothing that fits. */
  field(resource: string, row: Row, name: string, shape: Shape, trail = [resource]): unknown {
    const { store } = this;
    const rule = store.rule(resource, name);
    if (rule?.is === 'children') {
      const children = store.referring(rule.of, rule.via, store.keyOf(resource, row));
      return this.many(rule.of, children, shape, trail);
    }
    if (rule?.is === 'related') {
      const { to, many } = store.reference(resource, rule.via);
      const related = store.referredTo(resource, row, rule.via);
      return many ? this.many(to, related, shape, trail) : this.one(to, related[0], shape, trail);
    }
    if (rule?.is === 'url')
      return conform(withValueAt({}, rule.at, this.urlOf(resource, row)), shape, store.data.shapes);
    const value = isDerived(rule) ? this.derive(resource, row, rule) : own(row, name);
    return conform(value, shape, store.data.shapes);
  }

  private derive(resource: string, row: Row, rule: Derived): unknown {
    const { store } = this;
    if (rule.is === 'mark') return holds(row[rule.via], store.userKey());
    if (rule.is === 'copy')
      return store.referredTo(resource, row, rule.via)[0]?.[rule.field] ?? null;
    if (rule.is !== 'count' || !rule.of) return [row[rule.via] ?? []].flat().length;
    return store.referring(rule.of, rule.via, store.keyOf(resource, row)).length;
  }

  private many(resource: string, rows: Row[], given: Shape, trail: string[]): unknown {
    const shape = resolveShape(given, this.store.data.shapes, []);
    // A tree may hold rows of its own kind; any other way back to a resource is a circle.
    const isCircle = trail.includes(resource) && trail.some((name) => name !== resource);
    const isCut = this.embeds(shape.items) && (isCircle || trail.length > DEEPEST_RELATION);
    const items = isCut ? [] : rows.map((row) => this.one(resource, row, shape.items ?? {}, trail));
    const kept = items.filter((item) => item != null);
    return withinBounds(kept, shape);
  }

  private one(resource: string, row: Row | undefined, shape: Shape, trail: string[]): unknown {
    const { shapes } = this.store.data;
    if (!row || trail.length > DEEPEST_REQUIRED)
      return isNullable(shape, shapes) ? null : undefined;
    if (!this.embeds(shape)) return conform(this.store.keyOf(resource, row), shape, shapes);
    // A row that leads back to where it came from is shown once more, without its own lists.
    const isRepeat = trail.filter((name) => name === resource).length > 1;
    return isRepeat ? undefined : this.row(resource, row, shape, trail);
  }

  /** One form of a row may embed what another only names by its key. */
  private embeds(shape: Shape | undefined): boolean {
    const { type = 'object' } = resolveShape(shape, this.store.data.shapes, {});
    return [type].flat().includes('object');
  }

  /** What a user has written stays as it is, so that a form can be tried in this state too. */
  private awkward(resource: string, row: Row): Row {
    const { store } = this;
    const { awkward, rows } = store.data.resources[resource];
    const key = String(store.keyOf(resource, row));
    const start = rows.find((it) => holds(store.keyOf(resource, it), key));
    const turn = [...key].reduce((sum, char) => sum + char.charCodeAt(0), 0);
    const fields = Object.entries(awkward[turn % awkward.length]).filter(
      ([name]) => start && JSON.stringify(own(start, name)) === JSON.stringify(own(row, name)),
    );
    return { ...row, ...Object.fromEntries(fields) };
  }
}
