import { once } from 'node:events';
import type { Socket } from 'node:net';
import { clock, wantsColor } from '@log/core/extend';
import { printable } from '../base/error.ts';
import type { Conditions } from '../base/where.ts';
import type { TailLine } from '../listen/answer.ts';
import { clearDead } from '../listen/service-folder.ts';
import { ask, type Destination, marked, printFailure, Refused, type Target, targetsOf } from './ask.ts';
import { countText } from './columns.ts';
import { listSockets } from './find-service.ts';

const LOOK_EVERY_MS = 250;
/** How long a parent may still be passing on the records of a worker that has gone. */
const IN_FLIGHT_MS = 2000;

/**
 * Prints records until stdout closes, or the port's connection does. A service is followed through its restarts.
 * Returns the exit code.
 */
export async function printTail(
  destination: Destination,
  query: { logger: string; level: string; where: Conditions | undefined },
): Promise<number> {
  const { service } = destination;
  const color = wantsColor({ writesToTerminal: () => process.stdout.isTTY === true });
  const tail = new Tail(destination, JSON.stringify({ query: 'tail', ...query, color }));
  process.stdout.once('error', () => tail.stop());
  try {
    const first = Promise.all((await targetsOf(destination)).map((target) => tail.follow(target)));
    if (service === undefined) await first;
    else {
      // Such as for a level that no process knows.
      void first.then(() => tail.hasStarted || tail.stop());
      while (!tail.isStopped) {
        await new Promise<void>((done) => clock.setTimeout(done, LOOK_EVERY_MS));
        const added = listSockets(service).filter(({ path }) => !tail.paths.has(path));
        for (const target of await clearDead(added)) void tail.follow(target);
      }
    }
    return tail.hasFailed ? 1 : 0;
  } finally {
    tail.stop();
  }
}

/** The merged streams of some processes. */
class Tail {
  hasStarted = false;
  hasFailed = false;
  isStopped = false;
  /** The sockets that are followed, or have refused. */
  readonly paths = new Set<string | undefined>();
  /** The processes that send their own records. A parent passes on those of a joined worker too, which would show twice. */
  readonly #senders = new Map<string | undefined, Socket>();
  readonly #sockets = new Set<Socket>();
  readonly #destination: Destination;
  readonly #message: string;
  #drained: Promise<unknown> | undefined;

  constructor(destination: Destination, message: string) {
    this.#destination = destination;
    this.#message = message;
  }

  /** Prints one process's records until it goes. Never rejects. */
  async follow(target: Target): Promise<void> {
    if (this.isStopped) return;
    const { socket, reply, lines } = ask(target, this.#destination, this.#message);
    const say = (text: string): void => console.error(marked(target, text));
    this.paths.add(target.path);
    this.#sockets.add(socket);
    this.#senders.set(target.id, socket);
    let isRefused = false;
    try {
      for (const warning of (await reply).warnings) say(`warning: ${warning}`);
      this.hasStarted = true;
      say('tailing');
      // A process that is killed may reset the connection, or leave half a line.
      await this.#print(target, lines).catch(() => {});
      if (!this.isStopped) say('gone');
    } catch (error) {
      if (this.isStopped) return;
      printFailure(target, error);
      this.hasFailed = true;
      isRefused = error instanceof Refused;
    } finally {
      socket.destroy();
      this.#sockets.delete(socket);
      const forget = (): void => {
        if (this.#senders.get(target.id) === socket) this.#senders.delete(target.id);
        // One that did not answer may only be busy, so it is asked again.
        if (!isRefused) this.paths.delete(target.path);
      };
      clock.setTimeout(forget, IN_FLIGHT_MS).unref();
    }
  }

  stop(): void {
    this.isStopped = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  async #print(target: Target, lines: AsyncIterable<string>): Promise<void> {
    for await (const json of lines) {
      const line: TailLine = JSON.parse(json);
      if ('dropped' in line)
        console.error(
          marked(target, `${countText(line.dropped)} records dropped: they came faster than they were read`),
        );
      else if (line.from === target.id || !this.#senders.has(line.from)) {
        const mark = `[${printable(line.from)}] `;
        if (!process.stdout.write(`${mark}${colorsOnly(line.text).split('\n').join(`\n${mark}`)}\n`))
          await this.#drain();
      }
    }
  }

  /** All the streams share one wait, so that stdout has one listener. */
  #drain(): Promise<unknown> {
    this.#drained ??= once(process.stdout, 'drain').finally(() => {
      this.#drained = undefined;
    });
    return this.#drained;
  }
}

/** Our listener escapes what users wrote, but anyone may hold a port. So only colours, tabs and newlines pass. */
function colorsOnly(text: string): string {
  return text
    .split(/(\x1b\[[\d;]*m|[\t\n])/)
    .map((part, index) => (index % 2 ? part : printable(part)))
    .join('');
}
