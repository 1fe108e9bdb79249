import { ɵencodeText as encodeText } from 'ngx-mock-router';
import type { Receiver, ResponseHead } from '../calls/receiver';
import { showState, type XhrState } from './show-state';
import { XhrAnswer } from './xhr-answer';

const [UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE] = [0, 1, 2, 3, 4];
/** A browser reports progress about every 50 ms. */
const INTERVAL = 50;
const MOST_STEPS = 20;

/** Takes one `XMLHttpRequest` through its states and events, in the standard's order. */
export class XhrReceiver implements Receiver, XhrState {
  readyState = OPENED;
  answer?: XhrAnswer;
  #hasBegun = false;
  /** A listener may abort or reopen the request at any event, and then no more may follow. */
  #isOver = false;
  /** The size of an upload that has not ended. */
  #upload?: number;
  #uploaded = 0;
  readonly #xhr: XMLHttpRequest;
  readonly #mimeType: () => string | undefined;
  readonly #hideState: () => void;

  constructor(
    xhr: XMLHttpRequest,
    uploadSize: number | undefined,
    mimeType: () => string | undefined,
  ) {
    this.#xhr = xhr;
    this.#upload = uploadSize;
    this.#mimeType = mimeType;
    this.#hideState = showState(xhr, this);
  }

  /** Gives the object back to the browser. */
  detach(): void {
    this.#isOver = true;
    this.#hideState();
  }

  begin(): void {
    if (this.#hasBegun) return;
    this.#hasBegun = true;
    fire(this.#xhr, 'loadstart');
    if (this.#upload !== undefined && !this.#isOver) {
      fire(this.#xhr.upload, 'loadstart', 0, this.#upload);
    }
  }

  uploadSteps(delay: number): (() => void)[] {
    const total = this.#upload ?? 0;
    const count = Math.min(total, MOST_STEPS, Math.floor(delay / INTERVAL));
    return Array.from(
      { length: count },
      (_, i) => () => this.#uploadTo(Math.round((total * (i + 1)) / count)),
    );
  }

  whole(head: ResponseHead, body: string | Uint8Array<ArrayBuffer>): void {
    this.open(head);
    if (body.length) this.write(typeof body === 'string' ? encodeText(body) : body);
    this.end();
  }

  open(head: ResponseHead): void {
    this.#uploadTo(this.#upload ?? 0);
    if (this.#isOver) return;
    this.answer = new XhrAnswer(head, this.#mimeType());
    this.#enter(HEADERS_RECEIVED);
  }

  write(chunk: Uint8Array<ArrayBuffer>): void {
    const { answer } = this;
    if (this.#isOver || !answer) return;
    answer.add(chunk);
    this.#enter(LOADING);
    if (!this.#isOver) fire(this.#xhr, 'progress', answer.loaded, answer.total);
  }

  end(): void {
    if (this.#isOver || !this.answer) return;
    const { loaded, total } = this.answer;
    this.#enter(DONE);
    if (this.#isOver) return;
    this.#isOver = true;
    for (const type of ['load', 'loadend']) fire(this.#xhr, type, loaded, total);
  }

  fail(isTimeout?: boolean): void {
    this.#failWith(isTimeout ? 'timeout' : 'error');
  }

  abort(): void {
    if (this.readyState !== DONE) this.#failWith('abort');
    this.#isOver = true;
    this.answer = undefined;
    this.readyState = UNSENT;
  }

  #failWith(type: string): void {
    if (this.#isOver) return;
    this.begin();
    this.#isOver = true;
    this.answer = undefined;
    this.#enter(DONE);
    const targets = this.#upload === undefined ? [this.#xhr] : [this.#xhr.upload, this.#xhr];
    for (const target of targets) {
      fire(target, type);
      fire(target, 'loadend');
    }
  }

  #uploadTo(loaded: number): void {
    const total = this.#upload;
    if (total === undefined || this.#isOver) return;
    const { upload } = this.#xhr;
    if (loaded > this.#uploaded) fire(upload, 'progress', (this.#uploaded = loaded), total);
    if (loaded < total || this.#isOver) return;
    this.#upload = undefined;
    // Chromium says no more of an empty upload.
    if (total) for (const type of ['load', 'loadend']) fire(upload, type, total, total);
  }

  #enter(readyState: number): void {
    this.readyState = readyState;
    this.#xhr.dispatchEvent(new Event('readystatechange'));
  }
}

function fire(target: EventTarget, type: string, loaded = 0, total = 0): void {
  target.dispatchEvent(new ProgressEvent(type, { loaded, total, lengthComputable: total > 0 }));
}
