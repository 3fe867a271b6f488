import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';
import { entryPoints } from '../../support/repository.ts';

function runMinified(contents) {
  const outfile = join(tempFolder(), 'main.cjs');
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, bundle: true, minify: true, platform: 'node', outfile, logLevel: 'error' });
  return runProgram(`import '${pathToFileURL(outfile)}';`);
}

it('keeps the name of every handler, filter, formatter and logger class in a minified bundle', () => {
  const specifiers = entryPoints().map(([specifier]) => specifier);
  const { stdout } = runMinified(`
    ${specifiers.map((specifier, i) => `import * as entry${i} from '${specifier}';`).join('\n')}
    const exported = [${specifiers.map((_, i) => `entry${i}`)}].flatMap(Object.entries);
    const classes = exported.filter(([name]) => /^([A-Z].*)?(Handler|Filter|Formatter)$|^Logger/.test(name));
    console.log(JSON.stringify(classes.map(([name, type]) => [name, type.name])));`);
  const pairs = JSON.parse(stdout);
  expect(pairs.length).toBeGreaterThan(30);
  expect(pairs.filter(([exported, name]) => exported !== name)).toEqual([]);
});

it("names our classes, and a subclass by its own name, in a minified bundle's reports", () => {
  const { stdout, stderr } = runMinified(`
    import { explain, NameFilter, root } from '@log/core';
    import { StreamHandler } from '@log/handlers';
    const handler = new StreamHandler({ stream: { write() { throw new Error('full'); } } });
    root.addHandler(handler);
    root.error('lost');
    handler.addFilter(new NameFilter({ deny: ['app'] }));
    const { Mine } = { Mine: class extends StreamHandler {} };
    console.log(String(handler), String(new Mine()), String(explain('app', 'ERROR')));`);
  expect(stderr).toMatch(/^@log: StreamHandler .*failed/);
  expect(stdout).toMatch(/^<StreamHandler .*> <Mine .*NameFilter/s);
});

it("finds the caller past our wrappers' frames in a minified bundle", () => {
  const { stdout } = runMinified(`
    import * as logging from '@log/core';
    import { getLogger } from '@log/core/lite';
    const early = getLogger('library');
    logging.basicConfig({ stream: process.stdout, format: '%(funcName)s' });
    const service = {
      work() {
        logging.warn('root');
        new logging.LoggerAdapter(logging.root.bind({})).fatal('adapter');
        early.warn('lite');
      },
    };
    service.work();`);
  expect(stdout).toBe('work\n'.repeat(3));
});
