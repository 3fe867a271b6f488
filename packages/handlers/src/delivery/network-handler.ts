import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  bindContext,
  getHandlerByName,
  Handler,
  type HandlerOptions,
  type LogRecord,
  type OptionSpecs,
  WARNING,
} from '@log/core';
import {
  type Backlog,
  clock,
  confirmationOf,
  noteWritten,
  notice,
  optionSpecsOf,
  readOptions,
  reportHandlerError,
} from '@log/core/extend';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { makeSpoolFolder } from '../spool/folder.ts';
import { labelOf } from '../spool/label.ts';
import { SpoolUser } from '../spool/users.ts';
import { type BatchLimits, customLink, oneAtATime } from '../transport/custom-link.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { type Answer, bytesOf, type Packet, type Transport } from '../transport/link.ts';
import { withoutCredentials } from './address.ts';
import { Channel } from './channel.ts';
import type { Failure } from './protocol.ts';
import { maskSecrets, randomPathParts } from './secrets.ts';

const MB = 1024 * 1024;
/** How much of a queue or spool the records below WARNING may fill. */
const MINOR_SHARE = 0.9;

/** The options that every network handler takes. */
export interface NetworkHandlerOptions extends HandlerOptions {
  /** The most that may wait in memory. 16 MB by default. */
  maxQueueBytes?: number | undefined;
  /** The longest that a logging call waits for room in a full queue or spool. With 0 it drops and counts at once. */
  maxBlockMs?: number | null | undefined;
  /** Seconds before the first retry. 1 by default. */
  retryStart?: number | undefined;
  /** What each further pause is multiplied by. 2 by default. */
  retryFactor?: number | undefined;
  /** The longest pause, in seconds. 30 by default. */
  retryMax?: number | undefined;
  /** A folder in which records wait, so that they outlast an outage, a crash and a restart. */
  spool?: string | URL | null | undefined;
  /** The most that the spool may hold. 256 MB by default. */
  spoolMaxBytes?: number | undefined;
  /** Waits for the disk at each write to the spool, so that the records outlast a power cut. */
  fsync?: boolean | undefined;
  /** A file for the records that the server refuses. With a spool, `dead-letters.jsonl` in its folder by default. */
  deadLetterFile?: string | URL | null | undefined;
}

/**
 * The base of the handlers that send records elsewhere. A subclass writes `deliver`, and `serialize` if the
 * formatted line is not what it sends. It gets the queue, batching, retries, flush, loss reports and the spool.
 *
 * @example
 * class Webhook extends NetworkHandler {
 *   protected override async deliver(batch: Buffer[], signal: AbortSignal) {
 *     await checkResponse(await fetch(url, { method: 'POST', body: batch.join('\n'), signal, redirect: 'manual' }));
 *   }
 * }
 */
export abstract class NetworkHandler extends Handler {
  static override name = 'NetworkHandler';
  static override optionSpecs: OptionSpecs = {
    maxQueueBytes: { type: 'integer', min: 1, max: 1_073_741_824 },
    maxBlockMs: { type: 'number', min: 0 },
    retryStart: { type: 'number', min: 0.001, max: 86_400 },
    retryFactor: { type: 'number', min: 1 },
    retryMax: { type: 'number', min: 0.001, max: 86_400 },
    spool: { type: 'path' },
    spoolMaxBytes: { type: 'integer', min: 1 },
    fsync: { type: 'boolean' },
    deadLetterFile: { type: 'path' },
  };

