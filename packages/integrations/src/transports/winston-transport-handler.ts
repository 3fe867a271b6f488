import {
  Handler,
  type HandlerOptions,
  type HandlerRouting,
  type LogRecord,
  type OptionSpecs,
} from '@log/core';
import {
  asDelivery,
  atExit,
  type Backlog,
  hasMethod,
  isDelivering,
  isExiting,
  readOptions,
  reportHandlerError,
  sharedSlot,
  suggestion,
  toJson,
} from '@log/core/extend';
import { MESSAGE } from '../winston-symbols.ts';
import { endTransport, hasUnwrittenOutput, needsEnding, type Transport } from './end-winston-transport.ts';
import { codedError, Outbox } from './outbox.ts';
import { waitUntil } from './wait-until.ts';
import { type Info, infoOf, takes, WINSTON_LEVELS } from './winston-info.ts';

/** A transport for winston 3. */
export interface WinstonTransportLike {
  log?(info: never, next: () => void): unknown;
  write(info: never): boolean;
}

/** The options of a WinstonTransportHandler. */
export interface WinstonTransportHandlerOptions extends HandlerOptions {
  /** The transport, or its class. */
  transport: WinstonTransportLike | (new (options: never) => WinstonTransportLike);
  /** What the class is constructed with. */
  options?: object | null | undefined;
  /** How much may wait for the transport. Past that, records are dropped and counted. 64 MB by default. */
  maxQueueBytes?: number | null | undefined;
}

/** The open handlers of each transport. A new configuration makes its handler before it closes the old one. */
const usersOf = (transport: Transport): Set<Handler> => {
  const all = sharedSlot('winston transports', () => new WeakMap<Transport, Set<Handler>>());
  const users = all.get(transport) ?? new Set();
  all.set(transport, users);
  return users;
};

function toTransport({ transport, options }: WinstonTransportHandlerOptions): Transport {
  const made = (
    typeof transport === 'function' ? new transport((options ?? {}) as never) : transport
  ) as Transport;
  if (!hasMethod(made, '_write') || !hasMethod(made, 'log'))
    throw new TypeError('WinstonTransportHandler: transport must be a transport for winston 3, or its class');
  // With a level that it does not know, a transport drops every record.
  if (made.level && !Object.hasOwn(WINSTON_LEVELS, made.level)) {
    const hint = suggestion(made.level, Object.keys(WINSTON_LEVELS));
    throw new TypeError(`WinstonTransportHandler: the transport's level cannot be '${made.level}'. ${hint}`);
  }
  return made;
}

/**
 * Sends records to a transport that was written for winston. The transport's own level and format apply.
 * @example
 * import winston from 'winston';
 *
 * const transport = new winston.transports.File({ filename: 'app.log' });
 * basicConfig({ level: 'INFO', handlers: [new WinstonTransportHandler(transport)] });
 */
export class WinstonTransportHandler extends Handler {
  static override name = 'WinstonTransportHandler';
  static override parameters: readonly string[] = ['transport'];
  static override optionSpecs: OptionSpecs = {
    transport: { type: ['object', 'function'], required: true, secret: true },
    options: { type: 'object', secret: true },
    maxQueueBytes: { type: 'integer', min: 1 },
  };

  static checkOptions({ transport, options }: WinstonTransportHandlerOptions): void {
    if (options && typeof transport !== 'function')
      throw new TypeError("WinstonTransportHandler: options needs the transport's class, not an instance");
  }

