export { extensionFor as ɵextensionFor } from './names/extension-for';
export { formatFileName as ɵformatFileName } from './names/format-file-name';
export { generalisePath as ɵgeneralisePath } from './names/generalise-path';

export { fromFolder as ɵfromFolder } from './folder/from-folder';
export { conditions as ɵconditions } from './replay/conditions';
export { type MockFile, mockFile } from './folder/mock-file';
export type { FileBody as ɵFileBody } from './folder/file-body';

export { fromConfig } from './config/from-config';
export { fromGeneratedConfig as ɵfromGeneratedConfig } from './config/from-generated-config';

export { fromDb, type MockDb } from './db/from-db';
export type { MockDbOptions } from './db/db-options';
