import { Handler, type HandlerOptions, type Level, type LogRecord, type OptionSpecs } from '@log/core';
import {
  type AttributeLimits,
  asDelivery,
  atExit,
  attempt,
  clock,
  holdRecords,
  isDelivering,
  readAttributeLimits,
  readOptions,
  reportHandlerError,
  toOpenTelemetry,
} from '@log/core/extend';
import { context, trace } from '@opentelemetry/api';
import { activeSpan } from '../trace/active-span.ts';
import { hasTraceOfContext } from './trace-context.ts';

/** The part of OpenTelemetry's LoggerProvider that the handler uses. */
export interface LoggerProviderLike {
  getLogger(name: string): { emit(record: object): void };
  forceFlush?(): Promise<unknown>;
}

/** The options of an OpenTelemetryHandler. */
export interface OpenTelemetryHandlerOptions extends HandlerOptions {
  /** The global provider by default, which OpenTelemetry's Node SDK registers. */
  loggerProvider?: LoggerProviderLike | null | undefined;
}

// All copies of an API share their provider under its key. An import would fail where that API is missing:
// @opentelemetry/api has `logs` only from 1.10, and before that it was in @opentelemetry/api-logs.
const API = Symbol.for('opentelemetry.js.api.1');
const API_LOGS = Symbol.for('io.opentelemetry.js.api.logs');
const API_LOGS_VERSION = 1;
/** Only a flush shows that the SDK holds nothing. By this time its own schedule has usually left nothing to send. */
const CONFIRM_AFTER_MS = 5000;

function globalProvider(): LoggerProviderLike | undefined {
  const realm = globalThis as {
    [API]?: { logs?: LoggerProviderLike };
    [API_LOGS]?: (version: number) => LoggerProviderLike;
  };
  return realm[API]?.logs ?? realm[API_LOGS]?.(API_LOGS_VERSION);
}

/**
 * Emits records through the application's OpenTelemetry logs SDK, and so to its processors and exporters.
 * @example
 * basicConfig({ level: 'INFO', handlers: [new OpenTelemetryHandler()] });
 */
export class OpenTelemetryHandler extends Handler {
  static override name = 'OpenTelemetryHandler';
  static override optionSpecs: OptionSpecs = { loggerProvider: { type: 'object', method: 'getLogger' } };

  readonly #provider: LoggerProviderLike | undefined;
  /** Without a variable, the limits are the provider's alone. */
  readonly #limits = readAttributeLimits(Infinity);
  #emitted = 0;
  /** How many of the emitted records a finished flush has covered. */
  #flushed = 0;
  #undoHold: (() => void) | undefined;
  #hasFlushedAtLoopEnd = false;

  constructor(options?: OpenTelemetryHandlerOptions | Level);
  constructor(...args: unknown[]) {
    const options = readOptions<OpenTelemetryHandlerOptions>(OpenTelemetryHandler, new.target, args);
    super(options);
    this.#provider = options.loggerProvider ?? undefined;
  }

  override emit(record: LogRecord): void {
    // An exporter that logs its failure would otherwise be handed that line to export, without end.
    if (isDelivering()) return;
    const provider = this.#provider ?? globalProvider();
    if (!provider)
      throw new Error('no LoggerProvider is registered. Start the SDK first, or give loggerProvider.');
    const body = this.hasOwnFormat() ? this.format(record) : record.getMessage();
    const logRecord = toLogRecord(record, body, limitsFor(provider, this.#limits));
    asDelivery(() => provider.getLogger(record.name).emit(logRecord));
    this.#emitted++;
    if (provider.forceFlush) this.#undoHold ??= this.#hold(provider);
  }

  /** Waits for the SDK to export what it holds. */
  override async flush(): Promise<void> {
    const provider = this.#provider ?? globalProvider();
    const emitted = this.#emitted;
    try {
      await asDelivery(() => provider?.forceFlush?.());
    } finally {
      this.#flushed = Math.max(this.#flushed, emitted);
      const undo = this.#undoHold;
      this.#undoHold = provider && this.#emitted > this.#flushed ? this.#hold(provider) : undefined;
      undo?.();
    }
  }

  override describeOutput(): string {
    return 'the OpenTelemetry SDK';
  }

  /** Has SIGTERM and the end of the event loop flush the SDK, and an exit, which cannot, say so. Returns an undo. */
  #hold(provider: LoggerProviderLike): () => void {
    const flush = (): void => void attempt(this, 'flush', false);
    const onLoopEnd = (): void => {
      // Once only, or a program that logs at `beforeExit` would never end.
      if (!this.#hasFlushedAtLoopEnd) flush();
      this.#hasFlushedAtLoopEnd = true;
    };
    const release = holdRecords();
    const cancelReport = atExit(() => this.#reportHeld(provider), 'report');
    const timer = clock.setTimeout(flush, CONFIRM_AFTER_MS);
    timer.unref?.();
    globalThis.process?.once?.('beforeExit', onLoopEnd);
    return () => {
      release();
      cancelReport();
      clock.clearTimeout(timer);
      globalThis.process?.off?.('beforeExit', onLoopEnd);
    };
  }

  #reportHeld(provider: LoggerProviderLike): void {
    // The program's own `sdk.shutdown()` has exported them, and the SDK has no public way to say so.
    if ((provider as { _shutdownOnce?: { isCalled?: boolean } })._shutdownOnce?.isCalled) return;
    const count = this.#emitted - this.#flushed;
    const message = `the process ended before the SDK was flushed, so of the last ${count} records some may be lost`;
    reportHandlerError(this, undefined, Object.assign(new Error(message), { code: 'UNDELIVERED' }), 0);
  }
}

/** A provider that has the same limit counts what it drops, so it is left to. It has no public way to say so. */
function limitsFor(provider: LoggerProviderLike, limits: AttributeLimits): AttributeLimits {
  const state = (provider as { _sharedState?: { logRecordLimits?: { attributeCountLimit?: number } } })
    ._sharedState;
  const isLeft = (state?.logRecordLimits?.attributeCountLimit ?? Infinity) <= limits.count;
  return isLeft ? { ...limits, count: Infinity } : limits;
}

/** The argument of the SDK's `emit`, with `body` as its text. */
function toLogRecord(record: LogRecord, body: string, limits: AttributeLimits): object {
  const { traceId, spanId, traceFlags, droppedAttributesCount, ...rest } = toOpenTelemetry(record, limits);
  const last = droppedAttributesCount > 0 && Object.keys(rest.attributes).at(-1);
  if (last) {
    // The SDK takes no count from us, so the last place goes to the attribute that the specification has for it.
    delete rest.attributes[last];
    rest.attributes['otel.dropped_attributes_count'] = droppedAttributesCount + 1;
  }
  const active = context.active();
  // The SDK gives the record the active span, and these attributes could name another trace.
  if (hasTraceOfContext(record) && activeSpan()) {
    delete rest.attributes.trace_id;
    delete rest.attributes.trace_flags;
  }
  return {
    timestamp: new Date(Math.round(record.created * 1000)),
    body,
    ...rest,
    // The fields name the span, since a record that was queued has outlived its active one.
    context: traceId && spanId ? trace.setSpanContext(active, { traceId, spanId, traceFlags }) : active,
  };
}
