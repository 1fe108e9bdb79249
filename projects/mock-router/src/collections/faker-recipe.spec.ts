import { TestBed } from '@angular/core/testing';
import { readFileSync } from 'node:fs';
import { ModuleKind, ScriptTarget, transpile } from 'typescript';
import { MockCollection } from '../public-api';
import { setUp } from '../testing/set-up';

/** Runs the sample as the manual has it. */
function recipe(): MockCollection<object> {
  const [, source] = /```ts\n(.*?)```/s.exec(readFileSync('docs/starting-rows.md', 'utf8'))!;
  const exports: Record<string, MockCollection<object>> = {};
  const code = transpile(source, { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022 });
  new Function('exports', 'require', code)(exports, jest.requireActual);
  return exports['customers'];
}

it('makes the same believable rows from a seed, on any day', async () => {
  const rowsOf = async (seed: number) => {
    TestBed.resetTestingModule();
    return (await setUp({ routes: [recipe()], seed }).get('/customers')).body;
  };
  const rows = await rowsOf(1);
  expect(new Set(rows.map(({ name }: { name: string }) => name)).size).toBeGreaterThan(990);
  expect(rows[0].email).toMatch(/@example\.(com|net|org)$/);
  expect(rows[0].since).toMatch(/^2025-/);
  expect(await rowsOf(1)).toEqual(rows);
  expect(await rowsOf(2)).not.toEqual(rows);
});
