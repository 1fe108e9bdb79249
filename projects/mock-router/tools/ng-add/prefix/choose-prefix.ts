import type { Tree } from '@angular-devkit/schematics';
import type { ApiDocument } from '../../openapi/read/api-document';
import type { App } from '../workspace/find-app';
import { fromDocument } from './from-document';
import { fromEnvironment } from './from-environment';
import { fromProxyConfig } from './from-proxy-config';
import { Prefix } from './prefix';
import { prefixCode } from './prefix-code';

/** The prefix of `--prefix`, or else the likeliest one, with the words that say so. */
export function choosePrefix(
  tree: Tree,
  app: App,
  given: string | undefined,
  document?: ApiDocument,
): { prefix: Prefix; account: string } {
  const [environment, ...otherUrls] = fromEnvironment(tree, app);
  const [proxy] = fromProxyConfig(tree, app);
  // The environment has what the app sends, which a proxy may only cover in part.
  const ranked = environment?.prefix.isVague ? [proxy, environment] : [environment, proxy];
  const [found, ...others] = [
    ...ranked,
    ...otherUrls,
    ...(document ? fromDocument(tree, app, document) : []),
  ].filter(Boolean);

  if (given !== undefined || !found) {
    const prefix = parse(given ?? 'api');
    const reason =
      given === undefined ? ', since no environment file or proxy config names one' : '';
    return { prefix, account: `The prefix is ${show(prefix)}${reason}.` };
  }
  const { prefix, source } = found;
  const follows = `${prefixCode(app, prefix).expression}, so that it follows each build. In development that is ${show(prefix)}`;
  const passedOver = others
    .filter((other) => other.prefix.value !== prefix.value)
    .slice(0, 3)
    .map((other) => `${show(other.prefix)}, from ${other.source}`);
  const also = passedOver.length ? ` Also found: ${passedOver.join('; ')}.` : '';
  return {
    prefix,
    account: `The prefix is ${prefix.setting ? follows : show(prefix)}, from ${source}.${also}`,
  };
}

function show({ value }: Prefix): string {
  return value ? `"${value}"` : 'empty';
}

function parse(text: string): Prefix {
  const prefix = Prefix.parse(text);
  if (prefix) return prefix;
  // Git Bash turns "/api" into a path on the disk.
  const hint = /^[a-z]:[/\\]/i.test(text) ? ' Leave out the first slash.' : '';
  throw new Error(
    `[mock-router] --prefix is ${JSON.stringify(text)}. Use a plain path or URL, such as api or ` +
      `https://api.example.com/v1, with no parameter, wildcard or query.${hint}`,
  );
}
