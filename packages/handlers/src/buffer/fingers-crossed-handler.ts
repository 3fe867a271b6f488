import {
  ERROR,
  getLevelName,
  Handler,
  type HandlerOptions,
  type HandlerRouting,
  type Level,
  type LogRecord,
  type OptionSpecs,
} from '@log/core';
import {
  type Backlog,
  confirmationOf,
  currentScope,
  readOptions,
  reportHandlerError,
  type Scope,
} from '@log/core/extend';

/** The options of a FingersCrossedHandler. */
export interface FingersCrossedHandlerOptions extends HandlerOptions {
  /** Gets the records that are released. */
  target: Handler;
  /** The level that releases a scope's records. ERROR by default. */
  triggerLevel?: Level | undefined;
  /** How many records a scope holds; the oldest make room. 1000 by default. */
  capacity?: number | undefined;
  /** From this level up a record is written at once, and releases nothing. Off by default. */
  passLevel?: Level | undefined;
}

interface Entry {
  readonly order: number;
  readonly owner: Held;
  record: LogRecord | undefined;
}

/** What one scope holds: its own records and those of the scopes inside it. */
class Held {
  entries: Entry[] = [];
  /** Where the oldest entry is, once the ring is full. */
  next = 0;
  dropped = 0;
  hasFailed = false;
}

/**
 * Holds each `withContext` scope's low-level records, and writes them only if that scope logs an error.
 * @example
 * basicConfig({ level: 'DEBUG', handlers: [new FingersCrossedHandler({ target: new StreamHandler() })] });
 */
export class FingersCrossedHandler extends Handler {
  static override name = 'FingersCrossedHandler';
  static override parameters: readonly string[] = ['target', 'triggerLevel', 'capacity'];
  static override optionSpecs: OptionSpecs = {
    target: { type: 'handler', required: true },
    triggerLevel: { type: 'level' },
    capacity: { type: 'integer', min: 1 },
    passLevel: { type: 'level' },
  };

  static override describeRouting(options: {
    triggerLevel?: number | undefined;
    passLevel?: number | undefined;
  }): HandlerRouting {
    const { triggerLevel = ERROR, passLevel = Infinity } = options;
    const note = `It is passed on only if its withContext scope logs at ${getLevelName(triggerLevel)} or above.`;
    return { noteFor: (levelno) => (levelno < Math.min(triggerLevel, passLevel) ? note : undefined) };
  }

  target: Handler;
  readonly triggerLevel: number;
  readonly capacity: number;
  readonly passLevel: number;
  // Weak, so that a scope's records go when nothing can run in it any more.
  #scopes = new WeakMap<Scope, Held>();
  #unscoped = new Held();
  #count = 0;
  #passedOn = 0;

  constructor(options: FingersCrossedHandlerOptions | Handler);
  constructor(...args: unknown[]) {
    const options = readOptions<FingersCrossedHandlerOptions>(FingersCrossedHandler, new.target, args);
    super(options);
    this.target = options.target;
    this.triggerLevel = (options.triggerLevel as number | undefined) ?? ERROR;
    this.capacity = options.capacity ?? 1000;
    this.passLevel = (options.passLevel as number | undefined) ?? Infinity;
  }

  override emit(record: LogRecord): void {
    const [own = this.#unscoped, ...around] = this.#heldByScopes();
    const confirmation = confirmationOf(record);
    // Such a record is never held, so there is nothing to flush for it.
    confirmation?.waitFor(this);
    if (record.levelno >= this.triggerLevel) {
      this.#release(own, around);
      // Outside any scope there is no end to wait for, so holding starts again.
      own.hasFailed = own !== this.#unscoped;
    } else if (record.levelno < this.passLevel && !own.hasFailed && !confirmation) {
      const entry = { order: this.#count++, owner: own, record: record.snapshot() };
      for (const held of [own, ...around]) this.#hold(held, entry);
      return;
    }
    this.#passOn(record);
  }

  /** Flushes the target. What is held stays held. */
  override flush(): void | Promise<void> {
    return this.target.flush();
  }

  /** Forgets what is held. */
  override close(): void | Promise<void> {
    this.#scopes = new WeakMap();
    this.#unscoped = new Held();
    return super.close();
  }

  override forwardsTo(): readonly Handler[] {
    return [this.target];
  }

  override describeRouting(): HandlerRouting {
    return FingersCrossedHandler.describeRouting(this);
  }

  /** What is held is not waiting to be written: most of it never will be. */
  override describeBacklog(): Backlog | undefined {
    return { queued: 0, written: this.#passedOn };
  }

  #passOn(record: LogRecord): void {
    this.target.handle(record);
    this.#passedOn++;
  }

  /** The running scope's store, then those of the scopes around it. */
  #heldByScopes(): Held[] {
    const chain: Held[] = [];
    for (let scope = currentScope(); scope; scope = scope.parent) {
      const held = this.#scopes.get(scope) ?? new Held();
      this.#scopes.set(scope, held);
      chain.push(held);
    }
    return chain;
  }

  #hold(held: Held, entry: Entry): void {
    if (held.entries.length < this.capacity) {
      held.entries.push(entry);
      return;
    }
    if (held.entries[held.next]?.record) held.dropped++;
    held.entries[held.next] = entry;
    held.next = (held.next + 1) % this.capacity;
  }

  // Releases the scope's records and those that the enclosing scopes logged directly, but not a sibling scope's.
  #release(own: Held, around: Held[]): void {
    const outer = around.flatMap((held) => held.entries.filter(({ owner }) => owner === held));
    const entries = [...outer, ...own.entries].sort((a, b) => a.order - b.order);
    let { dropped } = own;
    Object.assign(own, new Held());
    for (const entry of entries) {
      const { record } = entry;
      if (!record) continue;
      entry.record = undefined;
      if (dropped > 0) record.extra.dropped = dropped;
      dropped = 0;
      try {
        this.#passOn(record);
      } catch (error) {
        reportHandlerError(this, record, error);
      }
    }
  }
}