  readonly #transport: Transport;
  readonly #outbox: Outbox<Info>;
  /** The records that the transport has taken, less its events `logged` and `warn`. */
  #unanswered = 0;
  #hasAnswered = false;
  #isSending = false;
  #isEnded = false;
  #closing: Promise<void> | undefined;
  #cancelExitReport: (() => void) | undefined;
  readonly #listeners = Object.entries({
    // An event does not say which records it has cost.
    error: (error: unknown): void => reportHandlerError(this, undefined, error, 0),
    warn: (error: unknown): void => {
      this.#unanswered--;
      // `Http` warns of each request that has failed, and does not send it again.
      reportHandlerError(this, undefined, error, this.#transport.batchOptions ? 1 : 0);
    },
    logged: (): void => {
      this.#unanswered--;
      this.#hasAnswered = true;
    },
  });

  constructor(options: WinstonTransportHandlerOptions | WinstonTransportLike);
  constructor(...args: unknown[]) {
    const options = readOptions<WinstonTransportHandlerOptions>(WinstonTransportHandler, new.target, args);
    const transport = toTransport(options);
    super(options);
    this.#transport = transport;
    this.#outbox = new Outbox(this, options.maxQueueBytes);
    usersOf(transport).add(this);
    for (const [event, listener] of this.#listeners) transport.on(event, listener);
    // winston-daily-rotate-file does not listen for its file's errors, which would end the process.
    if (transport.logStream?.listenerCount?.('error') === 0)
      transport.logStream.on('error', (error) => transport.emit('error', error));
    // A transport learns the levels from the logger that is piped to it.
    transport.emit('pipe', { levels: WINSTON_LEVELS });
  }

  override emit(record: LogRecord): void {
    // A transport that logs its failure would otherwise be handed that line, without end.
    if (isDelivering()) return;
    if (this.#isEnded) throw codedError('CLOSED', 'the transport has been closed');
    if (!takes(this.#transport, record)) return;
    const info = infoOf(record);
    const json = toJson(info);
    info[MESSAGE] = this.formatter ? this.format(record) : json;
    this.#outbox.add(record, info, Buffer.byteLength(json) + Buffer.byteLength(info[MESSAGE] as string));
    this.#cancelExitReport ??= atExit(() => {
      const isOwing = this.#transport.batchOptions && this.#unanswered > 0;
      if (isOwing || needsEnding(this.#transport) || hasUnwrittenOutput(this.#transport))
        this.#reportUnfinished('the process exited without await shutdown()');
    }, 'report');
    this.#send();
  }

  /** Waits until the transport has taken the records so far. */
  override flush(): Promise<void> | undefined {
    return this.#outbox.flush();
  }

  /** Ends the transport and waits for it, unless another handler still uses it. */
  override close(): void | Promise<void> {
    if (!isExiting()) {
      this.#closing ??= this.#closeInTime();
      return this.#closing;
    }
    this.#outbox.abandon();
    return super.close();
  }

  override describeBacklog(): Backlog {
    return { queued: this.#outbox.size };
  }

  override describeOutput(): string {
    return this.#transport.name ?? this.#transport.constructor.name;
  }

  override describeRouting(): HandlerRouting {
    return { destination: this.#transport };
  }

  override hasOwnFormat(): boolean {
    return true;
  }

  #send(): void {
    if (this.#isSending) return;
    this.#isSending = true;
    while (this.#outbox.isReady) this.#write(this.#outbox.take(1)[0] as Info);
    this.#isSending = false;
  }

  #write(info: Info): void {
    let isAnswered = false;
    const done = (error?: unknown): void => {
      if (isAnswered) return;
      isAnswered = true;
      if (error) this.#unanswered--;
      this.#outbox.finish(error);
      this.#send();
    };
    // A transport whose format throws has answered already.
    const fail = (error: unknown): void =>
      isAnswered ? reportHandlerError(this, undefined, error) : done(error);
    // A record that joins a batch gets no answer of its own.
    if (!this.#transport.batchOptions?.length) this.#unanswered++;
    try {
      // `_write` applies the transport's format. After one throw or error, `write` would take no more.
      const result: unknown = asDelivery(() => this.#transport._write(info, 'utf8', done));
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  #reportUnfinished(why: string): void {
    const error = codedError('UNFINISHED', `${why}, so records that the transport still held may be lost`);
    reportHandlerError(this, undefined, error, 0);
  }

  async #closeInTime(): Promise<void> {
    const transport = this.#transport;
    try {
      await waitUntil(() => this.#outbox.size === 0);
      this.#outbox.abandon();
      const users = usersOf(transport);
      users.delete(this);
      if (users.size > 0) for (const [event, listener] of this.#listeners) transport.off(event, listener);
      if (users.size > 0 || this.#isEnded) return;
      this.#isEnded = needsEnding(transport);
      const isInTime = await asDelivery(() => endTransport(transport, () => this.#unanswered));
      const isOwing = !transport.close && this.#hasAnswered && this.#unanswered > 0;
      if (!isInTime || isOwing) this.#reportUnfinished('the transport did not finish in time');
    } finally {
      this.#cancelExitReport?.();
      this.#cancelExitReport = this.#closing = undefined;
      this.#outbox.release();
      await super.close();
    }
  }
}
