export { generalisePath as ɵgeneralisePath } from './names/generalise-path';
export { nameFiles as ɵnameFiles } from './write/name-files';
export type { FolderMock as ɵFolderMock } from './write/folder-mock';

export { isSecretName as ɵisSecretName } from './credentials/is-secret-name';
export {
  type Redact as ɵRedact,
  withoutSecrets as ɵwithoutSecrets,
} from './credentials/without-secrets';

export { bodyValue as ɵbodyValue } from './replay/body-value';
export { formValue as ɵformValue } from './replay/form-value';
export type { RecordedCall as ɵRecordedCall } from './recording/recorded-call';
export { redactCalls as ɵredactCalls } from './recording/redact-calls';
export { toRecordedMocks as ɵtoRecordedMocks } from './recording/to-recorded-mocks';
export { whyUnwritable as ɵwhyUnwritable } from './recording/why-unwritable';

export { fromFolder as ɵfromFolder } from './folder/from-folder';
export { conditions as ɵconditions } from './replay/conditions';
export { type MockFile, mockFile } from './folder/mock-file';
export type { FileBody as ɵFileBody } from './folder/file-body';

export { fromConfig } from './config/from-config';
export { fromGeneratedConfig as ɵfromGeneratedConfig } from './config/from-generated-config';

export { fromDb, type MockDb } from './db/from-db';
export type { MockDbOptions } from './db/db-options';

// Released, so they stay, though no other entry point imports them.
export { extensionFor as ɵextensionFor } from './names/extension-for';
export { formatFileName as ɵformatFileName } from './names/format-file-name';
