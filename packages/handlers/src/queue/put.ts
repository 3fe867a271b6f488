import type { LogRecord } from '@log/core';
import { seal } from './envelope.ts';
import { type IpcQueue, kindOf, type LocalQueue, type PortQueue, type QueueLike } from './queue-kinds.ts';
import { hidden } from './read-ahead.ts';

/** Puts a record or the sentinel on a queue of any kind. A channel's late failure goes to `onError`. */
export function put(queue: QueueLike, item: LogRecord | null, onError: (error: Error) => void): void {
  switch (kindOf(queue)) {
    case 'array':
      (queue as unknown[]).push(item);
      break;
    case 'local':
      (queue as LocalQueue).put_nowait(item);
      break;
    case 'port':
      (queue as PortQueue).postMessage(seal(item));
      break;
    case 'ipc':
      sendWhole(queue as IpcQueue, seal(item), onError);
  }
}

/**
 * Node holds what does not fit in a child's channel, and forgets it at `process.exit`. With the channel
 * set to block for this one write, the record has left the process when the call returns.
 */
function sendWhole(queue: IpcQueue, message: object, onError: (error: Error) => void): void {
  // On Windows the channel blocks already, and must stay so.
  const canSwitch = queue === process && process.platform !== 'win32';
  const handle: { setBlocking?(blocking: boolean): void } = Object(
    canSwitch && hidden(process, 'kChannelHandle'),
  );
  handle.setBlocking?.(true);
  try {
    queue.send?.(message, (error) => error && onError(error));
  } finally {
    handle.setBlocking?.(false);
  }
}
