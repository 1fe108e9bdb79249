import { dump } from 'js-yaml';

const NOUNS = 'order customer invoice product ticket project device course event team'.split(' ');

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ 'application/json': { schema } });
const about = (what) =>
  `Describes ${what}. The server keeps this as it was sent, and checks it against the rules of the ` +
  'account. See the guide for the limits that apply to each plan, and for how to ask for higher ones.';

/** YAML of about 4 kB an operation: five operations to a resource, each with 25 fields and relations. */
export function makeDocument(operations) {
  const problem = {
    type: 'object',
    properties: { status: { type: 'integer' }, detail: { type: 'string' } },
  };
  const document = {
    openapi: '3.0.3',
    info: { title: 'Large', version: '1' },
    paths: {},
    components: { schemas: { Problem: problem } },
  };
  for (let i = 0; i < operations / 5; i++) addResource(document, i);
  return dump(document, { noRefs: true });
}

function nameOf(i) {
  const letters = (i / 10)
    .toString(26)
    .split('.')[0]
    .replace(/./g, (it) => String.fromCharCode(97 + parseInt(it, 26)));
  const noun = NOUNS[i % 10];
  return {
    area: `zone${letters}`,
    noun,
    schema: `Zone${letters}${noun[0].toUpperCase()}${noun.slice(1)}`,
  };
}

function fieldsOf(i) {
  const text = (names, more) => names.split(' ').map((it) => [it, { type: 'string', ...more }]);
  const entries = [
    ...text('name title description city street phone notes category', { maxLength: 200 }),
    ...text('email', { format: 'email' }),
    ...text('website imageUrl', { format: 'uri' }),
    ...text('startsAt dueAt', { format: 'date-time' }),
    ...text('code', { pattern: '^[A-Z]{3}-\\d{4}$' }),
    ...text('status', { enum: ['draft', 'open', 'closed'] }),
    ['price', { type: 'number', minimum: 0 }],
    ['quantity', { type: 'integer' }],
    ['priority', { type: 'integer', nullable: true }],
    ['active', { type: 'boolean' }],
    ['tags', { type: 'array', items: { type: 'string' } }],
    ...(i % 10 ? [[`${nameOf(i - 1).noun}Id`, { type: 'integer' }]] : []),
  ];
  return Object.fromEntries(
    entries.map(([name, it]) => [name, { ...it, description: about(name) }]),
  );
}

function addResource({ paths, components: { schemas } }, i) {
  const { area, noun, schema } = nameOf(i);
  const stamp = { type: 'string', format: 'date-time', readOnly: true };
  const own = { id: { type: 'integer', readOnly: true }, createdAt: stamp, updatedAt: stamp };
  const parent = i % 10 ? { [nameOf(i - 1).noun]: ref(nameOf(i - 1).schema) } : {};
  schemas[`${schema}Fields`] = { type: 'object', required: ['name'], properties: fieldsOf(i) };
  schemas[schema] = {
    allOf: [ref(`${schema}Fields`), { type: 'object', properties: { ...own, ...parent } }],
  };
  schemas[`${schema}Page`] = {
    type: 'object',
    properties: { items: { type: 'array', items: ref(schema) }, total: { type: 'integer' } },
  };

  const failures = [400, 401, 403, 404, 500].map((status) => [
    status,
    { description: about(`the error ${status}`), content: json(ref('Problem')) },
  ]);
  const operation = (verb, status, answer, more) => ({
    operationId: `${verb}${schema}`,
    description: about(`how to ${verb} this resource`),
    ...more,
    responses: {
      [status]: { description: 'Done', ...(answer && { content: json(ref(answer)) }) },
      ...Object.fromEntries(failures),
    },
  });
  const parameter = (name, place, type) => ({
    name,
    in: place,
    required: place === 'path',
    description: about(name),
    schema: { type },
  });
  const query = [
    parameter('page', 'query', 'integer'),
    parameter('limit', 'query', 'integer'),
    parameter('search', 'query', 'string'),
  ];
  const body = { requestBody: { required: true, content: json(ref(`${schema}Fields`)) } };
  paths[`/${area}/${noun}s`] = {
    get: operation('list', 200, `${schema}Page`, { parameters: query }),
    post: operation('create', 201, schema, body),
  };
  paths[`/${area}/${noun}s/{id}`] = {
    parameters: [parameter('id', 'path', 'integer')],
    get: operation('read', 200, schema),
    put: operation('update', 200, schema, body),
    delete: operation('delete', 204),
  };
}
