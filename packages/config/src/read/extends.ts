import { refusal, show } from '../base/error.ts';
import { MAX_BYTES, MAX_CHAIN, MAX_FILES } from '../base/limits.ts';
import { isMapping, type Mapping, spelling } from '../base/mapping.ts';
import { BaseConfigurator } from '../resolve/base-configurator.ts';
import { findBase } from './find-base.ts';
import { decodeConfig, parseConfig, type ReadOptions } from './read-config.ts';
import { selectKey } from './select-key.ts';
import { type Path, Source, Unsupported } from './source.ts';

/**
 * Reads all that a configuration extends. Each file comes after its bases, so `top` is last. A base of two files comes
 * once, or it would undo what the first has changed.
 */
export function filesOf(top: Source, options: ReadOptions): Source[] {
  const files: Source[] = [];
  const visit = (source: Source, chain: Source[]): void => {
    for (const [place, name] of basesNamedIn(source, options)) {
      const base = source.at(place, () => {
        const { file, path } = findBase(name, source);
        if (files.some((each) => each.path === path)) return undefined;
        checkChain(chain, file, path);
        if (files.length + chain.length >= MAX_FILES)
          throw refusal(`the configuration has more than the limit of ${MAX_FILES} files`);
        return readBase(Object.assign(new Source(file, undefined, source), { path }), options);
      });
      if (base) visit(base, [...chain, base]);
    }
    files.push(source);
  };
  visit(top, [top]);
  return files;
}

/** Each name under `extends`, with its place. */
function basesNamedIn(source: Source, options: ReadOptions): [Path, string][] {
  const config = source.data as Mapping;
  const [key, second] = Object.keys(config).filter((each) => spelling(each, ['extends']));
  const written = key === undefined ? undefined : config[key];
  if (key === undefined || written === undefined) return [];
  if (second || source.ignored.some(({ path, within }) => within === config && path[0] === key))
    throw source.error([second ?? key], 'this key is repeated, and a base would be lost; write one list');
  const items = source.textOnly && typeof written === 'string' ? written.split(',') : [written].flat();
  const configurator = new BaseConfigurator(config, options);
  return items.map((item, index) => {
    const place = Array.isArray(written) ? [key, String(index)] : [key];
    if (item instanceof Unsupported) throw source.error(place, item.problem.reason);
    const name = source.at(place, () => configurator.convert(typeof item === 'string' ? item.trim() : item));
    if (name instanceof URL || (typeof name === 'string' && name !== '')) return [place, String(name)];
    throw source.error(place, `expected the name of a file, or a list of them, not ${show(name)}`);
  });
}

function checkChain(chain: Source[], file: string, path: string): void {
  const start = chain.findIndex((each) => each.path === path);
  if (start >= 0) {
    const circle = [...chain.slice(start).map((each) => each.file), file];
    throw refusal(`the files extend each other in a circle: ${circle.join(' → ')}`);
  }
  if (chain.length >= MAX_CHAIN) throw refusal(`the chain of files is deeper than the limit of ${MAX_CHAIN}`);
}

function readBase(base: Source & { path: string }, options: ReadOptions): Source {
  const bytes = base.files.read(base.path);
  if (base.files.size + bytes.length > MAX_BYTES)
    throw refusal(`with ${show(base.file)}, the files together are larger than the limit of 1 MB`);
  parseConfig(decodeConfig(bytes, options.encoding, base), options);
  selectKey(base, undefined);
  if (!isMapping(base.data)) throw base.error([], `expected a configuration, not ${show(base.data)}`);
  return base;
}
