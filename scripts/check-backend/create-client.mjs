import { createSampler } from './create-sampler.mjs';
import { createValidator } from './create-validator.mjs';
import { findOddities } from './find-oddities.mjs';

const PLACEHOLDER =
  /^(?:string\d*|str|text|foo|bar|example|sample|value|todo|x+|user@example\.com|lorem ipsum.*)$/is;

const isJson = (type) => /json|\*\/\*/.test(type);

/** Calls operations over HTTP, and keeps a tally of what the answers are worth. */
export function createClient(origin, { deref }) {
  const validate = createValidator(deref);
  const sampler = createSampler(deref);
  const tally = { answers: 0, invalid: [], refused: [], strings: 0, placeholders: [], odd: [] };

  function countStrings(value, where) {
    if (typeof value === 'object' && value) {
      for (const [key, it] of Object.entries(value)) countStrings(it, `${where}/${key}`);
    } else if (typeof value === 'string') {
      tally.strings++;
      if (PLACEHOLDER.test(value)) tally.placeholders.push(`${where} is ${JSON.stringify(value)}`);
    }
  }

  function faultsOf(declared, response, text) {
    const missing = Object.entries(declared.headers).filter(
      ([name, it]) => deref(it)?.required && !/cookie/i.test(name) && !response.headers.has(name),
    );
    if (missing.length) return [`lacks the header ${missing[0][0]}`];
    const types = Object.keys(declared.content);
    if (!types.length || [204, 304].includes(response.status)) return [];
    const sent = response.headers.get('content-type')?.split(';')[0] ?? 'nothing';
    const type =
      types.find((it) => it.split(';')[0] === sent) ?? types.find((it) => it.includes('*'));
    const schema = declared.content[type ?? types[0]]?.schema;
    if (!type) return schema && Object.keys(schema).length ? [`has the content type ${sent}`] : [];
    if (!schema || !/[/+]json$/.test(sent) || deref(schema)?.format === 'binary') return [];
    return text ? validate(schema, JSON.parse(text)) : ['has no body'];
  }

  function judge(operation, response, text, body, mayRefuse) {
    const { status } = response;
    const { responses } = operation;
    const what = `${operation.method} ${operation.path} ${status}`;
    const hasSuccess = Object.keys(responses).some((key) => /^[23]/.test(key));
    // Where `default` is the only success, it says nothing of errors.
    const fallback = hasSuccess || status < 400 ? responses.DEFAULT : undefined;
    const declared = responses[status] ?? responses[`${String(status)[0]}XX`] ?? fallback;
    if (status >= 400 && !mayRefuse) tally.refused.push(`${what} ${text.slice(0, 200)}`);
    // Few documents list their 404, and it has no schema to break.
    if (!declared && status >= 400 && status < 500) return;
    tally.answers++;
    const undeclared = hasSuccess || status >= 500 ? ['is not declared'] : [];
    const faults = declared ? faultsOf(declared, response, text) : undeclared;
    if (faults.length) tally.invalid.push(`${what} ${faults.slice(0, 3).join('; ')}`);
    // Other answers repeat what the checker sent.
    if (operation.method !== 'GET') return;
    countStrings(body, what);
    for (const oddity of findOddities(body, what)) tally.odd.push(oddity);
  }

  /** Required parameters that `params` or `query` lack get a plain value. */
  async function call(operation, { params = {}, query = {}, body, mayRefuse } = {}) {
    const valueOf = (parameter) => sampler.sample(parameter?.schema ?? { type: 'integer' });
    const path = operation.path.replace(/\{([^}]+)\}/g, (_, name) =>
      encodeURIComponent(
        params[name] ?? valueOf(operation.parameters.find((it) => it.name === name)),
      ),
    );
    const url = new URL(origin + path);
    const headers = {};
    for (const parameter of operation.parameters.filter((it) => it.required)) {
      const value = valueOf(parameter);
      if (parameter.in === 'header') headers[parameter.name] = String(value);
      if (parameter.in !== 'query') continue;
      const isObject = typeof value === 'object' && !Array.isArray(value);
      for (const [name, it] of Object.entries(isObject ? {} : { [parameter.name]: value }))
        url.searchParams.set(name, it);
    }
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);

    const { type, schema } = bodyOf(operation) ?? {};
    const sent = type ? encode(type, body ?? sampler.sample(schema), headers) : undefined;
    const { method } = operation;
    const response = await fetch(url, {
      method,
      headers,
      body: method === 'GET' ? undefined : sent,
      redirect: 'manual',
    });
    const text = await response.text();
    const answer =
      text && /[/+]json(?:;|$)/.test(response.headers.get('content-type'))
        ? JSON.parse(text)
        : undefined;
    judge(operation, response, text, answer, mayRefuse);
    return {
      ok: response.ok,
      status: response.status,
      body: answer,
      text,
      headers: response.headers,
    };
  }

  return { call, tally, ...sampler };
}

/** The request body that the checker sends: JSON if the operation takes it. */
export function bodyOf({ body }) {
  const types = Object.keys(body);
  const type = types.find((it) => it === 'application/json') ?? types.find(isJson) ?? types[0];
  return (
    type && { type: type.includes('*') ? 'application/json' : type, schema: body[type]?.schema }
  );
}

function encode(type, value, headers) {
  if (!/form/.test(type)) {
    headers['content-type'] = type;
    return isJson(type) || !(value instanceof Blob || typeof value === 'string')
      ? JSON.stringify(value, (_, it) => (it instanceof Blob ? 'Y2hlY2s=' : it))
      : value;
  }
  const form = type.startsWith('multipart') ? new FormData() : new URLSearchParams();
  for (const [name, field] of Object.entries(value)) {
    for (const it of [field].flat())
      form.append(name, typeof it === 'object' && !(it instanceof Blob) ? JSON.stringify(it) : it);
  }
  return form;
}
