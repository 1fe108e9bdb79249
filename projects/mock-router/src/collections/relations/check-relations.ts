import { check, mockError, unknownName } from '../../contract/mock-error';
import type { CollectionSource, Endpoint } from '../options/collection-source';
import { relationNamed, relationsOf, targetSource } from './follow-relation';

/** Runs when a collection is opened, since only then can the others that it names be read. */
export function checkRelations({ source, url, options }: Endpoint): void {
  checkTargets(source);
  for (const path of options.include ?? []) {
    let owner = source;
    for (const name of path.split('.')) {
      const relation = relationNamed(owner, name);
      if (!relation) {
        const what = `The "include" of collection "${url}" is wrong: collection "${owner.name}"`;
        throw unknownName(what, 'relation', name, Object.keys(owner.options.relations ?? {}));
      }
      owner = targetSource(relation);
      checkTargets(owner);
    }
  }
}

function checkTargets(source: CollectionSource): void {
  for (const [name, relation] of relationsOf(source)) {
    const what = `relation "${name}" of collection "${source.name}"`;
    const use = 'a function that returns what collection() made, such as () => farms';
    check(targetSource(relation), `The target of ${what}`, relation.target(), use);
    if (name.includes('.')) throw mockError(`The ${what} has a dot in its name. Leave it out.`);
  }
}
