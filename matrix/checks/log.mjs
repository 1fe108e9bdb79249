import assert from 'node:assert/strict';

/** A command that ends well may still warn: of CommonJS, a budget, or an import that it cannot follow. */
export function checkLog(log) {
  assert.doesNotMatch(log, /\b(warning|error)\b/i);
}
