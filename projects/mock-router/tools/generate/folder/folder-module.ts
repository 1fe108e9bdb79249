import { FOLDER_FORMAT } from '../../../files/src/folder/folder-entry';
import { collect, type Problem, ProblemsError } from '../../io/problem';
import { CodeLinker } from '../code/code-linker';
import { literal } from '../../module/literal';
import type { ModuleOutput } from '../../module/module-output';
import { dataFields } from './data-fields';
import { metaFields } from './meta-fields';
import { nameVariants, withDefaultFirst } from './name-variants';
import { type FolderFile, type FolderRoute, readFolder } from './read-folder';
import type { RoutePath } from './route-path';

const CODE_EXTENSIONS = ['ts', 'js', 'mjs'];

/** The source of the module for a mock folder. Throws a `ProblemsError` with all that is wrong. */
export function folderModule(
  root: string,
  output: ModuleOutput,
): { source: string; count: number } {
  const problems: Problem[] = [];
  const linker = new CodeLinker(root, output, problems);
  const imports: string[] = [];
  const signatures = new Set<string>();
  let hasConditions = false;

  function codeFields(file: FolderFile, route: RoutePath): string {
    const name = `mock${imports.length + 1}`;
    imports.push(`import ${name} from ${linker.link(file.absolute, file.extension)};\n`);
    const params = route.params
      .map(([from], i) => [from, file.route.params[i][1]] as const)
      .filter(([from, names]) => names.join() !== from);
    return `exported: ${name}${optional('params', params.length && Object.fromEntries(params))}`;
  }

  function routeEntry({ files: unordered, descriptions }: FolderRoute): string {
    const files = withDefaultFirst(unordered);
    const names = nameVariants(files);
    const { method, route, absolute } = files[0];
    const signature = `${method} ${route.url}`;
    if (signatures.has(signature)) {
      const message = `Another path also reads as "${signature}". Rename a parameter in one.`;
      problems.push({ file: absolute, message });
    }
    signatures.add(signature);

    hasConditions ||= files.some(({ meta }) => meta?.when ?? meta?.recorded);
    const metas = metaFields(files);
    const entries = files.map((file, i) => {
      const isCode = file.kind === 'mock' && CODE_EXTENSIONS.includes(file.extension);
      const own = collect(problems, () =>
        isCode ? codeFields(file, route) : dataFields(file, output),
      );
      const common = `file: ${literal(file.file)}, names: ${literal(names[i])}, status: ${file.status}`;
      return `    { ${common}${metas[i]}, ${own} },\n`;
    });
    const more =
      optional('shapes', route.shapes) + optional('description', descriptions.join('\n\n'));
    return `  ${literal(signature)}: { files: [\n${entries.join('')}  ]${more} },\n`;
  }

  const entries = readFolder(root, output, problems).map(routeEntry);
  if (problems.length) throw new ProblemsError(problems);
  if (!entries.length) {
    const message = 'The folder has no mocks. Add a file such as api/user.GET.200.json.';
    output.warn({ file: root, message });
  }
  const conditions = hasConditions ? ', ɵconditions' : '';
  // An object, since TypeScript gives up on the type of an array of thousands of literals.
  const source =
    `import type { MockRoute } from 'ngx-mock-router';\n` +
    `import { ɵfromFolder${conditions} } from 'ngx-mock-router/files';\n${imports.join('')}\n` +
    `// prettier-ignore\n` +
    `export const routes: MockRoute[] = /* @__PURE__ */ ɵfromFolder(${FOLDER_FORMAT}, {\n` +
    `${entries.join('')}}${conditions});\n`;
  return { source, count: entries.length };
}

function optional(key: string, value: unknown): string {
  return value ? `, ${key}: ${literal(value)}` : '';
}
