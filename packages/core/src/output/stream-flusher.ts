import { catchRejection } from '../report/rejection.ts';
import type { TextStream } from './output.ts';

/** Calls a stream's own `flush`, if it has one. Python does so after each record, so that no line is held back. */
export class StreamFlusher {
  readonly #stream: TextStream;
  readonly #onError: (error: unknown) => void;
  /** Set during the flush after a write, which may itself log, and until its promise settles. */
  #isBusy = false;
  #running: Promise<unknown> | undefined;

  constructor(stream: TextStream, onError: (error: unknown) => void) {
    this.#stream = stream;
    this.#onError = onError;
  }

  afterWrite(): void {
    // A `flush` that takes a callback is not Python's kind, and its stream has a schedule of its own.
    if (this.#isBusy || this.#stream.flush?.length !== 0) return;
    this.#isBusy = true;
    try {
      this.#running = catchRejection(this.flush(), this.#onError)?.then(() => {
        this.#running = undefined;
        this.#isBusy = false;
      });
    } finally {
      this.#isBusy = !!this.#running;
    }
  }

  /** Also waits for the flush after an earlier write, which may have taken the lines with it. */
  flush(): void | Promise<void> {
    const stream = this.#stream;
    const result = typeof stream.flush === 'function' ? (stream.flush() as undefined) : undefined;
    return this.#running ? Promise.all([this.#running, result]).then(() => {}) : result;
  }
}
