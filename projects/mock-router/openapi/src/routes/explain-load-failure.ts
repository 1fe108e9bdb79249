/** Node's words for an `import()` that Jest cannot run name a flag, which is not the remedy. */
export function explainLoadFailure(error: unknown): never {
  const { code } = Object(error) as { code?: unknown };
  if (code !== 'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING_FLAG') throw error;
  throw new Error(
    "[mock-router] This Jest set-up cannot run a package's import(), which a backend from OpenAPI needs. " +
      'Use jest-preset-angular 15 or later, or add the transform in docs/testing.md.',
    { cause: error },
  );
}
