// Passes lines to several targets in the transport's thread. One that fails or stalls does not stop the others.
import type { Writable } from 'node:stream';
import { DROPPED, MAX_WAITING_BYTES, type Plan } from './options.ts';
import { routeLines } from './route-lines.ts';

const streams = process.getBuiltinModule('node:stream');
const { parentPort } = process.getBuiltinModule('node:worker_threads');

/** What a transport's function gives. */
export type Target = Writable & { flush?(done: (error?: Error) => void): unknown };

interface Branch {
  first: Target;
  last: Target;
  isOurs: boolean;
  /** Settles when it has closed or failed. */
  ended: Promise<unknown>;
  failure?: Error;
}

/** Has the stream in the program's thread emit an event. */
function emit(name: string, ...args: unknown[]): void {
  parentPort?.postMessage({ code: 'EVENT', name, args });
}

function openBranch(stages: Target[], isOurs: boolean): Branch {
  let resolve = (): void => {};
  const ended = new Promise<void>((settle) => (resolve = settle));
  const branch: Branch = { first: stages[0] as Target, last: stages.at(-1) as Target, isOurs, ended };
  const fail = (error: NodeJS.ErrnoException | null): void => {
    if (!error || error.code === 'ERR_STREAM_PREMATURE_CLOSE' || branch.failure) return;
    branch.failure = error;
    emit('error', error);
    resolve();
  };
  branch.last.once('close', resolve);
  if (stages.length > 1) streams.pipeline(stages, fail);
  else branch.first.on('error', fail);
  return branch;
}

function send({ first, isOurs, failure }: Branch, lines: string[]): void {
  if (failure) emit(DROPPED, `a target has failed: ${failure.message}`, lines.length);
  else if (first.writableLength > MAX_WAITING_BYTES)
    emit(DROPPED, 'a target is too far behind', lines.length);
  // A target that is ours takes them in one write. Another may count on one line a write, as pino gives it.
  else if (isOurs) first.write(`${lines.join('\n')}\n`);
  else for (const line of lines) first.write(`${line}\n`);
}

function flush({ last }: Branch): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const result = last.flush?.((error) => (error ? reject(error) : resolve(undefined)));
    if (!last.flush?.length || result instanceof Promise) resolve(result);
  });
}

/** A stream that takes whole lines, for the streams of each of the plan's branches. */
export function fanOut(targets: Target[][], plan: Plan): Target {
  const branches = targets.map((stages, i) => openBranch(stages, !plan.branches[i]?.stages[0]?.url));
  const input: Target = new streams.Writable({
    decodeStrings: false,
    write(text: string, _encoding, done) {
      for (const [i, lines] of routeLines(text.replace(/\n$/, '').split('\n'), plan).entries())
        if (lines.length > 0) send(branches[i] as Branch, lines);
      done();
    },
    final(done) {
      for (const { first, failure } of branches) if (!failure) first.end();
      // At exit no event is read any more, so a failure is told in this way too.
      void Promise.all(branches.map(({ ended }) => ended)).then(() =>
        done(branches.find((each) => each.failure)?.failure),
      );
    },
  });
  input.flush = (done) =>
    void Promise.all(branches.filter((each) => !each.failure).map(flush)).then(() => done(), done);
  return input;
}
