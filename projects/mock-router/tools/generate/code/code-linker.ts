import { existsSync, statSync } from 'node:fs';
import { dirname, extname, relative, resolve, sep } from 'node:path';
import { collect, type Problem, problemAt } from '../../io/problem';
import { encodingOf, readBytes, readText } from '../../io/read-text';
import { checkJson } from '../../io/check-json';
import { literal } from '../../module/literal';
import { HEADER, importPath, type ModuleOutput } from '../../module/module-output';
import { checkExport, findEncodedReturn } from './check-export';
import { type Code, type Import, importsOf, parseCode } from './parse-code';

const NODE_ONLY = /^(?:node:|(?:fs|path|os|https?|net|child_process|mockaton)(?:\/|$))/;
const ENDINGS = ['', '.ts', '.js', '.mjs', '.json', '/index.ts', '/index.js', '/index.mjs'];

/**
 * Makes mocks in code importable by the generated module. TypeScript is imported where it is.
 * JavaScript, which a stock app and Jest do not compile, is copied into an unchecked TypeScript
 * file, along with the JavaScript and JSON that it imports.
 */
export class CodeLinker {
  private readonly copies = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly output: ModuleOutput,
    private readonly problems: Problem[],
  ) {}

  /** Checks a mock, and gives the quoted specifier for it. */
  link(file: string, extension: string, isTransform: boolean): string {
    const isTypeScript = extension === 'ts';
    const code = parseCode(file, readText(file), isTypeScript);
    if (!isTransform) {
      this.problems.push(...checkExport(file, code));
      findEncodedReturn(file, code).forEach((warning) => this.output.warn(warning));
    }
    if (!isTypeScript || !this.isImportable(file)) {
      return importPath(this.output.file, this.copy(file, isTypeScript, code));
    }
    importsOf(code).forEach((found) => this.refuseNodeOnly(file, code, found));
    return importPath(this.output.file, file);
  }

  /** Bundlers give `?`, `#` and `!` a meaning, and Jest would take a `.js` file of the same name. */
  private isImportable(file: string): boolean {
    return (
      /^[^?#!\\]*\.ts$/.test(this.nameOf(file)) &&
      !['.js', '.mjs'].some((ending) => existsSync(file.replace(/\.ts$/, ending))) &&
      encodingOf(readBytes(file)) === 'utf-8'
    );
  }

  private copy(file: string, isTypeScript: boolean, parsed?: Code): string {
    const known = this.copies.get(file);
    if (known) return known;
    const part = this.output.partPath('code', this.nameOf(file));
    this.copies.set(file, part);
    collect(this.problems, () => {
      const source =
        extname(file).toLowerCase() === '.json'
          ? jsonModule(file)
          : this.relink(file, part, parsed ?? parseCode(file, readText(file), isTypeScript));
      const origin = `// A copy of ${literal(this.nameOf(file))}.\n`;
      this.output.parts.set(
        part,
        HEADER + origin + (isTypeScript ? '' : '// @ts-nocheck\n') + source,
      );
    });
    return part;
  }

  /** The source, with its relative imports as they read from `part`. */
  private relink(file: string, part: string, code: Code): string {
    const { text } = code.tree;
    let source = '';
    let done = /^#!.*/.exec(text)?.[0].length ?? 0;
    for (const found of importsOf(code)) {
      this.refuseNodeOnly(file, code, found);
      if (!/^\.\.?(?:\/|$)/.test(found.specifier)) continue;
      const target = this.resolve(file, found.specifier);
      if (!target) {
        const message = `There is no file for the import ${literal(found.specifier)}. Mend its path.`;
        this.problems.push(problemAt(file, text, found.start, message));
        continue;
      }
      const linked = target.endsWith('.ts') ? target : this.copy(target, false);
      source += text.slice(done, found.start) + importPath(part, linked.replace(/\.d\.ts$/, '.ts'));
      done = found.attributesEnd;
    }
    const isModule = code.ts.isExternalModule(code.tree);
    return source + text.slice(done) + (isModule ? '' : '\nexport {};\n');
  }

  private resolve(from: string, specifier: string): string | undefined {
    const path = resolve(dirname(from), specifier);
    const candidates = [...ENDINGS, '.d.ts'].map((ending) => resolve(path + ending));
    candidates.push(path.replace(/\.js$/, '.ts'));
    const target = candidates.find((it) => existsSync(it) && statSync(it).isFile());
    for (const file of target ? [target] : candidates) this.output.dependOn(file);
    return target;
  }

  private refuseNodeOnly(file: string, { tree }: Code, found: Import): void {
    if (found.isTypeOnly || !NODE_ONLY.test(found.specifier)) return;
    const message =
      `${literal(found.specifier)} needs Node, and a mock runs in the browser. ` +
      'Take the body from request.body, and read another file with mockFile(). Or run the folder with "mock-router serve".';
    this.problems.push(problemAt(file, tree.text, found.start, message));
  }

  private nameOf(file: string): string {
    return relative(this.root, file).replaceAll(sep, '/').normalize();
  }
}

function jsonModule(file: string): string {
  const text = readText(file);
  checkJson(file, text);
  return `export default JSON.parse(${literal(text || 'null')});\n`;
}
