import type { Injector } from '@angular/core';
import type { MockCollectionHandle, MockContext } from 'ngx-mock-router';
import type { ApiData, Row } from '../plan/api-data';
import { own } from '../plan/is-record';
import type { Plan } from '../plan/plan';
import type { FieldRule, Reference } from '../plan/resource-plan';
import type { Collections } from './create-collections';

export type Key = string | number;

/** The rows of every resource, as one request sees them. */
export class Store {
  constructor(
    readonly plan: Plan,
    readonly data: ApiData,
    readonly collections: Collections,
    readonly context: MockContext,
    readonly injector: Injector,
    private readonly findUser: () => Row | undefined,
  ) {}

  rows(resource: string): MockCollectionHandle<Row> {
    return this.context.collection(this.collections[resource]);
  }

  keyOf(resource: string, row: Row): Key {
    return row[this.plan.resources[resource].key] as Key;
  }

  rule(resource: string, field: string): FieldRule | undefined {
    return own(this.plan.resources[resource].fields, field);
  }

  reference(resource: string, field: string): Reference {
    return this.rule(resource, field) as Reference;
  }

  /** The row whose field has this value, which a URL may have turned into text. */
  find(resource: string, value: unknown, field?: string): Row | undefined {
    if (value == null) return undefined;
    const rows = this.rows(resource);
    if (!field || field === this.plan.resources[resource].key) return rows.findById(value as Key);
    return rows.first((row) => holds(row[field], value));
  }

  /** The rows that a row's reference leads to. */
  referredTo(resource: string, row: Row, via: string): Row[] {
    const { to } = this.reference(resource, via);
    return [row[via]]
      .flat()
      .map((key) => this.find(to, key))
      .filter((it) => it !== undefined);
  }

  /** The rows of `resource` whose reference leads to this key. */
  referring(resource: string, via: string, key: Key): Row[] {
    const { many } = this.reference(resource, via);
    return this.rows(resource).where(many ? (row) => holds(row[via], key) : { [via]: key });
  }

  /** Who is signed in, or else the first user. */
  user(): Row | undefined {
    const users = this.plan.signIn?.users;
    return users === undefined ? undefined : (this.findUser() ?? this.rows(users).first());
  }

  /** What stands for the current user in a list of marks, also in an API without users. */
  userKey(): Key {
    const user = this.user();
    return user && this.plan.signIn ? this.keyOf(this.plan.signIn.users, user) : 0;
  }
}

/** Whether a field is this key, or a list with it. */
export function holds(field: unknown, key: unknown): boolean {
  return [field].flat().some((item) => item != null && String(item) === String(key));
}
