import { ɵdecodeText as decodeText, ɵjoinBytes as joinBytes } from 'ngx-mock-router';

const [LF, CR] = [10, 13];

/** What a stream tells an `EventSource`, and what that keeps from one connection to the next. */
export interface EventSink {
  lastEventId: string;
  retry: number;
  dispatch(type: string, data: string): void;
}

/** Reads one `text/event-stream` by the HTML standard. An event that is not whole is lost. */
export class EventParser {
  /** The bytes after the last line break, which may end within a character. */
  #rest: Uint8Array[] = [];
  #endedOnCr = false;
  #type = '';
  #data: string[] = [];
  #id: string;
  readonly #sink: EventSink;

  constructor(sink: EventSink) {
    this.#sink = sink;
    this.#id = sink.lastEventId;
  }

  write(bytes: Uint8Array): void {
    const chunk = this.#endedOnCr && bytes[0] === LF ? bytes.subarray(1) : bytes;
    this.#endedOnCr = chunk.at(-1) === CR;
    const end = Math.max(chunk.lastIndexOf(LF), chunk.lastIndexOf(CR)) + 1;
    if (!end) return void this.#rest.push(chunk);
    const text = decodeText(joinBytes([...this.#rest, chunk.subarray(0, end)]), '', false);
    this.#rest = [chunk.subarray(end)];
    for (const line of text.split(/\r\n|[\r\n]/).slice(0, -1)) this.#read(line);
  }

  #read(line: string): void {
    if (!line) return this.#dispatch();
    const [, field, value = ''] = /^([^:]*)(?:: ?(.*))?$/s.exec(line) ?? [];
    if (field === 'data') this.#data.push(value);
    else if (field === 'event') this.#type = value;
    else if (field === 'id' && !value.includes('\0')) this.#id = value;
    else if (field === 'retry' && /^\d+$/.test(value)) this.#sink.retry = Number(value);
  }

  #dispatch(): void {
    const [type, data] = [this.#type, this.#data];
    this.#type = '';
    this.#data = [];
    this.#sink.lastEventId = this.#id;
    if (data.length) this.#sink.dispatch(type || 'message', data.join('\n'));
  }
}
