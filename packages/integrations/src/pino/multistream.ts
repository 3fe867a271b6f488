import { reportFailure } from '@log/core/extend';
import { STANDARD_LEVELS } from '../pino-like/standard-levels.ts';
import type { DestinationStream, Level } from './types.ts';

/** A stream that has this set to true is told about each call before it gets the line. */
export const NEEDS_METADATA: unique symbol = Symbol.for('pino.metadata');

/** A stream, with what pino may call or set on it. */
export interface Stream extends DestinationStream {
  [NEEDS_METADATA]?: boolean;
  lastLevel?: number | string | undefined;
  lastTime?: string | undefined;
  lastMsg?: unknown;
  lastObj?: unknown;
  lastLogger?: unknown;
  emit?(event: string, ...args: unknown[]): unknown;
  flush?(callback: (error?: Error) => void): void;
  flushSync?(): void;
  end?(): void;
}

/** A stream and the lowest level that it takes, `info` by default. */
export interface StreamEntry<Name = Level> {
  stream: DestinationStream;
  level?: Name | number | undefined;
  levelVal?: number | undefined;
}

/** The options of `multistream`. */
export interface MultiStreamOptions {
  /** Custom levels, by name. */
  levels?: Record<string, number> | undefined;
  /** Sends a line only to the streams with the highest level that takes it. */
  dedupe?: boolean | undefined;
}

type Target<Name = string> = StreamEntry<Name> | DestinationStream;

/** Passes each line to the streams whose level it reaches. */
export class MultiStream {
  readonly [NEEDS_METADATA] = true;
  /** From the lowest level up. */
  streams: { stream: DestinationStream; level: number; id: number }[] = [];
  /** The id of the stream that was added last, which `remove` takes. */
  lastId = 0;
  readonly #options: MultiStreamOptions;
  readonly #levels: Record<string, number>;

  constructor(options: MultiStreamOptions) {
    this.#options = options;
    this.#levels = { ...STANDARD_LEVELS, silent: Infinity, ...options.levels };
  }

  /** The lowest level that any stream takes. */
  get minLevel(): number {
    return this.streams[0]?.level ?? (this.lastId > 0 ? -1 : 0);
  }

  write(line: string): void {
    const { lastLevel, lastTime, lastMsg, lastObj, lastLogger } = this as Stream;
    const level = (typeof lastLevel === 'string' ? this.#levels[lastLevel] : lastLevel) as number;
    let takers = this.streams.filter((entry) => entry.level <= level);
    if (this.#options.dedupe)
      takers = takers.filter((entry) => entry.level === takers.at(-1)?.level).reverse();
    for (const { stream } of takers) {
      if ((stream as Stream)[NEEDS_METADATA])
        Object.assign(stream, { lastLevel: level, lastTime, lastMsg, lastObj, lastLogger });
      try {
        stream.write(line);
      } catch (error) {
        reportFailure(stream, 'a stream of pino.multistream failed', error);
      }
    }
  }

  /** Adds a stream. */
  add(target: Target): this {
    if (!target) return this;
    const { level = 'info', levelVal, ...entry } = target as StreamEntry<string>;
    const stream = 'write' in target ? target : entry.stream;
    if (typeof stream?.write !== 'function')
      throw new Error('stream object needs to implement either StreamEntry or DestinationStream interface');
    const value = levelVal ?? (typeof level === 'number' ? level : this.#levels[level]);
    if (value === undefined)
      throw new Error(`unknown level ${level}. Give it in multistream's option levels.`);
    this.streams = [{ stream, level: value, id: ++this.lastId }, ...this.streams].sort(
      (a, b) => a.level - b.level,
    );
    return this;
  }

  /** Removes the stream that has this id. */
  remove(id: number): this {
    this.streams = this.streams.filter((entry) => entry.id !== id);
    return this;
  }

  /** The same streams, all at one level. */
  clone(level: string | number): MultiStream {
    return multistream(this.streams.map(({ stream }) => ({ stream, level })).reverse(), this.#options);
  }

  /** Emits an event on each stream. */
  emit(event: string, ...args: unknown[]): void {
    for (const { stream } of this.streams) (stream as Stream).emit?.(event, ...args);
  }

  /** Flushes each stream that can do so at once. */
  flushSync(): void {
    for (const { stream } of this.streams) (stream as Stream).flushSync?.();
  }

  /** Flushes and ends each stream. */
  end(): void {
    this.flushSync();
    for (const { stream } of this.streams) (stream as Stream).end?.();
  }
}

/**
 * One destination from several, each with its own level.
 * @example
 * pino(pino.multistream([process.stdout, { level: 'error', stream: pino.destination('errors.log') }]));
 */
export function multistream(targets: Target | Target[] = [], options: MultiStreamOptions = {}): MultiStream {
  const all = new MultiStream(options);
  for (const target of [targets].flat()) all.add(target);
  return all;
}
