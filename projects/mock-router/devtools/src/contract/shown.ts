export type Language = 'json' | 'markup' | 'fields' | 'plain';

/** What the viewer draws: a text, an image, a note, or a text with a note. */
export interface Shown {
  readonly text?: string;
  readonly language?: Language;
  /** A data URL. Unlike an object URL, it cannot run an SVG's scripts in the app's origin. */
  readonly image?: string;
  readonly note?: string;
}
