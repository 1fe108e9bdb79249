import {
  type ɵFolderMock as FolderMock,
  type ɵRecordedCall as RecordedCall,
  ɵtoRecordedMocks as toRecordedMocks,
} from 'ngx-mock-router/files';
import { routeUrlOf, type Site } from '../traffic/route-url';

/** The mocks of a recording by their origin, which is empty for those under the prefix. */
export function toMocks(calls: readonly RecordedCall[], site: Site): Map<string, FolderMock[]> {
  const locate = (url: URL): { isOwn: boolean; path: string } => {
    const { origin, path } = routeUrlOf(url.href, site);
    return { isOwn: !origin, path };
  };
  const byOrigin = new Map<string, FolderMock[]>();
  for (const mock of toRecordedMocks(calls, { locate })) {
    const origin = /^[^/]+\/\/[^/]*/.exec(mock.recorded?.url ?? '')?.[0] ?? '';
    if (!byOrigin.get(origin)?.push(mock)) byOrigin.set(origin, [mock]);
  }
  return byOrigin;
}
