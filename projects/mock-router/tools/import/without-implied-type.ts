import { typeOfExtension } from '../generate/folder/type-of-extension';
import type { ImportedMock } from './mocks/imported';

/** Spares a mock a meta file that would only repeat what its extension says. */
export function withoutImpliedType(mock: ImportedMock): ImportedMock {
  if (mock.recorded) return mock;
  const headers = Object.entries(mock.headers ?? {}).filter(
    ([name, value]) => !/^content-type$/i.test(name) || value !== typeOfExtension(mock.extension),
  );
  return { ...mock, headers: Object.fromEntries(headers) };
}
