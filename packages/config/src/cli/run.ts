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
import { printHealth } from './health.ts';
import { deliver, levelMessage, messageFrom } from './remote.ts';
import { printTail } from './tail.ts';
import { printTop } from './top.ts';
import { view } from './view/view.ts';

/** Runs the command line, and returns the exit code. */
export async function run(args: string[]): Promise<number> {
  let invocation: Invocation | undefined;
  try {
    invocation = parseArguments(args);
    if (invocation?.command === 'view') return await view(invocation.operands, invocation);
    if (invocation?.isRemote) return await talk(invocation);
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

/** Runs a command that talks to running processes, and returns the exit code. */
async function talk(invocation: Invocation): Promise<number> {
  const { command, operands, forMs, where } = invocation;
  const [first = '', second = ''] = operands;
  if (command === 'health') return printHealth(invocation);
  if (command === 'top') return printTop(invocation, forMs);
  if (command === 'tail') return printTail(invocation, { logger: first, level: second, where });
  if (command === 'level')
    return deliver(invocation, levelMessage(first, second, invocation), Boolean(forMs ?? where));
  if (command === 'send')
    return deliver(invocation, messageFrom(first, await readOptionsOf(invocation)), false);
  const about = command === 'explain' && { logger: first, level: second, where: contextOf(invocation) };
  return deliver(invocation, JSON.stringify({ query: command, ...about }), true);
}

/** Runs a command that reads a file, and returns what to print. */
async function perform(invocation: Invocation): Promise<string> {
  const { command, operands } = invocation;
  const [first = '', second = '', third = ''] = operands;
  const options = await readOptionsOf(invocation);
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
  return command === 'tree' ? loggerTree() : explainIn(contextOf(invocation), second, third);
}

function contextOf({ where = {} }: Invocation): Record<string, unknown> {
  return Object.fromEntries(Object.entries(where).map(([field, values]) => [field, values.at(-1)]));
}

async function readOptionsOf({ modules, readOptions }: Invocation): Promise<ReadOptions> {
  const loading = modules.map(async ([name, path]) => {
    const module = await import(pathToFileURL(resolve(path)).href);
    // Node finds only some of a CommonJS module's exports by name.
    return [name, { ...module.default, ...module }];
  });
  return { ...readOptions, modules: Object.fromEntries(await Promise.all(loading)) };
}
