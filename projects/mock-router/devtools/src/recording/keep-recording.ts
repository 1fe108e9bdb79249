import { DestroyRef, inject, NgZone } from '@angular/core';
import { MockRouter } from 'ngx-mock-router';
import { reasonOf, warn } from '../setup/devtools-error';
import { StorageSlot } from '../setup/storage-slot';
import type { Watchers } from '../setup/watchers';
import { siteOf } from '../traffic/site-of';
import { Recorder } from './recorder';
import { RecordingSaver } from './recording-saver';
import type { Address } from './replay';

/** What the tab knows at once, while the recording itself is still being read. */
interface Stored {
  /** Of the recording in the store. */
  key: string;
  count: number;
  isRecording: boolean;
  replayed?: readonly Address[];
}

/** The tab's recorder, which takes up after a reload what it was doing. Needs an injection context. */
export function keepRecording(window: Window, watchers: Watchers): Recorder {
  const router = inject(MockRouter);
  const zone = inject(NgZone);
  const slot = new StorageSlot<Stored>(() => window.sessionStorage, 'ngx-mock-router:recording');
  const stored = slot.read() ?? {};
  const saver = new RecordingSaver(window, stored.key, () => recorder.calls());
  const recorder: Recorder = new Recorder(router, {
    site: () => siteOf(window, router),
    cookies: () => window.document.cookie,
    load: () => saver.load(),
    prepare: () => zone.runOutsideAngular(() => saver.open()),
    onChange: (hasNewCalls) => {
      watchers.notify();
      if (hasNewCalls) zone.runOutsideAngular(() => saver.schedule());
    },
  });

  /** How many answers are still being read. */
  let awaited = stored.count ?? 0;
  const toStored = (): Stored | null => {
    const [isRecording, replayed] = [recorder.isRecording(), recorder.replayed()];
    const count = recorder.count() + awaited;
    return count || isRecording ? { key: saver.key, count, isRecording, replayed } : null;
  };
  if (awaited) {
    const reading = saver.read().then((calls) => {
      const lost = awaited - calls.length;
      if (lost > 0) warn(`The browser has not kept ${lost} of the recording's ${awaited} answers.`);
      awaited = 0;
      return calls;
    });
    const replayed = Array.isArray(stored.replayed) ? stored.replayed : undefined;
    recorder.resume(reading, replayed).then(
      () => watchers.notify(),
      (error: unknown) => {
        warn(`The recording of this tab cannot be read. ${reasonOf(error)}`);
        recorder.stopReplay();
      },
    );
  }
  if (stored.isRecording) void recorder.start();
  watchers.add(toStored, (value) => slot.write(value));

  const leave = (): void => {
    // Or it would be stored as a selection, which nothing would end.
    recorder.bypassMocks(false);
    saver.leave();
  };
  window.addEventListener('pagehide', leave);
  // A reload destroys no app. The end of a test does, and the next test shares this storage.
  inject(DestroyRef).onDestroy(() => {
    window.removeEventListener('pagehide', leave);
    recorder.stop();
    slot.write(null);
  });
  return recorder;
}
