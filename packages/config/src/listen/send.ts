import { clock } from '@log/core/extend';
import { frame } from './frame.ts';

/** What our listener writes back, as a line of JSON. Python's writes nothing. */
export type Answer = { ok: true; warnings: string[]; text?: string } | { ok: false; error: string };

/** The only address that is listened on. */
export const LOOPBACK = '127.0.0.1';

const TIMEOUT_MS = 10_000;
const MAX_ANSWER_LENGTH = 16_777_216;

/** Sends one message to a listener on this machine, and returns its answer if it gives one. */
export async function sendMessage(port: number, message: Uint8Array): Promise<Answer | undefined> {
  const socket = process.getBuiltinModule('node:net').connect(port, LOOPBACK).setEncoding('utf8');
  const deadline = clock.setTimeout(
    () => socket.destroy(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)),
    TIMEOUT_MS,
  );
  let text = '';
  try {
    socket.write(frame(message));
    for await (const chunk of socket) {
      text += chunk;
      if (text.length > MAX_ANSWER_LENGTH) throw new Error('the answer is longer than the limit of 16 MB');
    }
  } finally {
    clock.clearTimeout(deadline);
  }
  if (text === '') return undefined;
  if (!text.startsWith('{"ok":')) throw new Error('the answer is not that of a configuration listener');
  return JSON.parse(text);
}
