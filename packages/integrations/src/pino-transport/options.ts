// The options of `pino.transport`, under pino's names.
import type { EventEmitter } from 'node:events';
import type { WorkerOptions } from 'node:worker_threads';

/** What every form of transport takes. */
export interface TransportBaseOptions<Options = object> {
  /** What the target's function is called with. It is copied to the thread, so it can hold no function. */
  options?: Options | undefined;
  /** The thread's options. With `autoEnd: false`, the transport is not ended at exit. */
  worker?: (WorkerOptions & { autoEnd?: boolean | undefined }) | undefined;
  /** Hands each line to the thread before the call returns. */
  sync?: boolean | undefined;
}

/** One transport. */
export interface TransportSingleOptions<Options = object> extends TransportBaseOptions<Options> {
  /** A package, a path, a `file:` URL or `pino/file`. */
  target: string;
}

/** One of `targets`. */
export interface TransportTargetOptions<Options = object> {
  target: string;
  options?: Options | undefined;
  /** The lowest level that it takes. Among several targets, `info` by default. */
  level?: string | number | undefined;
}

/** Transports of which each writes to the next. */
export interface TransportPipelineOptions<Options = object> extends TransportBaseOptions<Options> {
  pipeline: readonly TransportSingleOptions<Options>[];
  /** Among `targets`, the lowest level that it takes. */
  level?: string | number | undefined;
}

/** Several transports in one thread. */
export interface TransportMultiOptions<Options = object> extends TransportBaseOptions<Options> {
  targets: readonly (TransportTargetOptions<Options> | TransportPipelineOptions<Options>)[];
  /** Custom levels, by name. */
  levels?: Record<string, number> | undefined;
  /** Sends a line only to the targets with the highest level that takes it. */
  dedupe?: boolean | undefined;
}

export type TransportOptions<Options = object> =
  TransportSingleOptions<Options> | TransportMultiOptions<Options> | TransportPipelineOptions<Options>;

/** The stream to a transport's thread. thread-stream's own declarations lack half of these. */
export interface ThreadStream extends EventEmitter {
  readonly ready: boolean;
  readonly writable: boolean;
  readonly destroyed: boolean;
  readonly closed: boolean;
  readonly writableErrored: Error | null;
  write(text: string): boolean;
  flush(callback?: (error?: Error) => void): void;
  /** Blocks until the thread has taken every line. It throws after 10 seconds, or if the thread has failed. */
  flushSync(): void;
  end(): void;
  ref(): void;
  unref(): void;
}

/** A module for the thread to load, by its URL. Without one, it is `pino/file`. */
export interface Stage {
  url: string | undefined;
  options: object | undefined;
}

/** What our script in the thread is to build: each branch is a pipeline, often of one stage. */
export interface Plan {
  branches: { level: number; stages: Stage[] }[];
  levels: Record<string, number>;
  dedupe: boolean;
  /** The thread's streams that the program has asked to read itself. */
  piped?: { stdout: boolean | undefined; stderr: boolean | undefined };
}

/** How much may wait for a transport. Its thread takes little during a burst, so this has to hold a long one. */
export const MAX_WAITING_BYTES = 64_000_000;

/** The event by which the thread tells of lines that a target did not get, with the reason and their number. */
export const DROPPED = '@log/dropped';
