// The module that a transport's thread runs. It is built as a file of its own.
import { closeWhenIdle } from './close-when-idle.ts';
import { writeDirectly } from './direct-output.ts';
import { fanOut, type Target } from './fan-out.ts';
import { fileTarget } from './file-target.ts';
import type { Plan, Stage } from './options.ts';
import { takeWholeLines } from './whole-lines.ts';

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

export default async function start(plan: Plan): Promise<Target> {
  if (!plan.piped?.stdout) writeDirectly(process.stdout, 1);
  if (!plan.piped?.stderr) writeDirectly(process.stderr, 2);
  const branches = await build(plan);
  const [only, ...others] = branches.flat();
  // With nothing to route, the thread writes to the target itself and waits for it, as in pino.
  const isAlone = only && others.length === 0 && plan.branches[0]?.level === -Infinity;
  return closeWhenIdle(takeWholeLines(isAlone ? only : fanOut(branches, plan)));
}
