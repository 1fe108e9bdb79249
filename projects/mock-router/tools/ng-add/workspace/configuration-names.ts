/** Of `build` and of `serve`: with the mocks. */
export const MOCKS = 'mocks';
/** Of `serve`, and of `build` where that needs one: development without the mocks. */
export const NO_MOCKS = 'no-mocks';
/** Of `build`: brings the mocks to `ng serve` where its own build may be the one that is deployed. */
export const SERVE_MOCKS = 'serve-mocks';
