export { type Drift, type DriftOptions, findDrift } from './drift/find-drift';
export { type DevtoolsOptions, withDevtools } from './with-devtools';
