import { isMainThread } from 'node:worker_threads';
import { asText } from './byte-writer.ts';
import type { Output, StreamOutputOptions, TextStream } from './output.ts';
import { StreamFlusher } from './stream-flusher.ts';
import { LineWriter } from './write-all.ts';

type NodeStream = NodeJS.WriteStream & { fd?: number; _handle?: { setBlocking?(blocking: boolean): void } };

/** 1 or 2 for the standard streams. A worker's pass through the main thread, too late for an exit. */
function standardDescriptor(stream: unknown): number | undefined {
  const { fd } = stream as NodeStream;
  if (isMainThread && fd !== 1 && fd !== 2) return undefined;
  return stream === process.stdout ? 1 : stream === process.stderr ? 2 : undefined;
}

/** Whether something, such as a test runner, has replaced the stream's `write`. */
export function isIntercepted(stream: object): boolean {
  return (stream as TextStream).write !== Object.getPrototypeOf(stream).write;
}

/** Writes stdout and stderr before it returns, and any other stream through its `write`. */
export class StreamOutput implements Output {
  readonly #stream: NodeStream;
  readonly #fd: number | undefined;
  readonly #lines: LineWriter;
  readonly #onError: (error: unknown) => void;
  readonly #isNodeStream: boolean;
  readonly #flusher: StreamFlusher | undefined;
  #unfinished = 0;
  #waiting: (() => void)[] = [];

  constructor(stream: TextStream, { maxBlockMs, onError }: StreamOutputOptions) {
    this.#stream = stream as NodeStream;
    this.#fd = standardDescriptor(stream);
    this.#lines = new LineWriter(maxBlockMs);
    this.#onError = onError;
    this.#isNodeStream = this.#fd === undefined && typeof this.#stream.writableLength === 'number';
    // On a Node stream, `flush` belongs to zlib and would end a compression block.
    this.#flusher = this.#isNodeStream ? undefined : new StreamFlusher(stream, onError);
    // A pipe that does not block lets console.log queue its text, and our lines would overtake it.
    if (this.#fd && !this.isTTY) this.#stream._handle?.setBlocking?.(maxBlockMs === undefined);
    // Failures come through each write's callback; without a listener they would also end the process.
    if (this.#isNodeStream && !this.#stream.listeners('error').includes(ignore))
      this.#stream.on('error', ignore);
  }

  get isTTY(): boolean {
    return this.#stream.isTTY === true;
  }

  write(data: string | Uint8Array): void {
    const isOwnWrite = !isIntercepted(this.#stream);
    if (this.#fd && isOwnWrite) {
      this.#lines.write(this.#fd, data);
      return;
    }
    const text = asText(data);
    if (this.#isNodeStream && isOwnWrite) {
      this.#stream.write(text, this.#afterWrite);
      this.#unfinished++;
    } else {
      this.#stream.write(text);
      this.#flusher?.afterWrite();
    }
  }

  flush(): void | Promise<void> {
    if (this.#flusher) return this.#flusher.flush();
    if (this.#unfinished > 0) return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** The stream is its owner's to close. */
  close(): void {}

  readonly #afterWrite = (error?: Error | null): void => {
    if (error) this.#onError(error);
    if (--this.#unfinished === 0) for (const resolve of this.#waiting.splice(0)) resolve();
  };
}

function ignore(): void {}
