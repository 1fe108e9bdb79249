import { computed, type Signal } from '@angular/core';
import type { RecordingCommands, RecordingQueries } from '../contract/recording-api';
import type { Recorder } from '../recording/recorder';
import { toMockFiles } from '../recording/to-mock-files';
import { base64Of } from '../traffic/message';
import type { Site } from '../traffic/route-url';
import type { Answers } from './answers';
import { forExport } from './for-export';
import type { FullLog } from './full-log';

export function recordingBackend(
  recorder: Recorder,
  log: FullLog,
  site: () => Site,
): Answers<RecordingQueries, RecordingCommands> & { activities: Signal<readonly string[]> } {
  const recording = computed(() => {
    const isRecording = recorder.isRecording();
    const earlier = isRecording ? log.entries() : [];
    return {
      isRecording,
      isReplaying: recorder.isReplaying(),
      isBypassing: recorder.isBypassing(),
      count: recorder.entries().length,
      earlier: recorder.missingFrom(earlier).length,
      tooLarge: recorder.tooLargeIn(earlier),
    };
  });
  return {
    activities: computed(() => {
      if (recorder.isReplaying()) return ['Replaying a recording'];
      return recorder.isRecording() ? ['Recording real traffic'] : [];
    }),
    queries: { recording: () => recording },
    commands: {
      setRecording: (on) => (on ? recorder.start() : recorder.stop()),
      setReplaying: (on) => (on ? recorder.replay(site()) : recorder.stopReplay()),
      bypassMocks: (on) => recorder.bypassMocks(on),
      recordEarlier: () => recorder.addFrom(log.entries()),
      discardRecording: () => recorder.discard(),
      recordingFile: async (keepsCredentials) => {
        const entries = await forExport(recorder.entries(), keepsCredentials);
        const { files, skipped } = await toMockFiles(entries, site());
        const { toZip } = await import('../recording/to-zip');
        return {
          fileName: 'mocks.zip',
          content: await base64Of(new Blob([toZip(files)])),
          isBase64: true,
          remark: skipped.length ? `${skipped.length} left out: ${skipped[0]}` : '',
        };
      },
    },
  };
}
