import { HttpResponse } from '@angular/common/http';
import type { MockCollectionAction } from '../../contract/mock-collection';
import { isPending } from '../../replies/parse-request';
import { type Id, isId, type Row } from '../../state/check-rows';
import { Page } from '../../state/page';
import type { Call } from '../queries/call';
import { planRemoval } from '../relations/plan-removal';
import { mergeRows } from '../rows/copy-row';
import { refusal } from '../store/refusal';
import { answerWithList, answerWithRow, resume, wrapperOf } from './answer';
import { findRow, notFound } from './find-row';
import { readBody } from './read-body';
import { changeRow, createRow } from './write-row';

/** `empty` is the list without its rows. */
export type Action = MockCollectionAction | 'empty';

/** @param pathId The id in the request's path, if there is one. */
export function runAction(call: Call, asked: Action, pathId: string | undefined): unknown {
  const { endpoint, request, context, store, scope } = call;
  const { before, upsert } = endpoint.options;
  const isList = asked === 'list' || asked === 'empty';
  const mayExist = !isList && (asked !== 'create' || !!upsert?.includes('POST'));
  const id = mayExist ? idOf(call, asked, pathId) : undefined;
  const find = (): Row | undefined => (mayExist ? findRow(call, id) : undefined);
  const row = find();
  const action = isList ? 'list' : actionFor(call, asked, row);

  const early = before?.({ action, row }, request, context) as unknown;
  return resume(store.registry.injector, early, (result) => {
    if (result instanceof HttpResponse) throw result;
    if (scope.missing) throw refusal(404, scope.missing);
    if (action === 'list') return answerWithList(call, asked === 'empty');
    if (action === 'create') return create(call, asked === 'create' ? pathId : id);

    const existing = (): Row => {
      const found = action === 'get' && !isPending(early) ? row : find();
      if (!found) throw notFound(call, id);
      return found;
    };
    const respond = (stored: Row): unknown => answerWithRow(call, action, stored);
    const current = existing();
    if (action === 'get') return respond(current);
    if (action !== 'remove')
      return changeRow(call, existing, bodyOf(call), action === 'update', respond);
    const remove = planRemoval(store, current);
    // The answer comes first, since it may show the row with the relations that go with it.
    const answer = respond(current);
    remove();
    return answer;
  });
}

/** With `upsert`, the row decides between creating and replacing. */
function actionFor(call: Call, asked: MockCollectionAction, row?: Row): MockCollectionAction {
  if (asked === 'create') return row ? 'replace' : asked;
  const creates = asked === 'replace' && !row && call.endpoint.options.upsert?.includes('PUT');
  return creates ? 'create' : asked;
}

/** Where the path has no id, a write has it in its body, and a GET or DELETE in its query. */
function idOf(call: Call, action: Action, pathId: string | undefined): unknown {
  const { endpoint, request, context } = call;
  const { single } = endpoint.options;
  if (single) return single === true ? undefined : single(request, context);
  if (pathId !== undefined) return pathId;
  const isRead = action === 'get' || action === 'remove';
  const inQuery = request.searchParams.get(endpoint.key) ?? undefined;
  if (isRead && (inQuery !== undefined || request.body == null)) return inQuery;
  return bodyOf(call)[endpoint.key] ?? inQuery;
}

function bodyOf({ endpoint, request }: Call): Row {
  return readBody(request, wrapperOf(endpoint.options, 'request'));
}

/** @param id The id that the URL gives the new row. */
function create(call: Call, id: unknown): unknown {
  const { endpoint, store, request } = call;
  const { key } = endpoint;
  const body = bodyOf(call);
  const isOwn = !isId(id) || String(body[key]) === String(id);
  const isNumeric = typeof (store.table.idLike ?? 0) === 'number' && key === store.source.key;
  const typed = isNumeric && String(Number(id)) === id ? Number(id) : id;

  const { origin, pathname } = store.registry.injector.get(Page).locate(request.url);
  // With the origin only where the request named one.
  const here =
    (/^([a-z][\w+.-]*:)?\/\//i.test(request.url) ? origin : '') + pathname.replace(/\/+$/, '');
  return createRow(call, isOwn ? body : mergeRows(body, { [key]: typed }), (row) => {
    const last = `/${encodeURIComponent(row[key] as Id)}`;
    const isItem = endpoint.options.single || (isId(id) && here.endsWith(last));
    return answerWithRow(call, 'create', row, { Location: isItem ? here : here + last });
  });
}
