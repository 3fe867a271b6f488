// How a request to one of Node's servers ends. Hono uses this too, so it imports nothing of Node's at run time.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { SWITCHING_PROTOCOLS, watchHandshake } from './handshake.ts';
import { CLIENT_LEFT } from './request-log.ts';
import { sentStatus } from './response-head.ts';

/**
 * For each connection, how to end the pipelined requests that wait for their turn on it. A Set would keep finished
 * requests alive: each table that it has outgrown holds its entries and the next table, until a full collection.
 */
const queues = /* @__PURE__ */ new WeakMap<object, (() => void)[]>();

/** Node emits nothing on a response that is still waiting behind another when the connection closes. */
function watchQueued(socket: EventEmitter, drop: () => void): (() => void)[] {
  const queue = queues.get(socket) ?? [];
  if (!queues.has(socket)) {
    queues.set(socket, queue);
    socket.once('close', () => {
      for (const each of [...queue]) each();
    });
  }
  queue.push(drop);
  return queue;
}

/**
 * Calls `onEnd` once: when the response has been sent, a handshake is answered, or the connection closes. A request
 * from a server's `upgrade` event may have no response.
 */
export function whenEnded(
  req: IncomingMessage,
  res: ServerResponse | undefined,
  onEnd: (status: number, isFinished: boolean) => void,
): void {
  let hasEnded = false;
  let queue: (() => void)[] | undefined;
  const end = (isFinished: boolean, status?: number): void => {
    if (hasEnded) return;
    hasEnded = true;
    queue?.splice(queue.indexOf(drop), 1);
    onEnd(status ?? (res && (isFinished || res.headersSent) ? sentStatus(res) : CLIENT_LEFT), isFinished);
  };
  // Once it has had its turn, the response's own events tell how it ends.
  const drop = (): void => {
    if (!res?.socket) end(false, CLIENT_LEFT);
  };
  const { socket, upgrade } = req as IncomingMessage & { upgrade?: boolean };
  // Node also emits `finish` when an HTTP/2 stream is reset, and when the last write fails.
  res?.on('finish', () => {
    const { stream } = res as { stream?: { aborted?: boolean } };
    end(!(stream ? stream.aborted : socket?.errored));
  });
  res?.on('close', () => end(false));
  if (res?.closed) end(res.writableFinished);
  else if (!res?.socket && typeof socket?.once === 'function') {
    if (socket.destroyed) drop();
    // Node hands over a socket that nothing reads. express-ws starts to read it, and only then routes the request.
    else if (upgrade && socket.listenerCount('data') > 0) end(true, SWITCHING_PROTOCOLS);
    else queue = watchQueued(socket, drop);
  }
  if (hasEnded || req.headers.upgrade === undefined) return;
  const connection = upgrade ? socket : res?.socket;
  if (connection) watchHandshake(connection, (status) => res?.headersSent || end(true, status));
}
