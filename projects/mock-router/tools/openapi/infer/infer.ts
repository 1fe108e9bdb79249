import type { SignInPlan } from '../../../openapi/src/plan/plan';
import type { ApiDocument, Operation } from '../read/api-document';
import { type Endpoint, readEndpoints } from './endpoints/endpoint';
import { type Behaviour, pointerTo } from './operations/behaviour';
import { findOwnUrls } from './operations/find-own-urls';
import { planAccount } from './operations/plan-account';
import { planMine } from './operations/plan-mine';
import { planOnAll } from './operations/plan-on-all';
import { planPassword } from './operations/plan-password';
import { planList } from './operations/plan-list';
import { planOnRow } from './operations/plan-on-row';
import { planRest } from './operations/plan-rest';
import { valueLists } from './operations/value-lists';
import type { Catalogue } from './resources/catalogue';
import { type AccountRole, credentialsOf, findAccounts } from './resources/find-accounts';
import { findAliases } from './resources/find-aliases';
import { findComputed } from './resources/find-computed';
import { findKey } from './resources/find-key';
import { findRelations } from './resources/find-relations';
import { findResources } from './resources/find-resources';
import { findUsers } from './resources/find-users';
import type { Place } from './resources/place';

export interface Inference {
  readonly endpoints: readonly Endpoint[];
  readonly catalogue: Catalogue;
  readonly behaviours: ReadonlyMap<Endpoint, Behaviour>;
  readonly signIn?: SignInPlan;
}

/**
 * Works out the backend that a document describes, from its structure and common conventions.
 *
 * @param keys The keys that the user has set, by resource. Relations and paths follow from them.
 * @param told The operations whose action the user has set.
 */
export function infer(
  document: ApiDocument,
  keys: ReadonlyMap<string, string>,
  told: ReadonlySet<Operation>,
): Inference {
  const endpoints = readEndpoints(document.operations, told);
  const accounts = findAccounts(endpoints, document);
  const { catalogue, places } = findResources(endpoints.filter((it) => !accounts.has(it)));
  const logins = findUsers(accounts, catalogue, places);
  findKeys(catalogue, places, keys);
  for (const resource of catalogue.all) findAliases(resource, catalogue);
  findRelations(catalogue);

  const planAll = (): Map<Endpoint, Behaviour> => planOperations(places, accounts, catalogue);
  // Paths add relations and marks, counts follow from those, and filters from all of them.
  planAll();
  for (const resource of catalogue.all) findComputed(resource, catalogue);
  const behaviours = planAll();
  findOwnUrls(behaviours.values(), catalogue);
  const { users } = catalogue;
  const signIn = users && { users: users.name, logins, ...carriersOf(document, behaviours) };
  return { endpoints, catalogue, behaviours, signIn };
}

function findKeys(catalogue: Catalogue, places: Place[], keys: ReadonlyMap<string, string>): void {
  const items = new Map<unknown, Endpoint[]>();
  for (const place of places) {
    const resource = catalogue.byPlace.get(place.stop.place);
    items.set(resource, [...(items.get(resource) ?? []), ...place.items]);
  }
  for (const resource of catalogue.all) {
    const key = keys.get(resource.name);
    resource.isKeyGiven = key !== undefined && resource.fields.has(key);
    if (key !== undefined && resource.isKeyGiven) resource.key = key;
    else findKey(resource, items.get(resource) ?? [], catalogue);
  }
}

function planOperations(
  places: Place[],
  accounts: ReadonlyMap<Endpoint, AccountRole>,
  catalogue: Catalogue,
): Map<Endpoint, Behaviour> {
  const behaviours = new Map<Endpoint, Behaviour>();
  const { users } = catalogue;
  for (const [endpoint, role] of accounts) {
    behaviours.set(endpoint, (users && planAccount(endpoint, role, users)) ?? { action: 'static' });
  }
  const planValues = valueLists(catalogue);
  for (const place of places) {
    const resource = catalogue.byPlace.get(place.stop.place);
    for (const endpoint of place.endpoints) {
      let behaviour: Behaviour = planPassword(endpoint, catalogue) ??
        planMine(endpoint, catalogue) ??
        planOnAll(endpoint, catalogue) ??
        (resource && planRest(endpoint, place, resource, catalogue)) ??
        planOnRow(endpoint, place, catalogue) ??
        planValues(endpoint) ?? { action: 'static', answerAt: pointerTo(endpoint.answer) };
      const isFixedList = endpoint.answer.isList && endpoint.verb === 'read' && !behaviour.list;
      if (isFixedList && behaviour.action !== 'get') {
        behaviour = { ...behaviour, ...planList(endpoint, undefined, catalogue) };
      }
      // Creating a user with a password is how one registers.
      if (
        users &&
        behaviour.action === 'create' &&
        resource === users &&
        credentialsOf(endpoint).password
      ) {
        const { slots, credentials } = planAccount(endpoint, 'register', users) ?? {};
        behaviour = { ...behaviour, slots, credentials };
      }
      behaviours.set(endpoint, behaviour);
    }
  }
  return behaviours;
}

/** Where the token travels. A sign-in whose answer has no place for one sets a cookie. */
function carriersOf(
  { securitySchemes }: ApiDocument,
  behaviours: Map<Endpoint, Behaviour>,
): Pick<SignInPlan, 'cookie' | 'header'> {
  const schemes = [...securitySchemes.values()];
  const keyIn = (part: string): string | undefined =>
    schemes.find((it) => it.type === 'apiKey' && it.in === part && /^[\w.-]+$/.test(it.name ?? ''))
      ?.name;
  const signIns = [...behaviours.values()].filter(({ action }) => action === 'sign-in');
  const isTokenless = signIns.some(({ slots, headers }) => !slots && !headers);
  const usesAuthorization = schemes.some(
    (it) => it.type !== 'apiKey' || /^authorization$/i.test(it.name ?? ''),
  );
  return {
    cookie: keyIn('cookie') ?? (isTokenless ? 'session' : undefined),
    header: usesAuthorization ? undefined : keyIn('header'),
  };
}
