import { asSent } from './as-sent';

it.each([
  ['Ã© â‚¬', 'text/csv', 6, 'é €'],
  ['Ã© â‚¬', 'text/plain', undefined, 'é €'],
  ['é€', 'text/csv', 2, Buffer.from([0xe9, 0x80])],
  ['é', 'text/csv; charset=utf-8', 5, '\ufeffé'],
  ['a', 'text/csv', 4, '\ufeffa'],
])('%j as %s of %s bytes is restored', (text, type, length, sent) => {
  expect(asSent(text, type, length)).toEqual(sent);
});

it.each([
  ['Ã©', 'text/plain', 4],
  ['Ã©', 'text/plain; charset=utf-8', undefined],
  ['Ã©', 'application/xml', undefined],
  ['Ã© 日本', 'text/plain', undefined],
  ['café', 'text/plain', undefined],
])('%j as %s of %s bytes was read well', (text, type, length) => {
  expect(asSent(text, type, length)).toBe(text);
});
