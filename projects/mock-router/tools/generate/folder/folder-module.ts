import { FOLDER_FORMAT } from '../../../files/src/folder/folder-entry';
import { collect, type Problem, ProblemsError } from '../../io/problem';
import { CodeLinker } from '../code/code-linker';
import { literal } from '../../module/literal';
import type { ModuleOutput } from '../../module/module-output';
import { dataFields } from './data-fields';
import { type FileVariant, isCode, listVariants } from './list-variants';
import { metaFields } from './meta-fields';
import { type FolderRoute, readFolder } from './read-folder';
import type { RoutePath } from './route-path';

/** The source of the module for a mock folder. Throws a `ProblemsError` with all that is wrong. */
export function folderModule(
  root: string,
  output: ModuleOutput,
): { source: string; count: number } {
  const problems: Problem[] = [];
  const linker = new CodeLinker(root, output, problems);
  const imports: string[] = [];
  const imported = new Map<string, string>();
  const signatures = new Set<string>();
  let hasConditions = false;

  function importOf({ file: { absolute, extension }, base }: FileVariant): string {
    const known = imported.get(absolute);
    if (known) return known;
    const name = `mock${imports.length + 1}`;
    const from = output.server ? literal(absolute) : linker.link(absolute, extension, !!base);
    imports.push(`import ${name} from ${from};\n`);
    imported.set(absolute, name);
    return name;
  }

  function codeFields(variant: FileVariant, route: RoutePath): string {
    const { file, base } = variant;
    const name = importOf(variant);
    const transforms = base?.file;
    const exported = output.server?.adapt(name, { status: file.status, transforms }) ?? name;
    if (transforms) return `exported: ${exported}${optional('transforms', transforms)}`;
    const params = route.params
      .map(([from], i) => [from, file.route.params[i][1]] as const)
      .filter(([from, names]) => names.join() !== from);
    return `exported: ${exported}${optional('params', params.length && Object.fromEntries(params))}`;
  }

  function routeEntry({ files: unordered, descriptions }: FolderRoute): string {
    const variants = listVariants(unordered, problems);
    const files = variants.map(({ file }) => file);
    const { method, route, absolute } = files[0];
    const signature = `${method} ${route.url}`;
    if (signatures.has(signature)) {
      const message = `Another path also reads as "${signature}". Rename a parameter in one.`;
      problems.push({ file: absolute, message });
    }
    signatures.add(signature);

    hasConditions ||= files.some(({ meta }) => meta?.when ?? meta?.recorded);
    const metas = metaFields(files);
    const served = variants.map(({ file, names, base }) => ({
      file: file.file,
      variant: names[0] ?? 'default',
      status: (base ?? file).status,
      transforms: base?.file,
    }));
    output.server?.list(method, route.url, served);
    const entries = variants.map((variant, i) => {
      const { file, names } = variant;
      const own = collect(problems, () =>
        isCode(file) ? codeFields(variant, route) : dataFields(file, output),
      );
      const common = `file: ${literal(file.file)}, names: ${literal(names)}, status: ${served[i].status}`;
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
