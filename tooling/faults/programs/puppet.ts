// A program with one handler, which does what the scenario tells it over IPC.
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { type Handler, root, shutdown } from '@log/core';
import * as handlers from '@log/handlers';
import { line } from '../lines.ts';
import { type Ending, end, input } from './input.ts';

export interface PuppetInput {
  handler: string;
  options?: object;
  toStdout?: boolean;
  /** Puts the handler behind a MemoryHandler. */
  behindMemory?: boolean;
  /** Overrides `makeSocket`, which keeps the connection in the main thread. */
  makesOwnSocket?: boolean;
  /** The user that it runs as, once its modules are loaded. */
  uid?: number;
}

/** The steps of one command, in the order in which they run. */
export interface Command {
  /** Logs this many more lines. */
  log?: number;
  /** Characters added to each line. */
  padding?: string;
  repeat?: number;
  /** Every second line goes through `console.log`. */
  withConsole?: boolean;
  /** Logs this many lines from an exit listener that runs after the package's own. */
  logAtExit?: number;
  flush?: boolean;
  shutdown?: { timeoutMs?: number };
  end?: Ending;
}

export interface Reply {
  queued: number;
  dropped: number;
  rss: number;
  /** How long the command took. */
  ms: number;
}

const setUp = input<PuppetInput>();
if (setUp.uid) process.setuid?.(setUp.uid);
const options = { ...setUp.options, ...(setUp.toStdout && { stream: process.stdout }) };
const handler: Handler & Partial<Reply> = Reflect.construct(Reflect.get(handlers, setUp.handler), [options]);
if (setUp.makesOwnSocket && handler instanceof handlers.SocketHandler) {
  handler.makeSocket = handler.makeSocket.bind(handler);
}
root.setLevel('INFO');
root.addHandler(
  setUp.behindMemory ? new handlers.MemoryHandler({ capacity: 1e6, target: handler }) : handler,
);

let next = 0;
function logLines(count: number, { padding = '', repeat = 1, withConsole }: Command): void {
  for (const last = next + count; next < last; next++) {
    (withConsole && next % 2 ? console.log : root.info)(line(next) + padding.repeat(repeat));
  }
}

for (;;) {
  const [command] = (await once(process, 'message')) as [Command];
  // Leaves the handler of the message, in which an error would not count as uncaught.
  await setImmediate();
  const start = performance.now();
  logLines(command.log ?? 0, command);
  if (command.logAtExit) process.on('exit', () => logLines(command.logAtExit ?? 0, command));
  if (command.flush) await handler.flush();
  if (command.shutdown) await shutdown(command.shutdown);
  if (command.end) {
    end(command.end);
    break;
  }
  const ms = performance.now() - start;
  globalThis.gc?.();
  process.send?.({
    queued: handler.queued ?? 0,
    dropped: handler.dropped ?? 0,
    rss: process.memoryUsage.rss(),
    ms,
  });
}
