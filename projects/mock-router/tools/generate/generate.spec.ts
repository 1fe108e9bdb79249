/** @jest-environment node */
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { generate } from './generate';
import { scratch } from './testing/scratch';

const read = (file: string) => fs.readFileSync(file, 'utf8');
const large = (char: string) => JSON.stringify(char.repeat(10_000));

describe('the generated module', () => {
  it('is the same wherever, and in whatever order and Unicode form, the files were saved', () => {
    const a = scratch({
      'b.GET.200.json': large('b'),
      'caf\u00e9.GET.200.js': 'export default 1\n',
    });
    const b = scratch({
      'cafe\u0301.GET.200.js': 'export default 1\r\n',
      'b.GET.200.json': large('b'),
    });
    const [first, second] = [a, b].map(({ run, out, parts }) => {
      run();
      return [read(out), ...fs.readdirSync(parts).map((name) => read(join(parts, name)))];
    });
    expect(first).toHaveLength(3);
    expect(second).toEqual(first);
    expect(a.run().changed).toBe(false);
  });

  it('keeps a large file in a chunk, and removes only its own chunks', () => {
    const { run, write, out, parts } = scratch({ 'a.GET.200.json': large('a') });
    run();
    expect(read(out).length).toBeLessThan(1000);
    fs.writeFileSync(join(parts, 'mine.ts'), 'export {};');
    write({ 'a.GET.200.json': '1' });
    run();
    expect(fs.readdirSync(parts)).toEqual(['mine.ts']);
  });

  it('may lie inside the mock folder', () => {
    const { source } = scratch({ 'a.GET.200.json': large('a') });
    const job = { source, out: join(source, 'index.ts') };
    generate(job);
    expect(generate(job)).toMatchObject({ changed: false, routeCount: 1 });
  });

  it('never replaces a file that a person wrote', () => {
    const { run, out } = scratch({ 'a.txt': '' });
    fs.mkdirSync(dirname(out));
    fs.writeFileSync(out, 'export const mine = 1;');
    expect(run().problems).toEqual([expect.stringContaining('was not generated')]);
    expect(read(out)).toBe('export const mine = 1;');
  });

  it('can be checked without being written', () => {
    const { run, write, out } = scratch({ 'a.txt': '1' });
    run();
    const before = read(out);
    expect(run({ check: true }).problems).toEqual([]);
    write({ 'a.txt': '2' });
    expect(run({ check: true }).problems).toEqual([expect.stringContaining('out of date')]);
    expect(read(out)).toBe(before);
  });
});

describe('bad input', () => {
  it('is reported in one run, by file, line and column, and nothing is written', () => {
    const { run, out } = scratch({
      'a.GET.200.json': '{\r\n  "a": ,\r\n}',
      'b.GET.200.json': '[1\n 2]',
      'c.GET.200.json': '/* note */ x',
      'd.GET.200.json': Buffer.from('\n"café"', 'latin1'),
      'e.GET.200.json': '['.repeat(100_000),
      'f.GET.200.json': "{ 'a': 1 }",
      'good.GET.200.json': large('a'),
    });
    expect(run().problems).toEqual(
      [
        'a.GET.200.json:2:8: Not valid JSON: a value is missing',
        'b.GET.200.json:2:2: Not valid JSON: a "," is missing',
        'c.GET.200.json:1:12: Not valid JSON: "x" is not expected',
        'd.GET.200.json:2:5: This character is not valid UTF-8',
        'e.GET.200.json:1:1001: JSON may nest 1000 deep',
        `f.GET.200.json:1:3: Not valid JSON: "'a'" is not expected here`,
      ].map((start) => expect.stringContaining(start)),
    );
    expect(fs.existsSync(dirname(out))).toBe(false);
  });

  it.each([
    ['user.200.GET.json', 'user.GET.200.json'],
    ['user.404.get.json', 'user.GET.404.json'],
    ['user.GET.20.json', 'user.GET.200.json'],
    ['user.GET.2OO.json', 'user.GET.200.json'],
    ['user.GET.101.json', 'user.GET.200.json'],
    ['user(x).POST.json', 'user(x).POST.200.json'],
    ['user.GET.200', 'user.GET.200.json'],
    ['user.GTE.200.json', 'user.GET.200.json'],
    ['user.DELET.204.empty', 'user.DELETE.204.empty'],
    ['user.GET.200.json.txt', 'user.GET.200.json'],
    ['user.GET.200 copy.json', 'user.GET.200.json'],
    ['my-user_GET_200.json', 'my-user.GET.200.json'],
    ['user.200.M-SEARCH.xml', 'user.M-SEARCH.200.xml'],
    ['user.GET404.json', 'user.GET.404.json'],
    ['GET.200.json', '.GET.200.json'],
    ['.GET.json', '.GET.200.json'],
  ])('includes the near miss %s, with the fix %s', (name, fix) => {
    expect(scratch({ [name]: '1' }).run().problems).toEqual([
      expect.stringContaining(`to "${fix}"`),
    ]);
  });

  it.each([
    ['user.404.json', 'user.GET.404.json'],
    ['user.get.json', 'user.GET.200.json'],
    ['user.FETCH.200.json', 'user.GET.200.json'],
    ['user.200.purge.json', 'user.PURGE.200.json'],
    ['user.GET.md', '.markdown'],
  ])('is only suspected for %s', (name, fix) => {
    const { problems, warnings } = scratch({ [name]: '1', 'a.txt': '' }).run();
    expect([problems, warnings]).toEqual([[], [expect.stringContaining(fix)]]);
  });

  it.each([
    'photo.300.jpg',
    'blog-post-1.html',
    'post.json',
    'get-started.pdf',
    'REPORT-2024.pdf',
    'v1.2.3.zip',
  ])('does not include %s', (name) => {
    expect(scratch({ [name]: '1' }).run()).toMatchObject({
      problems: [],
      warnings: [],
      routeCount: 1,
    });
  });

  it('includes a folder that is too large as a whole', () => {
    const names = [...'abcdef'];
    const { run, source } = scratch(Object.fromEntries(names.map((name) => [name, ''])));
    for (const name of names) fs.truncateSync(join(source, name), 45 * 1024 * 1024);
    expect(run().problems).toEqual([expect.stringContaining('or 250 MB')]);
  });

  it('includes a file past the size limit, a folder past the depth limit and bad links', () => {
    const { run, source } = scratch({ 'big.mp4': '', [`${'d/'.repeat(65)}a.txt`]: '' });
    fs.truncateSync(join(source, 'big.mp4'), 51 * 1024 * 1024);
    fs.symlinkSync(source, join(source, 'loop'), 'junction');
    fs.symlinkSync(join(source, 'gone'), join(source, 'nowhere'), 'junction');
    expect(run().problems.sort()).toEqual(
      ['limit is 50 MB', 'nest 64 deep', 'loop: This link leads', 'nowhere: There is no such'].map(
        (it) => expect.stringContaining(it),
      ),
    );
  });
});
