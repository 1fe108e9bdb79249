import { blankSchema } from '../read/blank-schema';
import type { Json } from '../read/schema';
import { readSchema } from '../read/testing/read-tree';
import { createValues } from './create-values';
import { headerValues } from './header-values';
import { writeBody } from './write-body';

const ROWS: Json = [{ id: 9007199254740993n, name: 'A, "B"' }];

describe('writeBody', () => {
  it.each([
    ['application/x-ndjson', '{"id":9007199254740993,"name":"A, \\"B\\""}\n'],
    ['text/event-stream', 'data: {"id":9007199254740993,"name":"A, \\"B\\""}\n\n'],
    ['text/csv', 'id,name\r\n9007199254740993,"A, ""B"""\r\n'],
    ['application/yaml', '- id: 9007199254740993\n  name: A, "B"\n'],
  ])('writes %s', (type, body) => {
    expect(writeBody({ type, examples: [] }, ROWS)).toBe(body);
  });

  it("writes XML by the schema's names, and text as text", () => {
    const tags = { type: 'array', xml: { wrapped: true }, items: { xml: { name: 'tag' } } };
    const schema = readSchema({
      xml: { name: 'pet' },
      properties: { id: { xml: { attribute: true } }, tags },
    });
    expect(writeBody({ type: 'text/xml', schema, examples: [] }, { id: 1, tags: ['<a>'] })).toBe(
      '<pet id="1">\n  <tags>\n    <tag>&#60;a&#62;</tag>\n  </tags>\n</pet>\n',
    );
  });

  it.each([
    ['image/png', '\x89PNG'],
    ['application/octet-stream', '\x89PNG'],
    ['application/pdf', '%PDF'],
    ['application/zip', 'PK\x05\x06'],
  ])('gives a file of the type %s', (type, start) => {
    expect(Buffer.from(writeBody({ type, examples: [] }, null)).toString('latin1', 0, 4)).toBe(
      start,
    );
  });
});

describe('headerValues', () => {
  it('gives each declared header one line, and leaves the transport alone', () => {
    const header = (name: string, ...examples: Json[]) => ({
      name,
      required: true,
      schema: { ...blankSchema('string'), examples },
    });
    const headers = [
      header('X-Note', 'a\r\nSet-Cookie: b'),
      header('Retry-After'),
      header('Content-Length'),
    ];
    expect(headerValues(createValues(), { key: '200', status: 200, headers, content: [] })).toEqual(
      {
        'X-Note': 'a Set-Cookie: b',
        'Retry-After': '30',
      },
    );
  });
});
