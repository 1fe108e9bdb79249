import { type Endpoint, isJsonPatch } from '../endpoints/endpoint';
import { fieldsOf, isForm, isScalar, overlap } from '../endpoints/forms';
import { plain, USER_NOUN } from '../endpoints/nouns';
import type { Catalogue } from './catalogue';
import { type AccountRole, credentialsOf, inputsOf, LOGIN, userIn } from './find-accounts';
import type { Place } from './place';
import type { Resource } from './resource';

/**
 * Finds or makes the resource of those who sign in, and gives the fields that they sign in with.
 * Public profiles that are found by such a field are the same people.
 */
export function findUsers(
  accounts: ReadonlyMap<Endpoint, AccountRole>,
  catalogue: Catalogue,
  places: readonly Place[],
): string[] {
  if (!accounts.size) return [];
  const having = (...roles: AccountRole[]): Endpoint[] =>
    roles.flatMap((role) => [...accounts.keys()].filter((it) => accounts.get(it) === role));
  const forms = having('me', 'register', 'sign-in')
    .map(
      (it) =>
        userIn(it)?.schema ??
        (accounts.get(it) === 'me' && it.method === 'GET' ? it.answer.schema : undefined),
    )
    .filter(isForm);
  const people = catalogue.all.filter(
    (it) => !it.isSingle && it.nouns.some((noun) => USER_NOUN.test(noun)),
  );
  const users =
    forms.flatMap((form) => catalogue.withForm(form))[0] ??
    catalogue.withNoun('user')[0] ??
    people.find((it) => forms.some((form) => it.isFormOf(form) && loginsOf(it).length)) ??
    catalogue.create([{ name: 'users', place: '' }], undefined);
  catalogue.users = users;
  for (const form of forms) catalogue.addForm(users, form);
  for (const { body, verb } of having('register', 'me')) {
    if (verb !== 'read' && !isJsonPatch(body)) users.addBody(body.schema);
  }

  for (const place of places) {
    const isTheirs =
      place.stop.noun === 'user' &&
      !place.isNested &&
      place.forms.every((it) => users.isFormOf(it));
    if (!isTheirs || catalogue.byPlace.has(place.stop.place)) continue;
    catalogue.byPlace.set(place.stop.place, users);
    for (const body of place.bodies) users.addBody(body);
  }

  const logins = loginsOf(users);
  for (const endpoint of having('sign-in')) {
    const { login = '' } = credentialsOf(endpoint);
    const schema = inputsOf(endpoint).get(login);
    const isEither = /^username$|or|identi|^login$|^user$/.test(plain(login)) && logins.length > 0;
    if (!users.fields.has(login) && schema && !isEither) users.fields.set(login, schema);
    if (users.fields.has(login)) logins.unshift(login);
  }
  for (const login of logins) users.unique.add(login);
  for (const place of places) absorbProfiles(place, users, catalogue);
  return [...new Set(logins)];
}

function loginsOf({ fields }: Resource): string[] {
  return LOGIN.flatMap((pattern) =>
    [...fields.keys()].filter((name) => pattern.test(plain(name)) && isScalar(fields.get(name))),
  );
}

function absorbProfiles(place: Place, users: Resource, catalogue: Catalogue): void {
  const profiles = catalogue.byPlace.get(place.stop.place);
  if (!profiles || profiles === users || place.creates.length || place.stop.noun !== 'profile')
    return;
  const [form] = profiles.forms;
  if (!form || overlap(form, users.fields) < 0.5) return;
  if (![...users.unique].some((login) => fieldsOf(form).has(login))) return;
  catalogue.merge(profiles, users);
}
