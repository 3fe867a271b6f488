import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loggerTree } from '@log/core';
import { addLevelNames } from '../apply/levels.ts';
import { ConfigError, messageOf, printable } from '../base/error.ts';
import { checkSource } from '../configure/configure.ts';
import { explainIn } from '../listen/query.ts';
import { type ReadOptions, readConfigFile } from '../read/read-config.ts';
import { type Invocation, parseArguments, USAGE } from './arguments.ts';
import { describePlan } from './describe-plan.ts';
import { applyDryRun } from './dry-run.ts';
import { deliver, levelMessage, messageFrom } from './remote.ts';
import { view } from './view/view.ts';

/** Runs the command line, and returns the exit code. */
export async function run(args: string[]): Promise<number> {
  let invocation: Invocation | undefined;
  try {
    invocation = parseArguments(args);
    if (invocation?.command === 'view') return await view(invocation.operands, invocation);
    console.log(invocation ? await perform(invocation) : USAGE);
    return 0;
  } catch (error) {
    const lines = messageOf(error)
      .split('\n')
      .map((line) => `error: ${printable(line)}`);
    console.error(invocation ? lines.join('\n') : `${lines.join('\n')}\n\n${USAGE}`);
    if (error instanceof ConfigError && error.problems.some(({ code }) => code === 'unresolved')) {
      console.error(
        'On the command line, give such a module as --module NAME=PATH, or use --unknown-classes fallback.',
      );
    }
    return invocation ? 1 : 2;
  }
}

async function perform(invocation: Invocation): Promise<string> {
  const { command, operands, port, secretEnv, forMs, where } = invocation;
  const [first = '', second = '', third = ''] = operands;
  const context = Object.fromEntries(
    Object.entries(where ?? {}).map(([field, values]) => [field, values.at(-1)]),
  );
  if (command === 'level')
    return deliver(levelMessage(first, second, invocation), port, secretEnv, Boolean(forMs ?? where));
  if (invocation.isQuery) {
    const query = {
      query: command,
      ...(command === 'explain' && { logger: first, level: second, where: context }),
    };
    return deliver(JSON.stringify(query), port, secretEnv, true);
  }
  const options = await readOptionsOf(invocation);
  if (command === 'send') return deliver(messageFrom(first, options), port, secretEnv);
  const source = readConfigFile(first, options);
  if (command === 'check') {
    const steps = checkSource(source, options);
    addLevelNames(steps);
    const plan = describePlan(steps, source);
    const count = source.warnings.length;
    if (!invocation.isStrict || count === 0) return plan;
    console.log(plan);
    throw new Error(`--strict allows no warning, and there ${count === 1 ? 'is one' : `are ${count}`}`);
  }
  applyDryRun(source, options);
  return command === 'tree' ? loggerTree() : explainIn(context, second, third);
}

async function readOptionsOf({ modules, readOptions }: Invocation): Promise<ReadOptions> {
  const loading = modules.map(async ([name, path]) => {
    const module = await import(pathToFileURL(resolve(path)).href);
    // Node finds only some of a CommonJS module's exports by name.
    return [name, { ...module.default, ...module }];
  });
  return { ...readOptions, modules: Object.fromEntries(await Promise.all(loading)) };
}
