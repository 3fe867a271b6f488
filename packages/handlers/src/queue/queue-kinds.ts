import type { LogRecord } from '@log/core';
import { hasMethod } from '@log/core/extend';

/** A queue in this thread: a Queue, or your own with the same methods. */
export interface LocalQueue {
  put_nowait(item: LogRecord | null): void;
  /** Returns undefined when there is nothing. */
  get_nowait?(): LogRecord | null | undefined;
  onPut?: (() => void) | undefined;
}

interface Emitter {
  on(event: 'message', listener: (message: unknown) => void): unknown;
  off(event: 'message', listener: (message: unknown) => void): unknown;
}

/** A MessagePort or a Worker. */
export interface PortQueue extends Emitter {
  postMessage(message: unknown): void;
}

/** A child process, or `process` inside one. */
export interface IpcQueue extends Emitter {
  send?(message: object, callback: (error: Error | null) => void): unknown;
}

/** What can stand between a QueueHandler and a QueueListener. */
export type QueueLike = LocalQueue | (LogRecord | null)[] | PortQueue | IpcQueue;

type QueueKind = 'local' | 'array' | 'port' | 'ipc';

/** How a queue is used. Undefined for one that only a subclass knows how to use. */
export function knownKindOf(queue: unknown): QueueKind | undefined {
  if (Array.isArray(queue)) return 'array';
  if (hasMethod(queue, 'put_nowait')) return 'local';
  if (hasMethod(queue, 'postMessage')) return 'port';
  return hasMethod(queue, 'send') ? 'ipc' : undefined;
}

/** How a queue is used. Throws an error that starts with `label` if its kind is unknown. */
export function kindOf(queue: unknown, label = 'queue'): QueueKind {
  const kind = knownKindOf(queue);
  if (kind) return kind;
  throw new TypeError(
    `${label} must be a Queue, an array, a MessagePort, a Worker or a process with an IPC channel`,
  );
}
