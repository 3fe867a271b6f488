import { startTimer, threadId } from '#platform';
import type { WriteError } from '../platform/write-error.ts';
import { isExiting } from '../report/exit.ts';
import { callFailures } from '../report/failure.ts';
import { holdRecords } from '../report/signals.ts';
import * as Ascii from '../text/ascii.ts';
import { ByteWriter } from '../text/byte-writer.ts';
import type { Output } from './output.ts';

/** How a BufferedOutput works. */
export interface BufferedOutputOptions {
  /** The lines are written once they take this many bytes. */
  size: number;
  /** The longest that a line is held back. */
  intervalMs: number;
  /** Takes a failed write, how many records it cost, and the first of those that were in it. */
  onError(error: unknown, lost: number, record: unknown): void;
}

// What a lone surrogate becomes is the inner output's to decide, and UTF-8 cannot carry one there.
const isWellFormed = (text: string): boolean =>
  (text as { isWellFormed?(): boolean }).isWellFormed?.() ?? true;

/** How many records end within the first `length` bytes. An indented line continues a record. */
export function countRecords(bytes: Uint8Array, length = bytes.length): number {
  return bytes
    .subarray(0, length)
    .filter((byte, i) => byte === Ascii.LINE_FEED && bytes[i + 1] !== Ascii.SPACE).length;
}

/**
 * Collects lines, and passes them to another output in one write.
 * @example
 * const handler = new OutputHandler();
 * const onError = (error: unknown, lost: number) => handler.handleError(undefined, error, lost);
 * handler.useOutput(new BufferedOutput(new FileOutput('app.log'), { size: 16_000, intervalMs: 100, onError }));
 */
export class BufferedOutput implements Output {
  readonly #inner: Output;
  readonly #options: BufferedOutputOptions;
  #lines = new ByteWriter();
  #spare: ByteWriter | undefined;
  #count = 0;
  #firstLevel = 0;
  #firstRecord: unknown;
  /** How many records each write of the inner output had, as long as that may still hold it. */
  readonly #batches: number[] = [];
  #hasTimer = false;
  #release: (() => void) | undefined;

  constructor(inner: Output, options: BufferedOutputOptions) {
    this.#inner = inner;
    this.#options = options;
  }

  get isTTY(): boolean {
    return this.#inner.isTTY;
  }

  get path(): string | undefined {
    return this.#inner.path;
  }

  /** How many records wait. */
  get count(): number {
    return this.#count;
  }

  get queued(): number {
    return this.#count + this.#heldInside().reduce((sum, count) => sum + count, 0);
  }

  write(data: string | Uint8Array, levelno: number, record?: unknown): void {
    const lines = this.#lines;
    if (typeof data !== 'string') {
      lines.append(data);
    } else if (isWellFormed(data)) {
      lines.text(data);
    } else {
      this.drain();
      this.#inner.write(data, levelno, record);
      return;
    }
    if (this.#count++ === 0) {
      this.#firstLevel = levelno;
      this.#firstRecord = record;
    }
    // A worker thread can be ended at any moment with no exit hook, so it holds nothing back.
    if (lines.length >= this.#options.size || isExiting() || threadId !== 0) this.drain();
    else if (!this.#hasTimer || !this.#release) this.#hold();
  }

  /** Writes the lines that wait. A failure loses them, because a retry could block or repeat lines. */
  drain(): void {
    const [lines, count, record] = [this.#lines, this.#count, this.#firstRecord];
    if (count === 0) return;
    const bytes = lines.slice(0, lines.length);
    // The inner output may log, and that line must not overwrite these.
    this.#lines = this.#spare ?? new ByteWriter();
    this.#spare = this.#firstRecord = undefined;
    this.#count = 0;
    try {
      this.#inner.write(bytes, this.#firstLevel, record);
      this.#batches.push(count);
      this.#heldInside();
    } catch (error) {
      // Counted first, in case the stack has no room for the report.
      callFailures.unreported += count;
      const written = countRecords(bytes, (error as WriteError)?.bytesWritten ?? 0);
      this.#options.onError(error, Math.max(1, count - written), record);
      callFailures.unreported = Math.max(0, callFailures.unreported - count);
    }
    lines.reset(this.#options.size);
    this.#spare = lines;
    if (this.#count > 0) return;
    this.#release?.();
    this.#release = undefined;
  }

  flush(): void | Promise<void> {
    this.drain();
    return this.#inner.flush();
  }

  close(): void {
    this.drain();
    this.#inner.close();
  }

  /** The inner output counts a write as one record. */
  #heldInside(): number[] {
    this.#batches.splice(0, this.#batches.length - (this.#inner.queued ?? 0));
    return this.#batches;
  }

  #hold(): void {
    this.#release ??= holdRecords();
    if (this.#hasTimer) return;
    startTimer(() => {
      this.#hasTimer = false;
      this.drain();
    }, this.#options.intervalMs);
    this.#hasTimer = true;
  }
}
