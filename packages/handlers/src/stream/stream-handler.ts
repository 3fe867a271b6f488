import type { LogRecord, OptionSpecs, TextStream } from '@log/core';
import {
  BufferedOutput,
  type Output,
  OutputHandler,
  type OutputHandlerOptions,
  optionSpecsOf,
  readOptions,
  reportHandlerError,
} from '@log/core/extend';

/** The options that StreamHandler and the file handlers share. */
export interface BufferOptions extends OutputHandlerOptions {
  /** Holds records back until this many bytes have come. 0, the default, writes each at once. */
  bufferSize?: number | null | undefined;
  /** The longest that a record is held back. 100 by default. */
  flushIntervalMs?: number | null | undefined;
}

/** The options of a StreamHandler. */
export interface StreamHandlerOptions extends BufferOptions {
  /** stderr by default. */
  stream?: TextStream | null | undefined;
}

/**
 * Writes each record to a stream. stdout and stderr have it before the call returns.
 * @example
 * root.addHandler(new StreamHandler({ stream: process.stdout, formatter: new JsonFormatter() }));
 */
export class StreamHandler extends OutputHandler {
  static override name = 'StreamHandler';
  static override parameters: readonly string[] = ['stream'];
  // Bundlers keep an unused class whose statics hold arithmetic, so 2 ** 28 and 2 ** 31 - 1 are written out.
  static override optionSpecs: OptionSpecs = {
    bufferSize: { type: 'integer', min: 0, max: 268_435_456 },
    flushIntervalMs: { type: 'number', min: 0, max: 2_147_483_647 },
    stream: { type: 'object', method: 'write' },
  };

  readonly bufferSize: number;
  readonly #flushIntervalMs: number;
  #buffer: BufferedOutput | undefined;

  constructor(options?: StreamHandlerOptions | TextStream | null);
  constructor(...args: unknown[]) {
    const { stream, ...options } = readOptions<StreamHandlerOptions>(StreamHandler, new.target, args);
    super(options);
    this.bufferSize = options.bufferSize ?? 0;
    this.#flushIntervalMs = options.flushIntervalMs ?? 100;
    // FileHandler takes the option away, and has an output of its own.
    if (optionSpecsOf(new.target).has('stream')) this.stream = stream ?? process.stderr;
  }

  /** Writes to `output` from now on, through a buffer if `bufferSize` asks for one. */
  override useOutput(output: Output): void {
    const buffer = this.bufferSize > 0 ? this.#bufferAround(output) : undefined;
    super.useOutput(buffer ?? output);
    this.#buffer = buffer;
  }

  /** How many records the buffer holds. */
  protected get heldCount(): number {
    return this.#buffer?.count ?? 0;
  }

  #bufferAround(output: Output): BufferedOutput {
    return new BufferedOutput(output, {
      size: this.bufferSize,
      intervalMs: this.#flushIntervalMs,
      onError: (error, lost, record) => reportHandlerError(this, record as LogRecord, error, lost),
    });
  }
}
