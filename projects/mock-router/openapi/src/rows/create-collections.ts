import {
  belongsTo,
  belongsToMany,
  collection,
  hasMany,
  type MockCollection,
  type MockRelation,
} from 'ngx-mock-router';
import type { ApiData, Row } from '../plan/api-data';
import type { Plan } from '../plan/plan';
import { relationName } from '../plan/relation-name';
import type { ResourcePlan } from '../plan/resource-plan';

export type Collections = Readonly<Record<string, MockCollection<Row>>>;

/** One collection a resource. They have no routes: the operations are their only doors. */
export function createCollections(plan: Plan, load: () => ApiData | Promise<ApiData>): Collections {
  const collections: Collections = Object.fromEntries(
    Object.entries(plan.resources).map(([name, resource]) => {
      const rowsIn = (data: ApiData): readonly Row[] => data.resources[name].rows;
      const rows = (): readonly Row[] | Promise<readonly Row[]> => {
        const data = load();
        return 'then' in data ? data.then(rowsIn) : rowsIn(data);
      };
      const relations = relationsOf(resource, (other) => collections[other]);
      const options = { name: collectionName(plan, name), key: resource.key, relations };
      return [name, collection<Row>(encodeURIComponent(name), rows, options)];
    }),
  );
  return collections;
}

export function collectionName(plan: Plan, resource: string): string {
  return plan.name ? `${plan.name}/${resource}` : resource;
}

function relationsOf(
  resource: ResourcePlan,
  find: (name: string) => MockCollection<Row>,
): Record<string, MockRelation> {
  const relations = Object.entries(resource.fields ?? {}).flatMap(([field, rule]) => {
    if (rule.is === 'children') return [[field, hasMany(() => find(rule.of), rule.via)]];
    if (rule.is !== 'reference') return [];
    const relate = rule.many ? belongsToMany : belongsTo;
    const onDelete = rule.cascade ? 'cascade' : 'setNull';
    return [[relationName(resource, field), relate(() => find(rule.to), field, { onDelete })]];
  });
  return Object.fromEntries(relations);
}
