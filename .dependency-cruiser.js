// Keeps the imports of the package running one way. See docs/architecture.md.
const PACKAGE = 'projects/mock-router';

/** The folders of the core, from the bottom up. Each imports only from the floors below its own. */
const FLOORS = [
  ['encoding'],
  ['contract'],
  ['routing', 'replies'],
  ['state'],
  ['pipeline'],
  ['control', 'collections', 'middleware', 'schemas', 'streams'],
  ['angular'],
];

const floorRules = FLOORS.flatMap((folders, level) =>
  folders.map((folder) => ({
    name: `${folder}-imports-from-below`,
    from: { path: `^${PACKAGE}/src/${folder}/` },
    to: {
      path: `^${PACKAGE}/`,
      pathNot: `^${PACKAGE}/src/(${[folder, ...FLOORS.slice(0, level).flat()].join('|')})/`,
    },
  })),
);

const rules = [
  { name: 'no-circle-of-files', from: {}, to: { circular: true } },
  { name: 'no-circle-of-folders', scope: 'folder', from: {}, to: { circular: true } },
  // The rule above counts a subfolder as a part of its parent, and so sees no circle between them.
  ...[1, 2, 3].map((depth) => ({
    name: 'no-import-of-a-parent-folder',
    from: { path: `^(${PACKAGE}/.+)${'/[^/]+'.repeat(depth + 1)}$` },
    to: { path: '^$1/[^/]+$' },
  })),
  ...floorRules,
  {
    name: 'every-folder-has-a-floor',
    from: { path: `^${PACKAGE}/src/public-api` },
    to: { pathNot: `^${PACKAGE}/src/(${FLOORS.flat().join('|')})/` },
  },
  {
    name: 'the-core-through-its-exports',
    from: { pathNot: `^${PACKAGE}/src/` },
    to: { path: `^${PACKAGE}/src/`, pathNot: 'public-api\\.ts$' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    includeOnly: `^${PACKAGE}/`,
    exclude: '\\.(spec|type-test)\\.ts$|/(testing|fixtures)/',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
