import { indentJson } from './indent-json';

it('indents JSON as JSON.stringify() does', () => {
  const value = { a: [1, {}, [], { 'b:,': '"{ [x] }\\' }], c: null };
  expect(indentJson(JSON.stringify(value))).toBe(JSON.stringify(value, null, 2));
});

it('indents JSON that is cut off, and keeps a large integer exact', () => {
  expect(indentJson('[9007199254740993,"a, b')).toBe('[\n  9007199254740993,\n  "a, b');
});
