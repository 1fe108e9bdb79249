import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { Build } from '../workspace/build';
import { descendants } from '../workspace/descendants';
import type { App } from '../workspace/find-app';
import { parseFile } from '../workspace/parse-file';
import { Prefix } from './prefix';
import type { Proposal } from './proposal';

/** What the paths that the dev server forwards to a backend start with. */
export function fromProxyConfig(tree: Tree, app: App): Proposal[] {
  const source = proxyConfigs(tree, app)
    .map((path) => parseFile(tree, path))
    .find(Boolean);
  const paths = descendants(source).flatMap(contextsIn).flatMap(pathsOf);
  // Beside the API, a proxy often forwards /oauth2, /images or a socket.
  const apis = paths.filter((path) => path.includes('api'));
  const [first, ...others] = apis.length ? apis : paths;
  if (!source || !first) return [];
  const end = first.findIndex((segment, i) => others.some((path) => path[i] !== segment));
  const prefix = Prefix.parse((end < 0 ? first : first.slice(0, end)).join('/'));
  return prefix ? [{ prefix, source: source.fileName }] : [];
}

/** That of `ng serve` first, then those of its other configurations and of npm scripts. */
function proxyConfigs(tree: Tree, app: App): string[] {
  const others = Object.values(app.targets['serve']?.configurations ?? {});
  const named = [new Build(app, 'serve').options, ...others].flatMap((it) => it?.proxyConfig ?? []);
  const manifest = tree.read(posix.join(app.root, 'package.json'))?.toString() ?? '';
  const flags = manifest.matchAll(/--proxy-?config[= ]+(?:\\"|')?([\w./-]+)/gi);
  const usual = [app.root, app.sourceRoot].flatMap((folder) =>
    ['json', 'js', 'mjs', 'cjs'].map((type) => posix.join(folder, `proxy.conf.${type}`)),
  );
  return [...named, ...[...flags].map(([, path]) => path), ...usual];
}

/** The key of an entry that has a `target`, or the values of a `context`. */
function contextsIn(node: ts.Node): string[] {
  if (!(ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node))) return [];
  const { name, initializer } = node;
  if (/^contexts?$/i.test(nameOf(name))) {
    return descendants(initializer)
      .filter(ts.isStringLiteralLike)
      .map(({ text }) => text);
  }
  if (!ts.isPropertyAssignment(node) || !initializer) return [];
  const isEntry = ts.isObjectLiteralExpression(initializer)
    ? initializer.properties.some((it) => it.name && nameOf(it.name) === 'target')
    : // The entries may share one object. A rewrite's keys are paths too, but hold text.
      nameOf(name).startsWith('/') && !ts.isStringLiteralLike(initializer);
  return isEntry ? [nameOf(name)] : [];
}

function nameOf(name: ts.Node): string {
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) ? name.text : '';
}

/** The plain segments at the start of `/api/**`, `^/api/.*` and each choice of `^/(api|auth)`. */
function pathsOf(context: string): string[][] {
  if (context.startsWith('!')) return [];
  const [, before = context, choices = '', after = ''] =
    /^([^(]*)\((?:\?:)?([\w/|-]+)\)(?!\?)(.*)/.exec(context) ?? [];
  return choices.split('|').flatMap((choice) => {
    const text = `${before}${choice}${after}`.replace(/^\^/, '').replaceAll('\\', '');
    const plain = /^(?:[\w/~-]|\.(?![*+]))*/.exec(text)?.[0] ?? '';
    const segments = plain.split('/').filter(Boolean);
    return segments.length ? [segments] : [];
  });
}
