import { loadOnDemand } from './load-on-demand';

export const yamlLibrary = loadOnDemand<typeof import('js-yaml')>('js-yaml');
