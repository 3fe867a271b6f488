import type { Worker } from 'node:worker_threads';
import {
  Handler,
  type HandlerOptions,
  type HandlerRouting,
  JsonFormatter,
  type LogRecord,
  type OptionSpecs,
} from '@log/core';
import { type Backlog, clock, isExiting, readOptions, type Timer } from '@log/core/extend';
import { STANDARD_LEVELS } from '../pino-like/standard-levels.ts';
import { callerFiles } from '../pino-transport/caller-files.ts';
import { catchesUp } from '../pino-transport/catch-up.ts';
import type { ThreadStream } from '../pino-transport/options.ts';
import { startTransport } from '../pino-transport/start-transport.ts';
import { codedError, Outbox } from './outbox.ts';
import { waitUntil } from './wait-until.ts';

/** The options of a PinoTransportHandler. */
export interface PinoTransportHandlerOptions extends HandlerOptions {
  /** The transport: a package, a path, a `file:` URL or `pino/file`. */
  target: string;
  /** The transport's own options. They are copied to its thread, so they can hold no function. */
  options?: object | null | undefined;
  /** How much may wait for the transport. Past that, a call waits for it. 64 MB by default. */
  maxQueueBytes?: number | null | undefined;
}

type Stream = ThreadStream & { worker: Worker };

const BATCH_BYTES = 1_000_000;
/** How long a batch keeps the process alive. After that the transport counts as stalled. */
const STALL_MS = 5000;
/** A transport that fails as it starts would otherwise cost a thread for each record. */
const RESTART_MS = 1000;

const whyEnded = (stream: Stream): Error =>
  stream.writableErrored ?? codedError('ENDED', 'the transport ended by itself');

/** What pino tells a transport of its lines. Some transports do not start without it. */
function pinoConfig(): object {
  const labels = Object.fromEntries(Object.entries(STANDARD_LEVELS).map(([label, value]) => [value, label]));
  const config = { levels: { labels, values: STANDARD_LEVELS }, messageKey: 'msg', errorKey: 'err' };
  return { code: 'PINO_CONFIG', config };
}

/**
 * Sends pino's lines to a transport that was written for pino, in a thread of its own. It needs no pino.
 * @example
 * const handler = new PinoTransportHandler({ target: 'pino-roll', options: { file: 'app', size: '10m' } });
 * basicConfig({ level: 'INFO', handlers: [handler] });
 */
export class PinoTransportHandler extends Handler {
  static override name = 'PinoTransportHandler';
  static override parameters: readonly string[] = ['target'];
  static override optionSpecs: OptionSpecs = {
    target: { type: 'string', required: true },
    options: { type: 'object', secret: true },
    maxQueueBytes: { type: 'integer', min: 1 },
  };

  readonly #target: string;
  readonly #callers = callerFiles(PinoTransportHandler as never);
  readonly #formatter = new JsonFormatter('pino');
  readonly #outbox: Outbox<string>;
  #options: object;
  #stream: Stream | undefined;
  /** For the batch that is out, or for the wait before a restart. */
  #timer: Timer | undefined;
  #isStalled = false;
  #restartsAt = 0;
  #closing: Promise<void> | undefined;

  constructor(options: PinoTransportHandlerOptions | string);
  constructor(...args: unknown[]) {
    const options = readOptions<PinoTransportHandlerOptions>(PinoTransportHandler, new.target, args);
    super(options);
    this.#target = options.target;
    this.#options = options.options ?? {};
    this.#outbox = new Outbox(this, options.maxQueueBytes);
    this.#stream = this.#start();
  }

  override format(record: LogRecord): string {
    return this.formatter ? super.format(record) : this.#formatter.format(record);
  }

