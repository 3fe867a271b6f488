import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { program } from './rounds.ts';

/** How many turns a measurement is cut into. A shared machine changes its speed within seconds. */
export const TURNS = 40;

/** One logger's process, warmed up and waiting for its turns. */
export interface Entrant {
  /** Does a share of the work. */
  takeTurn(): Promise<unknown>;
  /** Writes what is left, and returns the CPU time of one call or request, in ns. */
  stop(): Promise<number>;
  /** Ends the process, and throws unless it wrote every line. */
  check(): Promise<void>;
}

/** Starts one of the benchmark's programs, with its stdout on a pipe or on a descriptor. */
export function startProgram(name: string, args: string[], stdout: number | 'pipe' = 'pipe'): ChildProcess {
  return fork(program(name), args, { stdio: ['ignore', stdout, 'inherit', 'ipc'], timeout: 600_000 });
}

/** The child's next message, after sending it `request` if there is one. */
export async function replyOf(child: ChildProcess, request?: string): Promise<number> {
  const abort = new AbortController();
  const onExit = (): void => abort.abort(new Error(`${child.spawnargs.join(' ')} ended early`));
  child.once('exit', onExit);
  if (request) child.send(request);
  const [reply] = await once(child, 'message', { signal: abort.signal });
  child.off('exit', onExit);
  return reply;
}
