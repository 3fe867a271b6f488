// A WebSocket server answers on the socket itself, so the response never learns the status.
import type { Duplex } from 'node:stream';

export const SWITCHING_PROTOCOLS = 101;

const STATUS_LINE = /^HTTP\/1\.[01] (101|[2-5]\d\d)/;

/** Calls `onStatus` if the next thing that is written to the socket is a status line. */
export function watchHandshake(socket: Duplex, onStatus: (status: number) => void): void {
  const { write, end } = socket;
  const watched =
    (method: typeof write | typeof end) =>
    (...args: unknown[]): unknown => {
      Object.assign(socket, { write, end });
      const result: unknown = Reflect.apply(method, socket, args);
      const [, status] = STATUS_LINE.exec(String(args[0])) ?? [];
      if (status) onStatus(Number(status));
      return result;
    };
  Object.assign(socket, { write: watched(write), end: watched(end) });
}