  override emit(record: LogRecord): void {
    const line = `${this.format(record)}\n`;
    const bytes = Buffer.byteLength(line);
    if (!this.#outbox.hasRoomFor(bytes)) this.#makeRoom();
    this.#outbox.add(record, line, bytes);
    if (isExiting()) this.#end();
    else this.#send();
  }

  /** Waits until the transport has taken the records so far. */
  override flush(): Promise<void> | undefined {
    return this.#outbox.flush();
  }

  /** Ends the transport, and waits for it. A later record starts it again. */
  override close(): void | Promise<void> {
    if (!isExiting()) {
      this.#closing ??= this.#closeInTime();
      return this.#closing;
    }
    this.#end();
    return super.close();
  }

  override describeBacklog(): Backlog {
    return { queued: this.#outbox.size, ok: this.#isStalled ? false : undefined };
  }

  override describeOutput(): string {
    return this.#target;
  }

  /** Only the transport knows what its options mean, so no two count as one place. */
  override describeRouting(): HandlerRouting {
    return { destination: this };
  }

  override hasOwnFormat(): boolean {
    return true;
  }

  #start(): Stream {
    const stream = startTransport({ target: this.#target, options: this.#options }, this.#callers) as Stream;
    // A second start must not empty the file that the first has written.
    if ('append' in this.#options) this.#options = { ...this.#options, append: true };
    // Each batch of a burst may leave a flush waiting, until the event loop turns.
    stream.setMaxListeners(0);
    stream.on('error', (error) => this.#fail(stream, error));
    // This may come before the event that has the error.
    stream.on('close', () => this.#fail(stream, whyEnded(stream)));
    stream.emit('message', pinoConfig());
    stream.unref();
    return stream;
  }

  #fail(stream: Stream, error: unknown): void {
    if (stream !== this.#stream) return;
    this.#stream = undefined;
    this.#restartsAt = clock.now() + RESTART_MS;
    this.#finish(error ?? 'the transport failed');
    this.#send();
  }

  #finish(error?: unknown): void {
    clock.clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isStalled = false;
    this.#outbox.finish(error);
  }

  #send(): void {
    if (!this.#outbox.isReady || this.#timer) return;
    const waitMs = this.#stream ? 0 : this.#restartsAt - clock.now();
    if (waitMs > 0) {
      this.#timer = clock.setTimeout(() => {
        this.#timer = undefined;
        this.#send();
      }, waitMs);
      return;
    }
    const text = this.#outbox.take(BATCH_BYTES).join('');
    try {
      this.#stream ??= this.#start();
      this.#write(this.#stream, text);
    } catch (error) {
      this.#restartsAt = clock.now() + RESTART_MS;
      this.#finish(error);
      this.#send();
    }
  }

  /** Blocks until the transport has taken what waits, since in a burst the event loop does not turn. */
  #makeRoom(): void {
    const stream = this.#stream;
    if (!stream || this.#isStalled) return;
    stream.write(this.#outbox.take(Infinity).join(''));
    if (catchesUp(stream)) this.#finish();
    else this.#isStalled = true;
  }

  #write(stream: Stream, text: string): void {
    const timer = clock.setTimeout(() => {
      this.#isStalled = true;
    }, STALL_MS);
    this.#timer = timer;
    const askIfTaken = (): void => {
      stream.flush((error) => {
        // A failure also comes as an event, which has the cause.
        if (error || timer !== this.#timer) return;
        this.#finish();
        this.#send();
      });
      // A flush would keep the process alive for as long as the transport hangs.
      stream.worker.unref();
    };
    // thread-stream's flush spins while its buffer is full.
    if (stream.write(text)) askIfTaken();
    else stream.once('drain', askIfTaken);
  }

  async #closeInTime(): Promise<void> {
    await waitUntil(() => this.#outbox.size === 0 || this.#isStalled);
    this.#isStalled = this.#outbox.size > 0;
    const stream = this.#end();
    // What the thread has printed arrives as it exits.
    if (stream) await waitUntil(() => stream.closed);
    this.#closing = undefined;
    // A record that came meanwhile has started another thread, which the next close must end.
    if (!this.#stream && this.#outbox.size === 0) await super.close();
  }

  /** Hands over what is left and ends the transport, blocking meanwhile. Returns the stream if it ended well. */
  #end(): Stream | undefined {
    let stream = this.#stream;
    this.#stream = undefined;
    try {
      if (this.#isStalled) {
        this.#outbox.abandon();
        void stream?.worker.terminate();
        this.#finish();
        return undefined;
      }
      const text = this.#outbox.take(Infinity).join('');
      if (text) {
        stream ??= this.#start();
        stream.write(text);
      }
      stream?.flushSync();
      stream?.end();
      if (stream?.destroyed) throw whyEnded(stream);
      this.#finish();
      return stream;
    } catch (error) {
      this.#finish(error);
      return undefined;
    } finally {
      this.#outbox.release();
    }
  }
}
