import { computed, signal } from '@angular/core';
import type { MockLogEntry, MockRoute, MockRouter } from 'ngx-mock-router';
import type { ɵRecordedCall as RecordedCall } from 'ngx-mock-router/files';
import type { Selections } from '../share/share-link';
import type { Site } from '../traffic/route-url';
import { followCookies } from './follow-cookies';
import { type Address, Replay } from './replay';

export interface RecorderOptions {
  readonly site: () => Site;
  /** Gives `document.cookie`. */
  readonly cookies?: () => string;
  /** Loads the code that keeps the recording. */
  readonly load?: () => Promise<unknown>;
  /** Readies what keeps the recording. */
  readonly prepare?: () => Promise<unknown>;
  readonly onChange?: (hasNewCalls: boolean) => void;
}

/**
 * Collects the real backend's answers, with bodies of any size, and serves them again. It is there
 * from the app's start, so all that it can do later loads on demand.
 */
export class Recorder {
  private readonly stopListening = signal<(() => void) | null>(null);
  private readonly replay = signal<Replay | null>(null);
  private readonly ratioBefore = signal<number | null>(null);
  /** Of this page, in the order in which they were sent. */
  private readonly entries = signal<readonly MockLogEntry[]>([]);
  private readonly converted = new WeakMap<MockLogEntry, Promise<RecordedCall>>();
  private converter?: Promise<typeof import('./to-call')>;
  private replayer?: Promise<typeof import('./to-replay-routes')>;

  /** What was recorded before the page was reloaded. Its credentials are gone. */
  readonly resumed = signal<readonly RecordedCall[]>([]);
  /** Resolves once `resumed` has been read. */
  private ready: Promise<unknown> = Promise.resolve();
  readonly count = computed(() => this.resumed().length + this.entries().length);
  readonly isRecording = computed(() => !!this.stopListening());
  readonly isBypassing = computed(
    () => this.ratioBefore() !== null && this.router.settings().realityRatio === 1,
  );
  /** The routes of the replay, while there is one. */
  readonly replayed = computed(() =>
    this.replay()?.isOn() ? this.replay()?.addresses : undefined,
  );
  readonly isReplaying = computed(() => !!this.replayed());
  readonly activities = computed((): readonly string[] => {
    if (this.isReplaying()) return ['Replaying a recording'];
    return this.isRecording() ? ['Recording real traffic'] : [];
  });

  constructor(
    private readonly router: MockRouter,
    private readonly options: RecorderOptions,
  ) {}

  /**
   * Resolves once a resumed recording is read, a page that is left could save one, and a replay
   * could take over from the real backend, without loading anything.
   */
  async load(): Promise<void> {
    // What fails here fails again where it is needed, and is reported there.
    await Promise.allSettled([this.options.load?.(), this.calls(), this.loadReplayer()]);
  }

  /** Adds to what was recorded before, from now on. */
  async start(): Promise<void> {
    if (this.isRecording()) return;
    this.stopReplay();
    const newCookies = followCookies(this.options.cookies ?? (() => ''));
    const stop = this.router.onRequestEnd((entry) => {
      const cookies = newCookies().join('\n');
      if (!isRealAnswer(entry)) return;
      // During a read, it is likelier that the app itself has set them.
      const added = cookies && entry.method !== 'GET' && { 'set-cookie': cookies };
      this.add([{ ...entry, responseHeaders: { ...entry.responseHeaders, ...added } }]);
    });
    this.stopListening.set(stop);
    this.options.onChange?.(false);
    await Promise.allSettled([this.options.prepare?.(), this.load()]);
  }

  stop(): void {
    this.stopListening()?.();
    this.stopListening.set(null);
    this.bypassMocks(false);
    this.options.onChange?.(false);
  }

  /** Takes up the recording of the page before, and its replay, if these routes were in one. */
  resume(reading: Promise<readonly RecordedCall[]>, replayed?: readonly Address[]): Promise<void> {
    const done = reading.then((calls) => this.resumed.set(calls));
    this.ready = done.catch(() => undefined);
    if (replayed)
      this.replay.set(
        new Replay(
          this.router,
          replayed,
          done.then(() => this.toRoutes()),
        ),
      );
    return done;
  }

  async calls(): Promise<RecordedCall[]> {
    const [{ toCall }] = await Promise.all([(this.converter ??= import('./to-call')), this.ready]);
    const own = this.entries().map((entry) => {
      if (!this.converted.has(entry)) this.converted.set(entry, toCall(entry));
      return this.converted.get(entry) as Promise<RecordedCall>;
    });
    return [...this.resumed(), ...(await Promise.all(own))];
  }

  /** The real answers in a log that are not recorded, such as those from the app's start. */
  missingFrom(log: readonly MockLogEntry[]): MockLogEntry[] {
    const ids = new Set(this.entries().map(({ id }) => id));
    return log.filter(
      (entry) => isRealAnswer(entry) && !entry.truncated.response && !ids.has(entry.id),
    );
  }

  /** The URLs of the real answers that a log has cut short, and that are not recorded. */
  tooLargeIn(log: readonly MockLogEntry[]): string[] {
    const recorded = new Set(this.entries().map(({ url }) => url));
    const cut = log.filter((entry) => isRealAnswer(entry) && entry.truncated.response);
    return [...new Set(cut.map(({ url }) => url))].filter((url) => !recorded.has(url));
  }

  addFrom(log: readonly MockLogEntry[]): void {
    this.add(this.missingFrom(log));
  }

  /** Sends mocked requests to the real backend too, until the recording stops. */
  bypassMocks(on: boolean): void {
    const { router } = this;
    if (this.isBypassing()) router.setRealityRatio(this.ratioBefore() as number);
    this.ratioBefore.set(on ? router.settings().realityRatio : null);
    if (on) router.setRealityRatio(1);
  }

  /** The bypass belongs to this recording, and so not in a link. */
  withoutBypass(selections: Selections): Selections {
    if (!this.isBypassing()) return selections;
    const before = this.ratioBefore() as number;
    const realityRatio = before === this.router.defaults.realityRatio ? undefined : before;
    return { ...selections, realityRatio };
  }

  async startReplay(): Promise<void> {
    this.stop();
    const answers = this.toRoutes();
    const addresses = (await answers).map(({ method, url }) => ({ method, url }));
    this.stopReplay();
    const replay = new Replay(this.router, addresses, answers);
    this.replay.set(replay);
    replay.overrideReal();
  }

  stopReplay(): void {
    this.replay()?.remove();
    this.replay.set(null);
  }

  discard(): void {
    this.stop();
    this.stopReplay();
    this.entries.set([]);
    this.resumed.set([]);
    this.options.onChange?.(true);
  }

  private add(entries: readonly MockLogEntry[]): void {
    this.entries.update((old) => [...old, ...entries].sort((a, b) => a.id - b.id));
    this.options.onChange?.(true);
  }

  private loadReplayer(): Promise<typeof import('./to-replay-routes')> {
    return (this.replayer ??= import('./to-replay-routes'));
  }

  private async toRoutes(): Promise<MockRoute[]> {
    const [{ toReplayRoutes }, calls] = await Promise.all([this.loadReplayer(), this.calls()]);
    return toReplayRoutes(calls, this.options.site());
  }
}

function isRealAnswer({ source, status, absoluteUrl }: MockLogEntry): boolean {
  const isAnswer = status !== null && status >= 200 && status <= 599;
  return source === 'real' && isAnswer && /^[\w+.-]+:\/\/[^/]/.test(absoluteUrl);
}
