// Reads `pino.transport`'s options in the calling thread, so that a mistake throws where it was made.

import { PinoLevel } from '../pino-like/level-methods.ts';
import { STANDARD_LEVELS } from '../pino-like/standard-levels.ts';
import type {
  Plan,
  Stage,
  TransportMultiOptions,
  TransportOptions,
  TransportPipelineOptions,
  TransportSingleOptions,
} from './options.ts';

type Given = Partial<TransportSingleOptions & TransportMultiOptions & TransportPipelineOptions>;

/** The URL of a target, which is looked for from each caller in turn and then from the working directory. */
function findTarget(target: string, callers: readonly string[]): string {
  const { createRequire } = process.getBuiltinModule('node:module');
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  if (target.startsWith('file://')) return target;
  if (isAbsolute(target)) return pathToFileURL(target).href;
  for (const caller of [...callers, resolve('index.js')]) {
    try {
      return pathToFileURL(createRequire(caller).resolve(target)).href;
    } catch {
      // It is not there, or this caller is one of Node's own modules.
    }
  }
  throw new Error(`unable to determine transport target for "${target}"`);
}

function readStage({ target, options }: Given, callers: readonly string[]): Stage {
  if (typeof target !== 'string') throw new TypeError('a transport needs a target, targets or a pipeline');
  return { url: target === 'pino/file' ? undefined : findTarget(target, callers), options };
}

export function readPlan(given: TransportOptions, callers: readonly string[]): Plan {
  const { target, targets, pipeline, options, levels: custom, dedupe = false } = given as Given;
  if (target && targets) throw new Error('only one of target or targets can be specified');
  const levels: Plan['levels'] = { ...STANDARD_LEVELS, silent: Infinity, ...custom };
  const entries: readonly Given[] = targets ?? [{ target, pipeline, options } as Given];
  const branches = entries.map((entry) => {
    // As in pino, a lone target takes every line unless it has a level.
    const name = entry.level ?? (entries.length > 1 ? PinoLevel.info : -Infinity);
    const level = typeof name === 'number' ? name : (levels[name] ?? levels[name.toLowerCase()]);
    if (level === undefined)
      throw new Error(`unknown level ${name}. Give it in the transport's option levels.`);
    const stages = entry.pipeline?.length ? entry.pipeline : [entry];
    return { level, stages: stages.map((stage) => readStage(stage, callers)) };
  });
  return { branches, levels, dedupe };
}
