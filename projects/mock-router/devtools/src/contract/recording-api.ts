import type { Download } from './download';

export interface RecordingState {
  readonly isRecording: boolean;
  readonly isReplaying: boolean;
  readonly isBypassing: boolean;
  readonly count: number;
  /** How many real answers of the log are not in it. */
  readonly earlier: number;
  /** The URLs of those that the log has cut short. */
  readonly tooLarge: readonly string[];
}

export interface RecordingQueries {
  recording(): RecordingState;
}

export interface RecordingCommands {
  setRecording(on: boolean): void;
  setReplaying(on: boolean): void;
  bypassMocks(on: boolean): void;
  recordEarlier(): void;
  discardRecording(): void;
  recordingFile(keepsCredentials: boolean): Download;
}
