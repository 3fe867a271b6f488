import type { Socket } from 'node:net';
import { clock } from '@log/core/extend';
import type { Answer } from './answer.ts';
import { frame } from './frame.ts';

/** The only address that is listened on. */
export const LOOPBACK = '127.0.0.1';

const TIMEOUT_MS = 10_000;
const MAX_LINE_LENGTH = 16_777_216;

/** A message that has been sent. Whoever sent it destroys the socket. */
export interface Exchange {
  socket: Socket;
  /** Undefined if the listener hangs up without one. */
  answer: Promise<Answer | undefined>;
  /** The lines after the answer. The socket is read only as fast as these are. */
  lines: AsyncGenerator<string>;
}

/** Sends one message to a port or a socket's path on this machine. The answer gets `extraMs` more than usual. */
export function sendMessage(address: number | string, message: Uint8Array, extraMs = 0): Exchange {
  const { connect } = process.getBuiltinModule('node:net');
  const socket = typeof address === 'number' ? connect(address, LOOPBACK) : connect(address);
  socket.setEncoding('utf8').write(frame(message));
  const timeoutMs = Math.min(TIMEOUT_MS + extraMs, 2 ** 31 - 1);
  const deadline = clock.setTimeout(
    () => socket.destroy(new Error(`no answer in ${timeoutMs / 1000} s`)),
    timeoutMs,
  );
  const lines = linesOf(socket);
  const answer = lines.next().then(({ done, value }): Answer | undefined => {
    if (done) return undefined;
    if (!value.startsWith('{"ok":')) throw new Error('the answer is not that of a configuration listener');
    return JSON.parse(value);
  });
  return { socket, lines, answer: answer.finally(() => clock.clearTimeout(deadline)) };
}

async function* linesOf(socket: Socket): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of socket) {
    const lines = (chunk as string).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    if (rest.length > MAX_LINE_LENGTH) throw new Error('the answer is longer than the limit of 16 MB');
    yield* lines;
  }
  if (rest !== '') yield rest;
}
