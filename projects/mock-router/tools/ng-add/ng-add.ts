import type { Rule, Tree } from '@angular-devkit/schematics';
import { addBrowserClients } from './clients/add-browser-clients';
import { findOtherClient } from './clients/find-other-client';
import { addGenerated } from './add-generated';
import { addMocksBuild } from './add-mocks-build';
import { addProvider } from './add-provider';
import { addServeConfigurations } from './add-serve-configurations';
import { addStarter } from './add-starter';
import { folderMocks } from './folder-mocks';
import { listCommands } from './list-commands';
import { openApiMocks, readEarlierOpenApi, readOpenApi } from './openapi-mocks';
import { changePrefix } from './prefix/change-prefix';
import { choosePrefix } from './prefix/choose-prefix';
import { type App, findApp } from './workspace/find-app';
import { mockFiles } from './workspace/mock-files';
import { setUpCommand } from './workspace/set-up-command';
import { sourcesWith } from './workspace/sources-with';

export interface NgAddOptions {
  readonly project?: string;
  readonly prefix?: string;
  readonly folder?: string;
  readonly openapi?: string;
  readonly clients?: boolean;
}

/** `ng add ngx-mock-router`. Each step leaves alone what is done already. */
export function ngAdd(options: NgAddOptions): Rule {
  return (tree, context) => {
    const info = (text: string): void => context.logger.info(`[mock-router] ${text}`);
    // Read for each step, which then sees what those before it wrote.
    const app = (): App => findApp(tree, options.project);
    const files = mockFiles(app());
    const isNew = !tree.exists(files.enabled);

    const [setUp] = sourcesWith(tree, app(), /\b(provideMockRouter|MockRouterModule\.forRoot)\(/);
    if (setUp && isNew)
      return info(`${setUp} sets up the mock router already. Nothing was changed.`);

    const isPrefixGiven = options.prefix !== undefined;
    const given = options.openapi === undefined ? undefined : readOpenApi(app(), options.openapi);
    const api = given ?? (isPrefixGiven ? readEarlierOpenApi(app()) : undefined);
    const { prefix, account } = choosePrefix(tree, app(), options.prefix, api?.document);
    const generated = [
      ...(options.folder === undefined ? [] : [folderMocks(tree, app(), options.folder)]),
      ...(api ? [openApiMocks(tree, app(), api, prefix, isPrefixGiven)] : []),
    ];
    const client =
      isNew && options.clients === undefined ? findOtherClient(tree, app()) : undefined;
    addStarter(tree, app(), prefix, generated);
    const providerSteps = addProvider(tree, app());
    const byHand = [
      ...providerSteps,
      ...(isPrefixGiven ? changePrefix(tree, app(), prefix) : []),
      ...addServeConfigurations(tree, app()),
      ...addMocksBuild(tree, app()),
      ...addBrowserClients(tree, app(), options.clients ?? (client ? true : undefined)),
      ...generated.flatMap((mocks) => addGenerated(tree, context, app(), mocks)),
    ];

    for (const step of byHand) {
      context.logger.warn(`[mock-router] One step is left to you. ${step}\n`);
    }
    if (isNew) info(`${account} To change it, edit ${files.enabled}.`);
    for (const { remark } of generated) if (remark) info(remark);
    if (client)
      info(`${client}, so the mocks answer more than HttpClient: see withBrowserClients().`);
    const places = [files.routes, ...generated.map(({ job }) => job.source)].join(' and ');
    const first = isNew ? ` The starter's URL is ${prefix.urlOf('hello/world')}` : '';
    info(`Your mocks are in ${places}.${first}`);
    if (providerSteps.length) {
      info(
        `The app has no mocks yet. After that step, "${setUpCommand(app())}" lists the commands.`,
      );
    } else context.logger.info(listCommands(tree, app()));
    if (lacksHttpClient(tree, app())) {
      info('To send requests, the app also needs provideHttpClient() in its providers.');
    }
  };
}

/** From Angular 21 on, every app has an `HttpClient`. */
function lacksHttpClient(tree: Tree, app: App): boolean {
  const manifest = tree.read('package.json')?.toString() ?? '';
  const major = Number(/"@angular\/core":\s*"[^\d"]*(\d+)/.exec(manifest)?.[1]);
  return major < 21 && !sourcesWith(tree, app, /\b(provideHttpClient|HttpClientModule)\b/).length;
}
