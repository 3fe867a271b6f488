import type { BroadcastChannel, MessagePort } from 'node:worker_threads';
import { threads } from './threads.ts';

/** The messages that wait on a port or a channel, without a turn of the event loop. */
export function receiveAll<Message>(port: MessagePort | BroadcastChannel): Message[] {
  const receive = () => threads.receiveMessageOnPort(port as MessagePort);
  const messages: Message[] = [];
  try {
    for (let next = receive(); next; next = receive()) messages.push(next.message);
  } catch {
    // Deno cannot read a BroadcastChannel this way. There, messages come only as events.
  }
  return messages;
}
