import { words } from '../../read/words';
import type { Endpoint } from '../endpoints/endpoint';
import { fieldsOf } from '../endpoints/forms';
import { plain } from '../endpoints/nouns';
import type { Catalogue } from '../resources/catalogue';
import { answerOf, type Behaviour, pointerTo } from './behaviour';
import { namedBy } from './find-parents';

/** Sets the password of the user that the path names, or else of the current user. */
export function planPassword(endpoint: Endpoint, catalogue: Catalogue): Behaviour | undefined {
  const { users } = catalogue;
  const { stop, body, outer } = endpoint;
  const said = words(stop.name).filter((word) => !/^(change|set|update)$/.test(word));
  const names = [...fieldsOf(body.schema).keys()];
  const password = ['newpassword', 'password'].flatMap((it) =>
    names.filter((name) => plain(name) === it),
  )[0];
  if (!users || said.join() !== 'password' || !password || stop.params.length) return undefined;
  const { resource = users, find = 'user' } = namedBy(outer, endpoint, catalogue).at(-1) ?? {};
  if (resource !== users) return undefined;
  const shown = answerOf({ ...endpoint, verb: 'remove' }, users);
  return {
    action: 'update',
    resource: users.name,
    find,
    bodyAt: pointerTo(body),
    credentials: { password },
    ...shown,
  };
}
