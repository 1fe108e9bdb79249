import type { MockRouter } from 'ngx-mock-router';
import type { PanelPort } from '../contract/panel-port';
import { Recorder } from '../recording/recorder';
import { Watchers } from '../setup/watchers';
import type { Site } from '../traffic/route-url';
import { createPort } from './create-port';
import { dataBackend } from './data-backend';
import { exportBackend } from './export-backend';
import { FullLog } from './full-log';
import { recordingBackend } from './recording-backend';
import { requestsBackend } from './requests-backend';
import { routesBackend } from './routes-backend';
import { settingsBackend } from './settings-backend';
import { socketsBackend } from './sockets-backend';
import { UndoSlot } from './undo-slot';

export interface BackendOptions {
  readonly site: () => Site;
  /** Where there is one that outlives the panel, as a page has. */
  readonly recorder?: Recorder;
  /** Runs a task once those that are due have run, so that a burst of requests is told as one. */
  readonly defer: (task: () => void) => void;
}

export interface PanelBackend {
  readonly port: PanelPort;
  destroy(): void;
}

/** The host's side of the panel. It needs a `MockRouter`, and no page or application. */
export function createBackend(router: MockRouter, options: BackendOptions): PanelBackend {
  const { site, defer, recorder = new Recorder(router, { site }) } = options;
  const watchers = new Watchers(router, defer);
  const log = new FullLog(router);
  const undo = new UndoSlot();

  const routes = routesBackend(router, log);
  const requests = requestsBackend(router, log);
  const recording = recordingBackend(recorder, log, site);
  const data = dataBackend(router, undo);
  const { activities } = recorder;
  const settings = settingsBackend(router, { recorder, activities, undo, site });
  const sockets = socketsBackend(router, () => watchers.notify());
  const queries = {
    ...routes.queries,
    ...requests.queries,
    ...recording.queries,
    ...data.queries,
    ...settings.queries,
    ...sockets.queries,
  };
  const commands = {
    ...routes.commands,
    ...requests.commands,
    ...recording.commands,
    ...exportBackend(log, site),
    ...data.commands,
    ...settings.commands,
    ...sockets.commands,
  };

  return {
    port: createPort({ queries, commands }, watchers),
    destroy: () => {
      watchers.destroy();
      log.destroy();
      recorder.stop();
    },
  };
}
