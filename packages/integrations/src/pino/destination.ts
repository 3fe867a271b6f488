import { EventEmitter } from 'node:events';
import {
  atExit,
  BufferedOutput,
  clock,
  FileOutput,
  type Output,
  openStream,
  reportFailure,
} from '@log/core/extend';

const fs = process.getBuiltinModule('node:fs');

/** The options of `destination`. */
export interface DestinationOptions {
  /** A file's path or a descriptor. 1, which is stdout, by default. */
  dest?: string | number | undefined;
  /** Another name for `dest`. */
  fd?: string | number | undefined;
  /** False holds lines back until there are 16 kB of them, or `minLength` bytes. */
  sync?: boolean | undefined;
  /** Holds lines back until there are this many bytes. */
  minLength?: number | undefined;
  /** The longest that a line is held back, in milliseconds. 100 by default. */
  periodicFlush?: number | undefined;
  /** False empties the file first. */
  append?: boolean | undefined;
  /** The permissions of a new file. */
  mode?: string | number | undefined;
  /** Waits for the disk after each write. */
  fsync?: boolean | undefined;
  /** Has no effect: a missing folder is always made. */
  mkdir?: boolean | undefined;
  /** Has no effect: lines never queue up, so none is dropped. */
  maxLength?: number | undefined;
  /** Has no effect: lines never queue up. */
  maxWrite?: number | undefined;
}

const BUFFER_BYTES = 16_384;
const BUFFER_MS = 100;
/** The method that takes a line as UTF-8, which spares making a string of it. */
export const WRITE_BYTES = Symbol('write bytes');

function openFile(path: string, { append, mode }: DestinationOptions): FileOutput {
  const fileMode = typeof mode === 'string' ? Number.parseInt(mode, 8) : mode;
  return new FileOutput(path, { mode: append === false ? 'w' : 'a', fileMode });
}

function openDescriptor(fd: number, onError: (error: unknown) => void): Output {
  if (fd === 1 || fd === 2) return openStream(fd === 1 ? process.stdout : process.stderr, { onError });
  return {
    isTTY: false,
    write: (data) => fs.writeFileSync(fd, data),
    flush() {},
    close: () => fs.closeSync(fd),
  };
}

function withFsync(output: Output, fd: () => number): Output {
  const write: Output['write'] = (data, levelno) => {
    output.write(data, levelno);
    fs.fsyncSync(fd());
  };
  return { isTTY: false, write, flush: () => output.flush(), close: () => output.close() };
}

/** A file or a descriptor that takes pino's lines. It has the methods and events of pino's SonicBoom. */
export class Destination extends EventEmitter {
  readonly writable = true;
  /** Whether `end` or `destroy` has been called. */
  destroyed = false;
  readonly #options: DestinationOptions;
  #target: string | number;
  #output: Output;
  #cancelExitHook: (() => void) | undefined;

  constructor(options: DestinationOptions) {
    super();
    if ('retryEAGAIN' in options)
      throw new Error('pino.destination has no retryEAGAIN. Use a StreamHandler with maxBlockMs.');
    const target = options.dest ?? options.fd ?? 1;
    if (typeof target !== 'string' && typeof target !== 'number')
      throw new TypeError('pino.destination takes a path or a descriptor. Pass a stream to pino() itself.');
    this.#options = options;
    this.#target = /^\d+$/.test(String(target)) ? Number(target) : target;
    this.#output = this.#open(this.#target);
    if (this.#output instanceof BufferedOutput)
      this.#cancelExitHook = atExit(() => this.flushSync(), 'close');
  }

  /** Writes text, or holds it back. A failure is an `error` event, or a report on stderr if nothing listens. */
  write(line: string): boolean {
    this[WRITE_BYTES](line);
    return true;
  }

  /** @internal */
  [WRITE_BYTES](line: string | Uint8Array): void {
    try {
      if (this.destroyed) throw new Error('the destination has been closed');
      this.#output.write(line, 0);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Writes what is held back, then calls `callback`. */
  flush(callback?: (error?: Error) => unknown): void {
    this.flushSync();
    if (callback) clock.nextTick(callback);
  }

  /** Writes what is held back. */
  flushSync(): void {
    void this.#output.flush();
  }

  /** Opens the file again, as after logrotate has moved it, or opens another. */
  reopen(path: string | number = this.#target): void {
    if (typeof path !== 'string') throw new Error('Unable to reopen a file descriptor, you must pass a file');
    this.flushSync();
    const previous = this.#output;
    this.#output = this.#open(path);
    this.#target = path;
    previous.close();
  }

  /** Writes what is held back and closes the file. `finish` and `close` follow. */
  end(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    this.#cancelExitHook?.();
    this.#output.close();
    clock.nextTick(() => {
      this.emit('finish');
      this.emit('close');
    });
  }

  /** The same as `end`: no line is given up. */
  destroy(): void {
    this.end();
  }

  #open(target: string | number): Output {
    const { sync, minLength, periodicFlush, fsync } = this.#options;
    const onError = (error: unknown, lost?: number): void => this.#fail(error, lost);
    const plain =
      typeof target === 'number' ? openDescriptor(target, onError) : openFile(target, this.#options);
    const output = fsync
      ? withFsync(plain, () => (plain instanceof FileOutput ? plain.open() : Number(target)))
      : plain;
    clock.nextTick(() => this.emit('ready'));
    if (sync !== false && !minLength) return output;
    const intervalMs = periodicFlush || BUFFER_MS;
    return new BufferedOutput(output, { size: minLength || BUFFER_BYTES, intervalMs, onError });
  }

  #fail(error: unknown, lost = 1): void {
    if (this.listenerCount('error') > 0) this.emit('error', error);
    else reportFailure(this, `pino.destination(${this.#target}) failed`, error, lost);
  }
}

/**
 * A destination for pino's lines: a file, or a descriptor such as 2 for stderr.
 * @example
 * const log = pino(pino.destination({ dest: 'app.log', sync: false }));
 */
export function destination(target: string | number | DestinationOptions = 1): Destination {
  if (target === process.stdout || target === process.stderr)
    return destination((target as { fd?: number }).fd);
  const isOptions = typeof target === 'object' && !('write' in target);
  return new Destination(isOptions ? target : { dest: target as string });
}
