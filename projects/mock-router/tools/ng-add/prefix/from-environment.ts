import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { Build } from '../workspace/build';
import type { App } from '../workspace/find-app';
import { parseFile } from '../workspace/parse-file';
import type { FileReplacement } from '../workspace/workspace-file';
import { Prefix } from './prefix';
import type { Proposal } from './proposal';
import { readSettings, type Settings } from './read-settings';

const BACKEND = /^(api|backend|server|rest|gateway|endpoint)$/;
const PLACE = /^(url|uri|base|root|path|prefix|host|origin|address|endpoint|context)$/;
const NEUTRAL = /^(app|web|service|config|settings|urls|endpoints|http|main|default)$/;
const FOREIGN =
  /^(key|token|secret|version|auth|oauth|oidc|sso|keycloak|sentry|firebase|cdn|socket|websocket|ws|docs|swagger|analytics|maps?|images?|assets?|href)$/;

/** The URLs in the environment file of `ng serve` that may be the API's, the likeliest first. */
export function fromEnvironment(tree: Tree, app: App): Proposal[] {
  const served = Build.served(app);
  const all = Object.values(app.targets[served?.target ?? 'build']?.configurations ?? {}).flatMap(
    (options) => options?.fileReplacements ?? [],
  );
  const files = [
    ...all.map(({ replace = '' }) => replace).filter((path) => /(env|config).*\.ts$/i.test(path)),
    posix.join(app.sourceRoot, 'environments/environment.ts'),
  ].map((path) => posix.normalize(path));
  const settingsOf = (path: string): Settings => readSettings(parseFile(tree, path));

  const proposals = [...new Set(files)].flatMap((file) => {
    const standIns = (list: readonly FileReplacement[] = []): string[] =>
      list.flatMap((it) => (posix.normalize(it.replace ?? '') === file ? (it.with ?? []) : []));
    const fileOf = (build?: Build): string => standIns(build?.otherReplacements)[0] ?? file;
    const released = settingsOf(fileOf(Build.release(app)));
    const versions = [file, ...standIns(all)].map(settingsOf);

    return [...settingsOf(fileOf(served))].flatMap(([key, text]) => {
      const prefix = parse(text);
      const rank = prefix && text && rankOf(key, text, prefix);
      if (!prefix || !rank) return [];
      // A build with mocks has production's URL, so a fixed prefix would answer nothing there.
      const varies = parse(released.get(key))?.portable.value !== prefix.portable.value;
      const canBeRead = versions.every((settings) => settings.has(key));
      return {
        prefix:
          varies && canBeRead ? prefix.readFrom({ file, keys: key.split('.') }) : prefix.portable,
        source: `${key} in ${fileOf(served)}`,
        rank,
      };
    });
  });
  return proposals.sort((a, b) => b.rank - a.rank);
}

function parse(text: string | undefined): Prefix | undefined {
  return text === undefined ? undefined : Prefix.parse(text);
}

/** 0 for what is no API's URL. `apiUrl` goes before `baseUrl`, and both before `weatherApiUrl`. */
function rankOf(key: string, text: string, { segments }: Prefix): number {
  const words = (key.replace(/^environment\./, '').match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [])
    .map((word) => word.toLowerCase())
    .flatMap((word) => /^(api|base)(url|uri)$/.exec(word)?.slice(1) ?? word);
  const has = (kind: RegExp): boolean => words.some((word) => kind.test(word));
  const isUrl = /^(https?:\/|\.)?\//i.test(text) || segments[0] === 'api';
  const others = words.filter((word) => ![BACKEND, PLACE, NEUTRAL].some((it) => it.test(word)));
  const isApi = words.includes('api') || segments.includes('api');
  if (!isUrl || has(FOREIGN) || !(isApi || has(BACKEND) || (has(PLACE) && !others.length)))
    return 0;
  return (others.length ? 0 : 4) + (isApi ? 3 : has(BACKEND) ? 2 : 1);
}
