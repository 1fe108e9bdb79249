import type { Plugin } from 'esbuild';
import { isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import { HOST } from './served-output';

/** The server's own copies: `inject()` and `instanceof` need there to be one. */
const SHARED = /^(ngx-mock-router|rxjs|@angular\/(core|common))(\/|$)/;
const INSTALLED = /[\\/]node_modules[\\/].*\.[cm]?js$/;
const NAMESPACE = 'host';

type Exports = Record<string, unknown>;

/**
 * Leaves packages to Node, and hands their exports to the bundle, which so needs no `import`.
 *
 * @param modules Gets each that the bundle uses. Those that it has already stand in for a package.
 */
export function hostModules(modules: Map<string, Exports>): Plugin {
  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === NAMESPACE) return undefined;
        if (modules.has(path) || SHARED.test(path)) return { path, namespace: NAMESPACE };
        const found = isBuiltin(path)
          ? undefined
          : await build.resolve(path, { kind, resolveDir, pluginData: NAMESPACE });
        if (found && !INSTALLED.test(found.path)) return undefined;
        if (kind === 'require-call') return { path: found?.path ?? path, external: true };
        return { path: found ? pathToFileURL(found.path).href : path, namespace: NAMESPACE };
      });

      build.onLoad({ filter: /^/, namespace: NAMESPACE }, async ({ path }) => {
        const exports = modules.get(path) ?? withCommonJsNames(await import(path));
        modules.set(path, exports);
        const lines = Object.keys(exports).map((name, i) => {
          const quoted = JSON.stringify(name);
          return `const e${i} = /* @__PURE__ */ get(${quoted}); export { e${i} as ${quoted} };`;
        });
        const get = `const get = (name) => ${HOST}.modules.get(${JSON.stringify(path)})[name];`;
        return { contents: [get, ...lines].join('\n') };
      });
    },
  };
}

/** An app's bundler finds every export of a CommonJS package, and Node only the plain ones. */
function withCommonJsNames(exports: Exports): Exports {
  const whole = exports['default'];
  const hasNames =
    typeof whole === 'function' || (typeof whole === 'object' && !Array.isArray(whole));
  return hasNames && Object.keys(exports).length < 3 ? { ...whole, ...exports } : exports;
}
