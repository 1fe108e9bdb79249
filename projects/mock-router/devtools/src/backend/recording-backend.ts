import { computed } from '@angular/core';
import type { RecordingCommands, RecordingQueries } from '../contract/recording-api';
import { toBase64 } from '../format/base64';
import type { Recorder } from '../recording/recorder';
import { toMockFiles } from '../recording/to-mock-files';
import type { Site } from '../traffic/route-url';
import type { Answers } from './answers';
import type { FullLog } from './full-log';

export function recordingBackend(
  recorder: Recorder,
  log: FullLog,
  site: () => Site,
): Answers<RecordingQueries, RecordingCommands> {
  const recording = computed(() => {
    const isRecording = recorder.isRecording();
    const earlier = isRecording ? log.entries() : [];
    return {
      isRecording,
      isReplaying: recorder.isReplaying(),
      isBypassing: recorder.isBypassing(),
      count: recorder.count(),
      earlier: recorder.missingFrom(earlier).length,
      tooLarge: recorder.tooLargeIn(earlier),
    };
  });
  return {
    queries: { recording: () => recording },
    commands: {
      setRecording: (on) => (on ? recorder.start() : recorder.stop()),
      setReplaying: (on) => (on ? recorder.startReplay() : recorder.stopReplay()),
      bypassMocks: (on) => recorder.bypassMocks(on),
      recordEarlier: () => recorder.addFrom(log.entries()),
      discardRecording: () => recorder.discard(),
      recordingFile: async (keepsCredentials) => {
        const { files, skipped } = toMockFiles(await recorder.calls(), site(), keepsCredentials);
        const remarks = [
          skipped.length && `${skipped.length} left out, since ${skipped[0]}.`,
          keepsCredentials &&
            recorder.resumed().length &&
            'What was recorded before the reload has no credentials.',
        ];
        const { toZip } = await import('../recording/to-zip');
        return {
          fileName: 'mocks.zip',
          content: toBase64(toZip(files)),
          isBase64: true,
          remark: remarks.filter(Boolean).join(' '),
        };
      },
    },
  };
}
