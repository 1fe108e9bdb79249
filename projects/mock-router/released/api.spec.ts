/** @jest-environment node */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const RELEASED = join(__dirname, 'fixtures/api');
const CURRENT = join(__dirname, '../../../api');

/** The exports of an API report, and the members of its classes and interfaces, inherited too. */
function namesIn(report: string): string[] {
  const code = /```ts\n(.*)```/s.exec(readFileSync(report, 'utf8'))?.[1] ?? '';
  const { statements } = ts.createSourceFile('api.d.ts', code, ts.ScriptTarget.Latest, true);
  const owners = statements.filter((s) => ts.isClassDeclaration(s) || ts.isInterfaceDeclaration(s));
  const membersOf = (name?: string): string[] =>
    owners
      .filter((owner) => owner.name?.text === name)
      .flatMap(({ members, heritageClauses = [] }) => [
        ...[...members].flatMap((member) => member.name?.getText() ?? []),
        ...heritageClauses.flatMap(({ types }) =>
          types.flatMap(({ expression }) => membersOf(expression.getText())),
        ),
      ]);
  const exported = [...code.matchAll(/^export (?:function|class|interface|type|const) ([\wɵ]+)/gm)];
  return exported.flatMap(([, name]) => [name, ...membersOf(name).map((it) => `${name}.${it}`)]);
}

it.each(readdirSync(RELEASED))('%s still has every name of release 0.1.0', (report) => {
  const released = namesIn(join(RELEASED, report));
  expect(released.length).toBeGreaterThan(3);
  expect(namesIn(join(CURRENT, report))).toEqual(expect.arrayContaining(released));
});
