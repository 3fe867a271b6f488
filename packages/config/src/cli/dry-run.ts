import { resolve } from 'node:path';
import { type FilterLike, Handler, type HandlerRouting } from '@log/core';
import { checkOption, isHandler, toJson } from '@log/core/extend';
import type { Mapping } from '../base/mapping.ts';
import { DictConfigurator } from '../configure/dict-configurator.ts';
import type { ReadOptions } from '../read/read-config.ts';
import { selectConfig } from '../read/select.ts';
import type { Source } from '../read/source.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import type { Factory } from '../resolve/factory.ts';
import { describeOptions } from './describe-plan.ts';

/** The options that say where records go, for a class that does not describe its routing. */
const DESTINATION_OPTIONS = ['host', 'port', 'address', 'url', 'index', 'toaddrs', 'appname'];

/** Applies a file to this process, as `loadConfig` would, with handlers that only describe themselves. */
export function applyDryRun(source: Source, options: ReadOptions): void {
  const configurator = new DictConfigurator(selectConfig(source, options).data as Mapping, options);
  configurator.source = source;
  configurator.configure_handler = dummyFor;
  configurator.configure();
}

function dummyFor(config: Mapping): Handler {
  const { class: type, '()': factory = type, level, filters, ...options } = config;
  const routing = (factory as typeof Handler).describeRouting?.(
    withListedChoices(factory as Factory, options) as never,
  );
  const { text, destination } = routing?.discards
    ? { text: 'nowhere' }
    : outputOf(factory as Factory, options);
  class Dummy extends Handler {
    override emit(): void {}

    override describeOutput(): string {
      return text;
    }

    override describeRouting(): HandlerRouting {
      return { destination, ...routing };
    }

    override forwardsTo(): Handler[] {
      return Object.values(options).flat().filter(isHandler);
    }
  }
  Object.defineProperty(Dummy, 'name', { value: (factory as Factory).name });
  return new Dummy({ level: (level as number | undefined) ?? null, filters: filters as FilterLike[] });
}

/** A file may write a `oneOf` choice in any letter case, and the constructor would get it as it is listed. */
function withListedChoices(factory: Factory, options: Mapping): Mapping {
  const { specs, complete } = classOptionsOf(factory);
  if (!complete) return options;
  const listed = { ...options };
  for (const [name, spec] of specs)
    if (spec.oneOf && typeof listed[name] === 'string') listed[name] = checkOption(name, spec, listed[name]);
  return listed;
}

/** The text is shown, with secrets masked. The destination is only compared, to find a line that prints twice. */
function outputOf(factory: Factory, options: Mapping): { text: string; destination?: string } {
  const { specs } = classOptionsOf(factory);
  if (typeof options.filename === 'string' && !specs.get('filename')?.secret)
    return { text: resolve(options.filename) };
  const { stream = specs.has('stream') ? process.stderr : undefined } = options;
  if (stream === process.stdout) return { text: 'stdout' };
  if (stream === process.stderr) return { text: 'stderr' };
  const entries = Object.entries(options).filter(([name]) => DESTINATION_OPTIONS.includes(name));
  const text = describeOptions(Object.fromEntries(entries), factory);
  return { text, destination: entries.length > 0 ? toJson(entries) : undefined };
}
