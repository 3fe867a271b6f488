import { openStream, standardError } from '#outputs';
import { hasProcess } from '#platform';
import { checkOption, type OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import type { Output, TextStream } from '../output/output.ts';
import { dataOf, type LogRecord } from '../record/record.ts';
import type { Backlog } from '../report/counts.ts';
import * as Ascii from '../text/ascii.ts';
import { ByteWriter } from '../text/byte-writer.ts';
import { emits } from './emits.ts';
import {
  type FormatterLike,
  Handler,
  type HandlerOptions,
  type HandlerRouting,
  reportHandlerError,
} from './handler.ts';

/** The options that stream and file handlers share. */
export interface OutputHandlerOptions extends HandlerOptions {
  /** What ends each record. A line feed by default. */
  terminator?: string | null | undefined;
  /** How long a write waits for a stalled reader before it drops the record. Unlimited by default. */
  maxBlockMs?: number | null | undefined;
}

/** A formatter that can write UTF-8 without making a string first. */
export interface BytesFormatter extends FormatterLike {
  /** Adds the bytes of `format`'s text to `out`, or adds nothing and returns false. */
  formatInto(out: ByteWriter, record: LogRecord): boolean;
}

/**
 * Formats each record into a line and writes that to an output. It is `basicConfig`'s handler, and the base of
 * StreamHandler and every file handler.
 * @example
 * const handler = new OutputHandler({ formatter: new JsonFormatter() });
 * handler.useOutput(new FileOutput('app.log'));
 */
export class OutputHandler extends Handler {
  static override name = 'OutputHandler';
  static override optionSpecs: OptionSpecs = {
    terminator: { type: 'string' },
    maxBlockMs: { type: 'number', min: 0 },
  };

  /** What ends each record, for the handlers of this class that are made without the option. */
  static terminator = '\n';

  /** What ends each record. */
  terminator: string;
  readonly #maxBlockMs: number | undefined;
  #stream: TextStream | null = null;
  #output: Output | undefined;
  /** The line buffer, unless a record is using it: a value's getter or the output may log in turn. */
  #freeLine: ByteWriter | undefined;

  constructor(options?: OutputHandlerOptions);
  constructor(...args: unknown[]) {
    const options = readOptions<OutputHandlerOptions>(OutputHandler, new.target, args);
    super(options);
    this.terminator = options.terminator ?? new.target.terminator;
    this.#maxBlockMs = options.maxBlockMs as number | undefined;
  }

  /** The stream, or null while the handler writes to a file. */
  get stream(): TextStream | null {
    return this.#stream;
  }
  // Null is refused. TypeScript 5.0 needs a setter's type to include its getter's.
  set stream(stream: TextStream | null) {
    checkOption('A stream', { type: 'object', method: 'write' }, stream);
    const onError = (error: unknown, lost?: number): void => reportHandlerError(this, undefined, error, lost);
    this.useOutput(openStream(stream as TextStream, { maxBlockMs: this.#maxBlockMs, onError }));
    this.#stream = stream;
  }

  /** Flushes, and writes to `stream` from now on. Returns the old stream, or null if nothing changed. */
  setStream(stream: TextStream): TextStream | null {
    const old = this.#stream;
    if (stream === old) return null;
    this.flush();
    this.stream = stream;
    return old;
  }

  /** Writes to `output` from now on, and closes the one before. */
  useOutput(output: Output): void {
    this.#output?.close();
    this.#output = output;
    this.#stream = null;
  }

  override emit(record: LogRecord): void {
    // A browser's console takes text, so that build leaves the line buffer out.
    if (!hasProcess) {
      this.write(this.format(record) + this.terminator, record);
      return;
    }
    const line = this.#freeLine ?? new ByteWriter();
    this.#freeLine = undefined;
    // An override of `format` or `write` needs the line as a string, as do most formatters.
    const isPlain = this.format === OWN.format && this.write === OWN.write;
    if (isPlain && (this.formatter as Partial<BytesFormatter> | null)?.formatInto?.(line, record)) {
      if (this.terminator === '\n') line.byte(Ascii.LINE_FEED);
      else line.text(this.terminator);
      this.#send(line.slice(0, line.length), record);
    } else {
      this.write(this.format(record) + this.terminator, record);
    }
    line.reset(0);
    this.#freeLine = line;
  }

  /** Writes a record's text, terminator included. */
  protected write(text: string, record: LogRecord): void {
    this.#send(text, record);
  }

  /** Sees each record just before it is written, with its line as text or as UTF-8. */
  protected beforeWrite(_record: LogRecord, _line: string | Uint8Array): void {}

  #send(line: string | Uint8Array, record: LogRecord): void {
    this.beforeWrite(record, line);
    this.#output?.write(line, dataOf(record).levelno, record);
    if (hasProcess) emits.meter?.wrote(line);
  }

  override flush(): void | Promise<void> {
    return this.#output?.flush();
  }

  override close(): void | Promise<void> {
    super.close();
    this.#output?.close();
  }

  override describeOutput(): string {
    const stream = this.#stream as { fd?: number } | null;
    if (!stream) return this.#output?.path ?? '';
    return stream === standardError() ? 'stderr' : stream.fd === 1 ? 'stdout' : 'a stream';
  }

  override describeBacklog(): Backlog | undefined {
    return { queued: this.#output?.queued ?? 0 };
  }

  override describeRouting(): HandlerRouting | undefined {
    return { destination: this.#stream ?? undefined };
  }

  /** Python's form, such as `<StreamHandler <stderr> (NOTSET)>`. */
  override toString(): string {
    return super.toString().replace(/ (stderr|stdout) \(/, ' <$1> (');
  }

  override writesToTerminal(): boolean {
    return this.#output?.isTTY === true;
  }
}

/** The methods before any override. A class's `prototype` is slow to read, so each call would pay for it. */
const OWN = /* @__PURE__ */ (() => OutputHandler.prototype)();
