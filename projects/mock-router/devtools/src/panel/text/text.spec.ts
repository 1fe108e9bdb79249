import { highlight } from './highlight';
import { findMatches, wrapRows } from './text-layout';

const NO_SEARCH = { offsets: [], length: 0, current: 0 };

it('wraps long lines, never inside a surrogate pair, and loses nothing', () => {
  const text = 'abcd\n\nabc🙂ef';
  const starts = wrapRows(text, 4);
  expect(starts.slice(1).map((end, i) => text.slice(starts[i], end))).toEqual([
    'abcd\n',
    '\n',
    'abc🙂',
    'ef',
  ]);
});

it('finds a query as text, in any case', () => {
  expect(findMatches('İ A.( axb a.(', 'a.(')).toEqual([2, 10]);
});

it('colours a string that an earlier row began, and a match across two rows', () => {
  const text = '  "name": "one 2 three",';
  const search = { offsets: [11], length: 5, current: 0 };
  expect(highlight(text, 0, 8, 'json', NO_SEARCH)).toContainEqual({ text: '"name"', kind: 'key' });
  expect(highlight(text, 14, 25, 'json', search)).toEqual([
    { text: ' 2', kind: 'string match current' },
    { text: ' three"', kind: 'string' },
    { text: ',', kind: '' },
  ]);
});
