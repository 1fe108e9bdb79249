import { readFiles } from '../setup/read-files.mjs';

export const MARKERS = {
  library: /\[mock-router\]/,
  // Also finds the package's name in 3rdpartylicenses.txt, which lists every bundled package.
  name: /mock-?router/i,
  launcher: /Open the panel/,
  panel: /Copy as curl/,
  'starter mock': /Nobody has that name/,
  'mock in code': /MARKER_IN_CODE/,
  'mock in a folder': /MARKER_IN_FOLDER/,
  'mock in a config': /MARKER_IN_CONFIG/,
  'mock from a document': /MARKER_IN_DOCUMENT/,
};

/** The names of the markers that any file of a build holds. */
export function markersIn(dir) {
  const texts = [...readFiles(dir).values()];
  return Object.keys(MARKERS).filter((name) => texts.some((text) => MARKERS[name].test(text)));
}
