const NAME = '[\\w$]+';
/** From where a function starts to the end of its parameters, which the groups hold. */
const FUNCTION = `(?:async\\b\\s*)?(?:(?:function\\b\\s*(?:${NAME})?\\s*)?\\(([^)]*)\\)|(${NAME})\\s*=>)`;
const OF_TEXT = 'replace|replaceAll|toUpperCase|toLowerCase|split|trim|slice|concat|length';

/**
 * Whether a module's function takes a mock's text first, as the transforms of early Mockaton do,
 * and not a request. It reads the source as text, since the server has no TypeScript to parse with.
 */
export function isTransform(source: string): boolean {
  const code = source.replace(/^\s*\/\/.*|\/\*[^]*?\*\//gm, '');
  const parameters = parametersOf(code);
  const [first = ''] = parameters;
  if (!new RegExp(`^${NAME}$`).test(first)) return false;
  const it = `(?<![\\w$.])${escape(first)}`;
  const asText = `JSON\\.parse\\(\\s*${it}\\s*[,)]|${it}\\.(?:${OF_TEXT})\\b|${it}\\s*\\+|\\$\\{${it}\\}`;
  if (new RegExp(asText).test(code)) return true;
  const isRequest = /^_*req/i.test(first) || new RegExp(`${it}\\??\\.\\w`).test(code);
  return !isRequest && (parameters.length === 3 || /mock|text/i.test(first));
}

function parametersOf(code: string): string[] {
  const find = (start: string): RegExpExecArray | null => new RegExp(start + FUNCTION).exec(code);
  const [, name = 'default'] = new RegExp(`export\\s+default\\s+(${NAME})`).exec(code) ?? [];
  const found =
    find('export\\s+default\\s*') ??
    find(`\\b(?:const|let|var)\\s+${escape(name)}\\s*=\\s*`) ??
    find(`(?=function\\s+${escape(name)}\\s*\\()`);
  return (found?.[1] ?? found?.[2] ?? '').split(',').flatMap((part) => part.trim() || []);
}

function escape(name: string): string {
  return name.replaceAll('$', '\\$');
}
