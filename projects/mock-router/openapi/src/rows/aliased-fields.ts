import type { Row } from '../plan/api-data';
import { stepsOf, withValueAt } from '../plan/pointer';
import type { Store } from './store';

/** The stored fields that a request writes under other names, laid over those of `row`. */
export function aliasedFields(store: Store, resource: string, body: Row, row: Row): Row {
  let fields: Row = {};
  for (const [name, value] of Object.entries(body)) {
    const rule = store.rule(resource, name);
    if (rule?.is !== 'alias') continue;
    const [field] = stepsOf(rule.of);
    fields = withValueAt({ [field]: row[field], ...fields }, rule.of, value) as Row;
  }
  return fields;
}
