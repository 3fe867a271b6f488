import { messageOf, printable, show } from '../base/error.ts';
import { own } from '../base/mapping.ts';
import type { Reply } from '../listen/answer.ts';
import { hmacSign } from '../listen/hmac.ts';
import { type Exchange, LOOPBACK, sendMessage } from '../listen/send.ts';
import { findService } from './find-service.ts';

/** Whom the command talks to: the service if there is one, or else the port. */
export interface Destination {
  service: string | undefined;
  port: number;
  secretEnv: string | undefined;
}

/** One listener. On a port, the command does not know its pid. */
export interface Target {
  id?: string;
  path?: string;
}

/** The listener answered, and said no. */
export class Refused extends Error {}

/** The listeners at a destination. There is at least one. */
export async function targetsOf({ service, secretEnv }: Destination): Promise<Target[]> {
  if (secretEnv !== undefined && !own(process.env, secretEnv))
    throw new Error(`the environment variable ${show(secretEnv)} is empty or not set`);
  return service === undefined ? [{}] : findService(service);
}

/** Sends a message to one listener. `reply` rejects if that fails or is refused. */
export function ask(
  { path }: Target,
  { port, secretEnv }: Destination,
  message: string,
  { needsAnswer = true, extraMs = 0 } = {},
): Omit<Exchange, 'answer'> & { reply: Promise<Reply> } {
  const secret = secretEnv === undefined ? undefined : own(process.env, secretEnv);
  const bytes = secret ? hmacSign(secret, message) : Buffer.from(message);
  const { answer, ...exchange } = sendMessage(path ?? port, bytes, extraMs);
  const reply = answer.then(
    (given) => {
      if (given?.ok) return given;
      if (given) throw new Refused(`the listener refused it: ${given.error}`);
      if (path) throw new Error('the process stopped listening before it answered');
      if (!needsAnswer) return { warnings: [], text: 'sent; the listener gave no answer' };
      throw new Error("the listener gave no answer; Python's cannot do this, and has changed nothing");
    },
    (error) => {
      throw new Error(path ? messageOf(error) : `cannot send to ${LOOPBACK}:${port}: ${messageOf(error)}`);
    },
  );
  return { ...exchange, reply };
}

/** Asks every listener at once. One that fails is named on stderr, and makes the exit code 1. */
export async function askAll(
  destination: Destination,
  message: string,
  options?: Parameters<typeof ask>[3],
): Promise<{ replies: (Reply & Target)[]; code: number }> {
  const targets = await targetsOf(destination);
  const asking = targets.map(async (target) => {
    const { socket, reply } = ask(target, destination, message, options);
    try {
      return [{ ...(await reply), id: target.id }];
    } catch (error) {
      printFailure(target, error);
      return [];
    } finally {
      socket.destroy();
    }
  });
  const replies = (await Promise.all(asking)).flat();
  return { replies, code: replies.length === targets.length ? 0 : 1 };
}

/** Text from a process, safe to print, with its pid before each line. */
export function marked({ id }: Target, text: string, label = ''): string {
  return text
    .split('\n')
    .map((line) => printable(`${label}${id ? `[${id}] ` : ''}${line}`))
    .join('\n');
}

/** Says on stderr what went wrong with one listener. */
export function printFailure(target: Target, error: unknown): void {
  console.error(marked(target, messageOf(error), 'error: '));
}
