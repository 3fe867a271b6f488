import { ERROR, Handler, type Level, type LogRecord, type OptionSpecs } from '@log/core';
import { checkOption, isExiting, readOptions } from '@log/core/extend';
import { threads } from '../runtime/threads.ts';
import { BufferingHandler, type BufferingHandlerOptions } from './buffering-handler.ts';

/** The options of a MemoryHandler. */
export interface MemoryHandlerOptions extends BufferingHandlerOptions {
  /** A record at or above this level flushes the buffer. ERROR by default. */
  flushLevel?: Level | undefined;
  target?: Handler | null | undefined;
  /** Whether closing, and so exit, flushes the buffer. True by default. */
  flushOnClose?: boolean | undefined;
}

/**
 * Keeps records until the buffer is full or a severe one comes, then hands them all to a target.
 * @example
 * root.addHandler(new MemoryHandler({ capacity: 100, target: new FileHandler('app.log') }));
 */
export class MemoryHandler extends BufferingHandler {
  static override name = 'MemoryHandler';
  static override parameters: readonly string[] = ['capacity', 'flushLevel', 'target', 'flushOnClose'];
  static override optionSpecs: OptionSpecs = {
    flushLevel: { type: 'level' },
    target: { type: 'handler' },
    flushOnClose: { type: 'boolean' },
  };

  flushLevel: number;
  target: Handler | null;
  flushOnClose: boolean;

  constructor(options: MemoryHandlerOptions | number);
  constructor(...args: unknown[]) {
    const options = readOptions<MemoryHandlerOptions>(MemoryHandler, new.target, args);
    super(options);
    this.flushLevel = (options.flushLevel as number | undefined) ?? ERROR;
    this.target = options.target ?? null;
    this.flushOnClose = options.flushOnClose ?? true;
  }

  override shouldFlush(record: LogRecord): boolean {
    // No later flush can be counted on once the process is exiting, or in a thread, which can be ended at any moment.
    return (
      super.shouldFlush(record) ||
      record.levelno >= this.flushLevel ||
      (this.flushOnClose && (isExiting() || !threads.isMainThread))
    );
  }

  /** Sets the handler that gets the records. */
  setTarget(target: Handler | null): void {
    this.target =
      target == null ? null : (checkOption('MemoryHandler: target', { type: 'handler' }, target) as Handler);
  }

  /** Hands the buffer to the target. Without a target, the records stay. */
  override flush(): void {
    const { target, buffer } = this;
    if (!target) return;
    // The target may log, and so add to the buffer.
    super.flush();
    for (const record of buffer) target.handle(record);
  }

  override close(): void | Promise<void> {
    if (this.flushOnClose) return super.close();
    super.flush();
    return Handler.prototype.close.call(this);
  }

  override forwardsTo(): Handler[] {
    return this.target ? [this.target] : [];
  }
}
