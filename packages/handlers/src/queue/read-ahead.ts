import type { MessagePort } from 'node:worker_threads';
import { isExiting, reportFailure } from '@log/core/extend';
import { readAvailable } from '../runtime/read-available.ts';
import { threads } from '../runtime/threads.ts';
import type { PortQueue } from './queue-kinds.ts';

/** More than a channel holds. A child that goes on writing must not keep an exit from ending. */
const MAX_CHUNKS = 64;

/** The child processes whose channel has been read. Node's own reader cannot go on from there. */
const emptied = /* @__PURE__ */ new WeakSet<object>();

/** Messages that wait on a channel, taken without the event loop, which is what stopping and exiting need. */
export function readAhead(queue: PortQueue, owner: object): unknown[] {
  if (queue instanceof threads.MessagePort) {
    // Reading ahead would take messages away from the port's other listeners.
    return queue.listenerCount('message') > 1 && !isExiting() ? [] : fromPort(queue);
  }
  if (!isExiting()) return [];
  // A Worker keeps its port to itself.
  const port = hidden(queue, 'kPublicPort');
  return port instanceof threads.MessagePort ? fromPort(port) : fromChild(queue, owner);
}

/** What Node keeps on an object under a symbol of its own. */
export function hidden(object: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(object).find(({ description }) => description === name);
  return key && Reflect.get(object, key);
}

function fromPort(port: MessagePort): unknown[] {
  const next = threads.receiveMessageOnPort(port);
  return next ? [next.message] : [];
}

/** The channel carries lines of JSON, of which Node may have read the start of the first. */
function fromChild(queue: object, owner: object): unknown[] {
  const handle = hidden((queue as { process?: object }).process ?? queue, 'kChannelHandle') as {
    fd: number;
  } | null;
  if (!handle || emptied.has(handle)) return [];
  emptied.add(handle);
  const chunks: Buffer[] = [];
  while (chunks.length < MAX_CHUNKS) {
    const chunk = readAvailable(handle.fd);
    if (!chunk) break;
    chunks.push(chunk);
  }
  const lines = `${hidden(handle, 'kJSONBuffer') ?? ''}${Buffer.concat(chunks)}`.split('\n');
  return lines.filter(Boolean).flatMap((line) => {
    try {
      return [JSON.parse(line)];
    } catch {
      reportFailure(
        owner,
        "QueueListener could not read a child's channel at exit",
        'some records may be lost',
        0,
      );
      return [];
    }
  });
}
