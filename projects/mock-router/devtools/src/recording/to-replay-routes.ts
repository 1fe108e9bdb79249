import { type MockMethod, type MockRoute, reply } from 'ngx-mock-router';
import {
  ɵconditions as conditions,
  type ɵFolderMock as FolderMock,
  type ɵRecordedCall as RecordedCall,
} from 'ngx-mock-router/files';
import { formatRouteUrl, type Site } from '../traffic/route-url';
import { toMocks } from './to-mocks';

/** The routes that `generate` would make of the recording's folder, with each host's at that host. */
export function toReplayRoutes(calls: readonly RecordedCall[], site: Site): MockRoute[] {
  const groups = new Map<string, { url: string; mocks: FolderMock[] }>();
  for (const [origin, mocks] of toMocks(calls, site)) {
    for (const mock of mocks) {
      let count = 0;
      const path = mock.path.slice(1).replace(/\{\w+\}/g, () => `:id${++count > 1 ? count : ''}`);
      const url = formatRouteUrl({ origin, path });
      const key = `${mock.method} ${url}`;
      if (!groups.get(key)?.mocks.push(mock)) groups.set(key, { url, mocks: [mock] });
    }
  }
  const choose = conditions();
  return [...groups.values()].flatMap(({ url, mocks }) => {
    const answers = mocks.map(({ status, body, headers, recorded }) => ({
      status,
      recorded,
      file: `call ${recorded?.calls?.[0]} of the recording`,
      handler: () => reply(status, body, { 'Content-Type': '', ...headers }),
    }));
    return choose(
      { url, method: mocks[0].method as MockMethod, handler: answers[0].handler },
      answers,
    );
  });
}
