// The checker reads documents by itself, so that a fault of the product's reader cannot hide.
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];

/** The operations of a document, and `deref`, which follows the `$ref` of any part of it. */
export function loadDocument(file) {
  const roots = new Map();
  const origins = new WeakMap();

  function open(path) {
    if (roots.has(path) || !existsSync(path)) return roots.get(path);
    const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
    const root = /^\s*\{\s*"/.test(text)
      ? JSON.parse(text)
      : load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
    const mark = (value) => {
      if (typeof value !== 'object' || !value || origins.has(value)) return;
      origins.set(value, path);
      Object.values(value).forEach(mark);
    };
    mark(root);
    roots.set(path, root);
    return root;
  }

  function deref(part) {
    if (typeof part?.$ref !== 'string') return part;
    const [address, pointer = ''] = part.$ref.split('#').map(decodeURIComponent);
    const from = origins.get(part);
    const steps = pointer.split('/').slice(1);
    const top = open(address ? resolve(dirname(from), address) : from);
    return deref(
      steps.reduce((it, step) => it?.[step.replaceAll('~1', '/').replaceAll('~0', '~')], top),
    );
  }

  const root = open(resolve(file));
  const operations = Object.entries(root.paths ?? {}).flatMap(([path, listed]) => {
    const item = deref(listed) ?? {};
    return METHODS.filter((method) => item[method]).map((method) => ({
      method: method.toUpperCase(),
      path: basePath(root) + path,
      ...readOperation(deref(item[method]), item, deref),
    }));
  });
  return { operations, deref };
}

function basePath({ basePath, servers: [server] = [] }) {
  const url = server?.url.replace(/\{(\w+)\}/g, (_, name) => server.variables?.[name]?.default);
  return new URL(basePath ?? url ?? '/', 'http://localhost').pathname.replace(/\/$/, '');
}

function readOperation(operation, item, deref) {
  const parameters = [...(operation.parameters ?? []), ...(item.parameters ?? [])]
    .map(deref)
    .filter(Boolean)
    .map((it) => ({ ...it, schema: it.schema ?? it }));
  const contentOf = (holder) =>
    holder?.content ?? (holder?.schema ? { 'application/json': holder } : {});
  const responses = Object.entries(operation.responses ?? {}).map(([key, it]) => [
    key.replace(/ .*/, '').toUpperCase(),
    { content: contentOf(deref(it)), headers: deref(it)?.headers ?? {} },
  ]);
  const body = deref(operation.requestBody) ?? parameters.find((it) => it.in === 'body');
  return { parameters, body: contentOf(body), responses: Object.fromEntries(responses) };
}
