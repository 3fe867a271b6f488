// The module that a transport's thread runs. It is built as a file of its own.
import type { Writable } from 'node:stream';
import { writeDirectly } from './direct-output.ts';
import { fileTarget } from './file-target.ts';
import type { Plan, Stage } from './options.ts';
import { routeLines } from './route-lines.ts';

const streams = process.getBuiltinModule('node:stream');

type Target = Writable & { flush?(done: (error?: Error) => void): unknown };
type Builder = (options: object) => Target | Promise<Target>;

/** ts-node and Yarn's zipped packages hook into `require` alone. */
function importOrRequire(url: string): Promise<unknown> {
  return import(url).catch((error) => {
    try {
      const path = process.getBuiltinModule('node:url').fileURLToPath(url);
      return process.getBuiltinModule('node:module').createRequire(url)(path);
    } catch {
      throw error;
    }
  });
}

async function load({ url }: Stage): Promise<Builder> {
  if (url === undefined) return fileTarget as Builder;
  let found = await importOrRequire(url);
  // An ES module that was compiled to CommonJS has its default export one level further in.
  for (let depth = 0; depth < 2 && typeof found === 'object'; depth++)
    found = (found as { default?: unknown } | null)?.default;
  if (typeof found !== 'function') throw new TypeError(`the transport ${url} does not export a function`);
  return found as Builder;
}

/** Each branch's streams. All are built in one turn, since pino's settings are sent once, to those that listen then. */
async function build({ branches }: Plan): Promise<Target[][]> {
  const builders = await Promise.all(branches.map(({ stages }) => Promise.all(stages.map(load))));
  return Promise.all(
    builders.map((stages, i) =>
      Promise.all(stages.map((each, j) => each({ ...branches[i]?.stages[j]?.options }))),
    ),
  );
}

function flushTarget(target: Target): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const result = target.flush?.((error) => (error ? reject(error) : resolve(undefined)));
    if (!target.flush?.length || result instanceof Promise) resolve(result);
  });
}

export default async function start(plan: Plan): Promise<Target> {
  if (!plan.piped?.stdout) writeDirectly(process.stdout, 1);
  if (!plan.piped?.stderr) writeDirectly(process.stderr, 2);
  const branches = await build(plan);
  const [only, ...others] = branches.flat();
  // With nothing to route, the thread writes to the target itself and waits for it, as in pino.
  if (only && others.length === 0 && plan.branches[0]?.level === -Infinity) return only;
  const lasts = branches.map((stages) => stages.at(-1) as Target);
  const closings = lasts.map((last) => new Promise((resolve) => last.once('close', resolve)));
  /** The start of a line whose end is in the next piece. */
  let rest = '';

  // A slow branch is not waited for, so that it cannot hold up the others.
  const send = (lines: string[]): void => {
    for (const [i, taken] of routeLines(lines, plan).entries()) {
      const [first] = branches[i] as [Target];
      // A target that is ours takes them in one write. Another may count on one line a write, as pino gives it.
      if (plan.branches[i]?.stages[0]?.url) for (const line of taken) first.write(`${line}\n`);
      else if (taken.length > 0) first.write(`${taken.join('\n')}\n`);
    }
  };
  const input: Target = new streams.Writable({
    decodeStrings: false,
    write(text: string, _encoding, done) {
      const lines = (rest + text).split('\n');
      rest = lines.pop() as string;
      send(lines);
      done();
    },
    final(done) {
      if (rest !== '') send([rest]);
      for (const [first] of branches) first?.end();
      void Promise.all(closings).then(() => done());
    },
  });
  input.flush = (done) => void Promise.all(lasts.map(flushTarget)).then(() => done(), done);

  const fail = (error: NodeJS.ErrnoException | null): void => {
    if (error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE') input.destroy(error);
  };
  for (const stages of branches) {
    if (stages.length > 1) streams.pipeline(stages, fail);
    else stages[0]?.on('error', fail);
  }
  return input;
}
