import { inject } from '@angular/core';
import { CollectionRegistry } from '../state/collection-registry';
import type { MockCollectionAction } from '../contract/mock-collection';
import { show } from '../contract/mock-error';
import type { MockHandler } from '../contract/mock-handler';
import type { MockRequest } from '../contract/mock-request';
import { andThen } from '../replies/parse-request';
import { reply } from '../replies/reply';
import { type Id, isId, type Row } from '../state/check-rows';
import { Page } from '../state/page';
import { type CollectionSource, type CollectionStore, StoreRegistry } from './collection-store';
import { freezeRow, mergeRows } from './copy-row';
import { isBlank } from './create-handle';
import { listRows } from './list-rows';
import { openStore } from './open-store';
import { objectBody, parsePatch, parseReplacement, parseWrite } from './parse-write';
import type { Scope } from './scope';

/** @param idParam The path parameter that holds a row's id. */
export function restHandlers(
  source: CollectionSource,
  scope: Scope,
  idParam: string,
): Record<MockCollectionAction, MockHandler> {
  const { name, key, options } = source;
  const open = (): CollectionStore => openStore(source, inject<StoreRegistry>(CollectionRegistry));
  const find = (store: CollectionStore, request: MockRequest): Row => {
    const id = request.pathParams[idParam];
    const row = store.table.rows.get(id);
    if (row && scope.holds(row, request)) return row;
    throw reply(404, { message: `"${name}" has no row whose ${key} is ${show(id)}.` });
  };
  const identityOf = (row: Row): Row =>
    Object.fromEntries([key, ...scope.names].map((field) => [field, row[field]]));

  return {
    list: (request) => {
      const { data, fields } = open();
      fields.checkScope(scope.names);
      const rows = scope.names.length ? data.filter((row) => scope.holds(row, request)) : data;
      return listRows(rows, (path) => fields.filtersBy(path), request.searchParams, options);
    },
    get: (request) => find(open(), request),
    create: (request) => {
      const store = open();
      const body = objectBody(request);
      const id = body[key];
      if (!isBlank(id) && !isId(id)) {
        throw reply(400, { message: `"${key}" must be a string or a number.` });
      }
      const scoped = scope.fieldsFor(store, body, request);
      const known = (): Row => ({ ...scoped, [key]: isId(id) ? id : sampleId(store, body) });
      const listUrl = listUrlOf(request);
      return andThen(parseWrite(options.schema, body, known), (parsed) => {
        // A schema may convert the id that was sent, or strip it.
        const given = isId(id) ? ((parsed[key] ?? id) as Id) : undefined;
        if (given !== undefined && store.handle.has(given)) {
          throw reply(409, {
            message: `"${name}" already has a row whose ${key} is ${show(given)}.`,
          });
        }
        const row = store.handle.insert(
          mergeRows(store.fields.withDates(parsed), scoped, { [key]: given }),
        );
        return reply(201, row, { Location: `${listUrl}/${encodeURIComponent(row[key] as Id)}` });
      });
    },
    // Both find the row again after the schema, since it may have changed while that was awaited.
    replace: (request) => {
      const store = open();
      const known = identityOf(find(store, request));
      return andThen(parseReplacement(options.schema, objectBody(request), known), (parsed) => {
        const fields = store.fields.withDates(parsed, find(store, request));
        return store.put(freezeRow(mergeRows(known, fields, known)));
      });
    },
    update: (request) => {
      const store = open();
      const row = find(store, request);
      const known = identityOf(row);
      return andThen(parsePatch(source, row, objectBody(request), known), (parsed) => {
        const current = find(store, request);
        return store.put(
          freezeRow(mergeRows(current, store.fields.withDates(parsed, current), known)),
        );
      });
    },
    remove: (request) => {
      const store = open();
      store.remove(String(find(store, request)[key]));
    },
  };
}

/** An id like the one that a new row will get, for a schema to see. It uses none up. */
function sampleId({ table, source }: CollectionStore, row: Row): Id {
  const { idLike, nextId: next } = table;
  return idLike ?? source.options.generateId?.({ next, random: Math.random, row }) ?? next;
}

/** With the origin only where the request named one. */
function listUrlOf({ url }: MockRequest): string {
  const { origin, pathname } = inject(Page).locate(url);
  return (/^([a-z][\w+.-]*:)?\/\//i.test(url) ? origin : '') + pathname.replace(/\/+$/, '');
}