  maxQueueBytes: number;
  retryStart: number;
  retryFactor: number;
  retryMax: number;
  /** @internal A close sends what is queued, so the flush before it is for a subclass that has its own. */
  flushOnClose: boolean = this.flush !== NetworkHandler.prototype.flush;
  readonly #options: NetworkHandlerOptions;
  readonly #spoolFolder: string | undefined;
  readonly #deadLetterFile: string | undefined;
  /** Set until the spool has been opened for the first time. */
  #spoolOpening: { user: SpoolUser; immediate: object } | undefined;
  /** The record that is being handled. */
  #record: LogRecord | undefined;
  #dropped = 0;
  readonly #delivered = new BigInt64Array(new SharedArrayBuffer(8));
  /** Set while a sender's failure is reported. What it has delivered since must count as a recovery. */
  #deliveredAtFailure: number | undefined;
  /** The last error of a full queue. An outage can throw it millions of times. */
  #overflow: Error | undefined;
  #channel: Channel | undefined;
  /** Found once, since an outage can bring millions of reports. */
  #pathSecrets: string[] | undefined;
  /** Bound now, or every batch would be sent in the context of the request that logged first. */
  readonly #deliver = oneAtATime(
    bindContext((batch: Buffer[], signal: AbortSignal) => this.deliver(batch, signal)),
  );

  constructor(given: NetworkHandlerOptions = {}) {
    const options = readOptions<NetworkHandlerOptions>(NetworkHandler, new.target, [given]);
    super(options);
    this.#options = options;
    this.maxQueueBytes = options.maxQueueBytes ?? 16 * MB;
    this.retryStart = options.retryStart ?? 1;
    this.retryFactor = options.retryFactor ?? 2;
    this.retryMax = options.retryMax ?? 30;
    const folder = options.spool ? absolute(options.spool) : undefined;
    this.#spoolFolder = folder;
    this.#deadLetterFile = options.deadLetterFile
      ? absolute(options.deadLetterFile)
      : folder && join(folder, 'dead-letters.jsonl');
    if (folder) {
      makeSpoolFolder(folder);
      // A backlog goes out even if nothing is logged, but only once the subclass's constructor has run.
      this.#spoolOpening = {
        user: this.#useSpool(folder),
        immediate: clock.setImmediate(() => this.#openSpool()),
      };
    } else if (options.spoolMaxBytes != null || options.fsync) {
      const option = options.fsync ? 'fsync' : 'spoolMaxBytes';
      notice(`${new.target.name}: ${option} does nothing without spool, so records wait in memory`);
    }
  }

  /** How many records wait to be sent. */
  get queued(): number {
    return this.#channel?.queued ?? 0;
  }

  /** How many records have been given up: the queue was full, the server refused, or time ran out. */
  get dropped(): number {
    return this.#dropped;
  }

  override handle(record: LogRecord): LogRecord | boolean {
    // A subclass's `emit` reaches `enqueue` with bytes alone.
    const outer = this.#record;
    this.#record = record;
    try {
      return super.handle(record);
    } finally {
      this.#record = outer;
    }
  }

  override emit(record: LogRecord): void {
    const data = this.serialize(record);
    if (typeof data !== 'string' && !ArrayBuffer.isView(data))
      throw new TypeError('serialize must return a string or a Uint8Array');
    this.enqueue(data);
  }

  /** Reports a failure. Causes that share a code, such as two refused recipients, are told apart. */
  override handleError(record: LogRecord | undefined, error?: unknown, lost?: number): void {
    const code = record ? undefined : codeOf(error);
    const message = this._withoutSecrets(messageOf(error));
    const cause = code && `${code} ${message.replace(/\b[\da-f-]*\d[\da-f-]*\b/gi, '')}`;
    super.handleError(
      record,
      cause || message !== messageOf(error) ? reportedError(message, cause) : error,
      lost,
    );
  }

  override describeBacklog(): Backlog | undefined {
    const written = this.#deliveredAtFailure ?? Number(Atomics.load(this.#delivered, 0));
    // What it has left in the spool is its successor's to count.
    const queued = this.#successor ? this.queued : (this.#channel?.unsent ?? 0);
    return { queued, written };
  }

  /** @internal Core passes `describeOutput()` through this, so that a subclass's own is masked too. */
  _withoutSecrets(text: string): string {
    return maskSecrets(text, this.#allSecrets());
  }

  /** Waits until what is queued has been sent, for at most 5 s. What is left stays queued. */
  override flush(): Promise<void> | undefined {
    this.#openSpool();
    return this.#channel?.flush();
  }

  /** Sends what is queued, for at most 5 s, reports what is left, and disconnects. A spool keeps what is left. */
  override close(): Promise<void> | undefined {
    this.#openSpool();
    const closing = this.#channel?.close(this.#successor && ((packets) => this.#handOver(packets)));
    super.close();
    return closing;
  }

  /** One record as the bytes that `deliver` gets, and that a spool stores. By default, the formatted line. */
  protected serialize(record: LogRecord): string | Uint8Array {
    return this.format(record);
  }

  /**
   * Sends a batch, and resolves once the server has it. If the server answers for each record, it resolves to a
   * list with a DeliveryError for each that failed. A rejection is retried, unless it is a DeliveryError that says
   * otherwise. Calls never overlap. `signal` aborts at the timeout, and when the handler has closed.
   */
  protected deliver(_batch: Buffer[], _signal: AbortSignal): Promise<Answer> {
    throw new DeliveryError(`${this.constructor.name} must implement deliver(batch, signal)`, {
      kind: 'denied',
    });
  }

  /** How records are grouped for `deliver`. */
  protected batchLimits(): BatchLimits {
    return {};
  }

  /** Names the format of the serialised records. A spool's backlog is sent only by a handler of the same kind. */
  protected spoolKind(): string {
    return this.constructor.name;
  }

  /** @internal The link to the server: `deliver`, unless a built-in handler has one for the delivery thread. */
  protected _transport(): Transport {
    const common = optionSpecsOf(NetworkHandler);
    const own = Object.entries(this.#options).filter(
      ([name, value]) =>
        !common.has(name) && (typeof value === 'string' || value instanceof URL || name === 'port'),
    );
    return {
      address: this.describeOutput() + withoutCredentials(own),
      open: (context) => customLink(this.#deliver, this.batchLimits(), context),
    };
  }

  /** Text that must not show in a report or in `explain`, even if a server repeats it. */
  protected secrets(): string[] {
    return [];
  }

  /** @internal Apart from `secrets()`, since a backlog is for the same destination whatever the way there. */
  protected _proxySecrets(): string[] {
    return [];
  }

  /** Queues the bytes of one record. A string goes as UTF-8. Throws if the queue is full and stays so. */
  protected enqueue(data: Uint8Array | string): void {
    const channel = this.#channel?.isOpen ? this.#channel : this.#openChannel();
    const record = this.#record;
    const confirmation = record && confirmationOf(record);
    const share = record && record.levelno < WARNING && !confirmation ? MINOR_SHARE : 1;
    const result = channel.offer(data, this.maxQueueBytes, share, confirmation?.timeoutMs);
    if (result === 'spool' || result === 'memory') {
      noteWritten(data);
      confirmation?.waitFor(this, result === 'memory' ? channel.lastSettled() : undefined);
      return;
    }
    this.#dropped++;
    const [message, code] =
      result === 'queue-full'
        ? [`the queue is full at ${this.maxQueueBytes} bytes`, 'QUEUE_FULL']
        : [`the spool is full at ${this.#spoolMaxBytes} bytes`, 'SPOOL_FULL'];
    if (this.#overflow?.message !== message) this.#overflow = reportedError(message, code);
    throw this.#overflow;
  }

  /** The handler that has taken this one's name, as at a reload, if it sends the same kind of records. */
  get #successor(): NetworkHandler | undefined {
    const named = this.name ? getHandlerByName(this.name) : null;
    const isSuccessor =
      named instanceof NetworkHandler && named !== this && named.spoolKind() === this.spoolKind();
    return isSuccessor ? named : undefined;
  }

  #handOver(packets: Packet[]): boolean {
    const successor = this.#successor;
    if (!successor) return false;
    for (const packet of packets) {
      try {
        successor.enqueue(bytesOf([packet]));
      } catch (error) {
        reportHandlerError(successor, undefined, error);
      }
    }
    return true;
  }

  #allSecrets(): string[] {
    this.#pathSecrets ??= randomPathParts(
      [this.describeOutput(), this.describeRouting()?.destination, ...Object.values(this.#options)]
        .filter((place) => typeof place === 'string' || place instanceof URL)
        .join(' '),
    );
    return [...this.secrets(), ...this._proxySecrets(), ...this.#pathSecrets];
  }

  get #spoolMaxBytes(): number {
    return this.#options.spoolMaxBytes ?? 256 * MB;
  }

  #useSpool(folder: string): SpoolUser {
    const label = () => labelOf(this.spoolKind(), this._transport().address, this.name, this.secrets());
    return new SpoolUser(folder, { maxBytes: this.#spoolMaxBytes, fsync: this.#options.fsync }, label);
  }

  #openSpool(): void {
    if (!this.#spoolOpening) return;
    try {
      this.#openChannel().stayAlive();
    } catch {
      // The subclass's constructor threw. Any other cause comes again at the first record, and is reported then.
    }
  }

  #openChannel(): Channel {
    const [opening, folder, path] = [this.#spoolOpening, this.#spoolFolder, this.#deadLetterFile];
    clock.clearImmediate(opening?.immediate);
    this.#spoolOpening = undefined;
    const spool = opening?.user ?? (folder ? this.#useSpool(folder) : undefined);
    const onFailure = ({ message, code, lost, delivered }: Failure): void => {
      this.#dropped += lost;
      this.#deliveredAtFailure = delivered;
      // The records are only bytes by now, so there is none to pass on.
      reportHandlerError(this, undefined, reportedError(message, code), lost);
      this.#deliveredAtFailure = undefined;
    };
    try {
      this.#channel = new Channel({
        transport: this._transport(),
        delivered: this.#delivered,
        backoff: { startMs: 1000 * this.retryStart, factor: this.retryFactor, maxMs: 1000 * this.retryMax },
        maxQueueBytes: this.maxQueueBytes,
        maxBlockMs: this.#options.maxBlockMs ?? Infinity,
        spool,
        deadLetters: path
          ? { path, handler: this.name ?? this.constructor.name, fsync: this.#options.fsync }
          : undefined,
        secrets: this.#allSecrets(),
        earlier: this.#channel,
        onFailure,
      });
    } catch (error) {
      spool?.leave();
      throw error;
    }
    return this.#channel;
  }
}

/** Fixed at construction, since the working folder may change. */
function absolute(path: string | URL): string {
  if (typeof path !== 'string') return fileURLToPath(path);
  return /^~($|[/\\])/.test(path)
    ? join(process.getBuiltinModule('node:os').homedir(), path.slice(1))
    : resolve(path);
}

/** An error without a stack, since the place where it is made says nothing about its cause. */
function reportedError(message: string, code: string | undefined): Error {
  // EPIPE is reported as a standard stream's reader that has gone for good.
  return Object.assign(new Error(message), {
    code: code === 'EPIPE' ? 'ECONNRESET' : code,
    stack: `Error: ${message}`,
  });
}
