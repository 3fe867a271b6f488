import { isMainThread } from '../platform/node.ts';
import {
  isIntercepted,
  limited,
  needsStream,
  pipeOf,
  writeThroughStream,
} from '../platform/standard-streams.ts';
import { LineWriter } from '../platform/write-all.ts';
import { atExit, isExiting, timeLeftAfterSignal } from '../report/exit.ts';
import { isThenable } from '../report/rejection.ts';
import { holdRecords } from '../report/signals.ts';
import { sharedSlot } from '../state.ts';
import { asText } from '../text/byte-writer.ts';
import { finishFileStream } from './file-stream.ts';
import type { Output, StreamOutputOptions, TextStream } from './output.ts';
import { PipeWriter } from './pipe-writer.ts';
import { StreamFlusher } from './stream-flusher.ts';

type NodeStream = NodeJS.WriteStream & { fd?: number };

/** 1 or 2 for the standard streams. A worker's pass through the main thread, too late for an exit. */
function standardDescriptor(stream: unknown): number | undefined {
  const { fd } = stream as NodeStream;
  if (isMainThread && fd !== 1 && fd !== 2) return undefined;
  return stream === process.stdout ? 1 : stream === process.stderr ? 2 : undefined;
}

/** Writes stdout and stderr before it returns, and any other stream through its `write`. */
export class StreamOutput implements Output {
  readonly #stream: NodeStream;
  readonly #fd: number | undefined;
  readonly #lines: LineWriter;
  readonly #onError: StreamOutputOptions['onError'];
  readonly #isNodeStream: boolean;
  readonly #flusher: StreamFlusher | undefined;
  readonly #hasLimit: boolean;
  readonly #pipe: PipeWriter | undefined;
  #unfinished = 0;
  #undoHold: (() => void)[] = [];
  #finished = 0;
  /** Each flush waits for the writes before it, since a busy stream is never empty. Oldest first. */
  readonly #flushes = new Set<{ until: number; resolve(): void }>();

  constructor(stream: TextStream, { maxBlockMs, onError }: StreamOutputOptions) {
    this.#stream = stream as NodeStream;
    this.#fd = standardDescriptor(stream);
    this.#lines = new LineWriter(maxBlockMs);
    this.#onError = onError;
    this.#isNodeStream = this.#fd === undefined && typeof this.#stream.writableLength === 'number';
    // On a Node stream, `flush` belongs to zlib and would end a compression block.
    this.#flusher = this.#isNodeStream ? undefined : new StreamFlusher(stream, onError);
    // A pipe that does not block lets console.log queue its text, and our lines would overtake it.
    // A limit on waiting needs such a pipe, though, and a later handler must not take that away.
    this.#hasLimit = maxBlockMs !== undefined;
    if (this.#fd && this.#hasLimit) limited.add(this.#fd);
    if (this.#fd) pipeOf(this.#fd)?.setBlocking?.(!limited.has(this.#fd));
    const fd = this.#fd;
    if (fd && !this.#hasLimit && pipeOf(fd)) this.#pipe = sharedSlot(`pipe ${fd}`, () => new PipeWriter(fd));
    // Failures come through each write's callback; without a listener they would also end the process.
    if (this.#isNodeStream && !this.#stream.listeners('error').includes(ignore))
      this.#stream.on('error', ignore);
  }

  get isTTY(): boolean {
    return this.#stream.isTTY === true;
  }

  get queued(): number {
    return this.#unfinished + (this.#pipe?.countFor(this.#onError) ?? 0);
  }

  write(data: string | Uint8Array): void {
    if (this.#fd) {
      this.#writeStandard(this.#fd, data);
      return;
    }
    const text = asText(data);
    if (this.#isNodeStream && !isIntercepted(this.#stream)) {
      this.#stream.write(text, this.#afterWrite);
      this.#countUnfinished();
    } else {
      const result: unknown = this.#stream.write(text);
      if (isThenable(result)) {
        Promise.resolve(result).then(
          () => this.#afterWrite(),
          (error) => this.#afterWrite(error ?? new Error('the write failed')),
        );
        this.#countUnfinished();
      }
      this.#flusher?.afterWrite();
    }
  }

  #countUnfinished(): void {
    if (this.#unfinished++ === 0) this.#undoHold = [holdRecords(), atExit(this.#atExit, 'report')];
    else if (isExiting()) atExit(this.#atExit, 'report');
  }

  #writeStandard(fd: number, data: string | Uint8Array): void {
    // A child that inherits the pipe makes it block, for every process that shares it.
    if (this.#hasLimit) pipeOf(fd)?.setBlocking?.(false);
    if (needsStream(this.#stream) && this.#writeThroughStream(fd, data)) this.#flusher?.afterWrite();
    else if (this.#pipe?.isNeeded) this.#pipe.write(data, this.#onError);
    else this.#lines.write(fd, data, this.#hasLimit ? timeLeftAfterSignal() : Infinity);
  }

  #writeThroughStream(fd: number, data: string | Uint8Array): boolean {
    // A pipe that does not block would have Node queue our lines without a bound, and lose them at exit.
    const bypass = (passed: Uint8Array): unknown => this.#lines.write(fd, passed);
    return writeThroughStream(
      this.#stream,
      asText(data),
      limited.has(fd) && !this.isTTY ? bypass : undefined,
    );
  }

  flush(): void | Promise<void> {
    if (this.#unfinished === 0) return this.#flusher?.flush();
    const until = this.#finished + this.#unfinished;
    return new Promise<void>((resolve) => this.#flushes.add({ until, resolve })).then(() =>
      this.#flusher?.flush(),
    );
  }

  /** The stream is its owner's to close. */
  close(): void {}

  readonly #afterWrite = (error?: Error | null): void => {
    this.#unfinished--;
    this.#finished++;
    if (error) this.#onError(error);
    if (this.#unfinished === 0) for (const undo of this.#undoHold) undo();
    for (const flush of this.#flushes) {
      if (flush.until > this.#finished) break;
      this.#flushes.delete(flush);
      flush.resolve();
    }
  };

  readonly #atExit = (): void => {
    const stream = this.#stream;
    // A stream that transforms has its output wait on the readable side.
    if (stream.writableLength === 0 && !('_transform' in stream && stream.readableLength > 0)) return;
    try {
      const message = 'the process ended while its stream held lines, so some may be lost';
      if (!finishFileStream(stream))
        this.#onError(Object.assign(new Error(message), { code: 'UNDELIVERED' }), 0);
    } catch (error) {
      this.#onError(error, this.#unfinished);
    }
  };
}

function ignore(): void {}
