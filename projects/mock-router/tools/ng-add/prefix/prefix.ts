/** A value of an environment file. */
export interface Setting {
  /** The file that the app imports. */
  readonly file: string;
  /** The export's name, and the keys below it. */
  readonly keys: readonly string[];
}

const URL_PARTS = /^((?:https?:)?\/\/[\w.-]+(?::\d+)?|https?:\/\/\[[\da-f:]+\](?::\d+)?)?(.*)$/is;
const LOCAL = /\/\/(localhost|127\.0\.0\.1|\[::1\])(:|$)/i;
/** A prefix is plain: no pattern, query or space, and nothing that could end a string in code. */
const SEGMENT = /^(?!\.\.?$)[\p{L}\p{M}\p{N}_.~%@$+=,;!&()-]+$/u;

/** What the API's URLs start with. */
export class Prefix {
  private constructor(
    private readonly origin: string,
    readonly segments: readonly string[],
    /** Where the app's code is to read it from, since it differs between builds. */
    readonly setting?: Setting,
  ) {}

  /** Gives nothing for a text that cannot be a prefix. */
  static parse(text: string): Prefix | undefined {
    const [, origin = '', path = ''] = URL_PARTS.exec(text.replace(/^\.(\/|$)/, '')) ?? [];
    const segments = path.split('/').filter(Boolean);
    const isPlain = segments.every((segment) => SEGMENT.test(segment));
    return isPlain && (!origin || /^(\/|$)/.test(path)) ? new Prefix(origin, segments) : undefined;
  }

  /** The `prefix` option. */
  get value(): string {
    return [this.origin, ...this.segments].filter(Boolean).join('/');
  }

  /** Without a local host, since a plain path answers those on every port, and relative URLs too. */
  get portable(): Prefix {
    return LOCAL.test(this.origin) && this.segments.length ? new Prefix('', this.segments) : this;
  }

  /** Whether it tells no more than that the API is on this machine. */
  get isVague(): boolean {
    return !this.segments.length && (!this.origin || LOCAL.test(this.origin));
  }

  readFrom(setting: Setting): Prefix {
    return new Prefix(this.origin, this.segments, setting);
  }

  /** The URL at which a route answers. */
  urlOf(route: string): string {
    return [this.origin, ...this.segments, route].join('/');
  }
}
