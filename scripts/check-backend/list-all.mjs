import { rowsIn } from './search-json.mjs';

const MOST_PAGES = 12;

/** The rows of every page of a list, by whichever common paging parameters it declares. */
export async function listAll(client, list, params) {
  const declared = list.parameters
    .filter((it) => it.in === 'query')
    .flatMap((it) => {
      const inner = Object.entries(client.flatten(it.schema).properties);
      return inner.length ? inner.map(([name, schema]) => ({ name, schema })) : [it];
    });
  const named = (pattern) => declared.find((it) => pattern.test(it.name.replace(/[_$-]/g, '')));
  const size = named(/^(?:limit|size|pagesize|perpage|take|top|maxresultcount)$/i);
  const offset = named(/^(?:offset|skip|skipcount)$/i);
  const page = named(/^(?:page|pagenumber|pageindex|pageno)$/i);

  const query = size
    ? { [size.name]: Math.min(client.flatten(size.schema).maximum ?? 100, 100) }
    : {};
  const rows = new Map();
  const take = ({ body }) => {
    const before = rows.size;
    for (const row of rowsIn(body)) rows.set(JSON.stringify(row), row);
    return rows.size - before;
  };
  const answer = await client.call(list, { params, query });
  take(answer);
  const cursor = named(/^(?:cursor|after|pagetoken)$/i);
  for (let i = 1, last = answer; i < MOST_PAGES && last.ok && (offset || page || cursor); i++) {
    const token = /"(?:next|end)_?(?:cursor|page_?token)":"([^"]+)"/i.exec(last.text)?.[1];
    const next = offset
      ? { [offset.name]: rows.size }
      : page
        ? { [page.name]: i }
        : { [cursor.name]: token };
    if (!Object.values(next)[0]) break;
    last = await client.call(list, { params, query: { ...query, ...next }, mayRefuse: true });
    // Page 1 may be the first again.
    if (!take(last) && (i > 1 || !page)) break;
  }
  return { ...answer, rows: [...rows.values()] };
}
