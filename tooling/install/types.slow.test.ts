// The installed declarations, checked themselves, on the oldest compiler that the manual names and on the newest.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { BLOCKS, proseOf } from '../docs/pages.ts';
import { entryPoints, PACKAGES } from '../support/repository.ts';
import { install, packCheckout, run, SLOW_MS, tarball, write } from './outside.ts';

const [, OLDEST, NEWEST] = /TypeScript (\d+\.\d+) to (\d+)/.exec(proseOf('docs/types.md'));
const OPT_IN = BLOCKS.find(({ page, code }) => page === 'docs/types.md' && code.includes('LogTypes')).code;

const PROGRAM = `${entryPoints()
  .map(([specifier], i) => `import * as entry${i} from '${specifier}'; export { entry${i} };`)
  .join('\n')}
  import { dictConfig } from '@log/config';
  import * as core from '@log/core';
  import { FileHandler, OTLPHandler } from '@log/handlers';
  import pino from '@log/integrations/pino';
  export const child = pino().child({ id: 1 });
  export const log = core.getLogger('a');
  export const bound = log.bind({ id: 1 });
  export const context = core.getContext();
  log.addHandler(new FileHandler({ filename: 'a', formatter: new core.JsonFormatter() }));
  // @ts-expect-error
  new FileHandler({ filenam: 'a' });
  core.basicConfig({ filename: process.env.LOG_FILE });
  log.bind({ tenant: process.env.TENANT });
  export const all: core.LoggerLike[] = [log, bound, new core.LoggerAdapter(log)];
  export class Own extends core.Logger {
    override info(...args: unknown[]): void { super.info(...args); }
  }

  interface Meta { service: string }
  declare const meta: Meta;
  new core.JsonFormatter({ defaults: meta });
  new core.Formatter({ defaults: meta });
  new core.LoggerAdapter(log, meta).info('a', meta, core.logOptions({ extra: meta }));
  new core.LogRecord({ args: meta }).extra = meta;
  core.makeLogRecord(meta);
  core.withContext(meta, () => core.addContext(meta));
  core.addLevelRule({ level: 'DEBUG', where: meta });
  // @ts-expect-error
  core.addLevelRule({ level: 'DEBUG', where: { user: meta } });
  log.bind(meta);
  pino({ base: meta }).child(meta).info(meta);
  new OTLPHandler({ resource: meta });
  dictConfig({ version: 1, formatters: { a: { defaults: meta } } });`;

const STRICT = `${PROGRAM}
  ${OPT_IN}
  export const ids: (number | undefined)[] = [context.userId, bound.extra.userId];
  export const free: unknown = context.other;
  // @ts-expect-error
  log.info('%d', 'five');
  // @ts-expect-error
  new core.LoggerAdapter(log).log('AUDIT', 'x', { userId: 'kim' });`;

const MIXING = `import type { Logger } from '@log/core'; import { log } from './a.cjs'; export const same: Logger = log;`;
const PAGE = `import { basicConfig, getLogger } from '@log/core'; basicConfig(); getLogger(import.meta).info('');`;
const NODE = { lib: ['es2022', 'dom'], types: ['node'] };
const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };

let release: string;
beforeAll(async () => {
  release = await packCheckout();
}, SLOW_MS);

// The declarations of other packages have their own oldest compiler, so the old one gets those of its time.
describe.each([
  [OLDEST, ['@types/node@20.16.0', 'hono@4.8.0', 'fastify@5.0.0']],
  [NEWEST, ['@types/node', 'hono', 'fastify']],
])('TypeScript %s', { timeout: SLOW_MS }, (version, others) => {
  let folder: string;
  beforeAll(async () => {
    folder = await install(
      ...PACKAGES.map((name) => tarball(release, name)),
      `typescript@${version}`,
      ...others,
    );
    // Every release of Fastify 5 uses this type, which came with TypeScript 5.4.
    if (version === OLDEST)
      appendFileSync(join(folder, 'node_modules/fastify/types/route.d.ts'), '\ntype NoInfer<T> = T;');
  }, SLOW_MS);

  it.each([
    ['nodenext', { 'a.mts': PROGRAM, 'a.cts': PROGRAM, 'b.mts': MIXING }, { module: 'nodenext', ...NODE }],
    ['strict types in ESM', { 'a.mts': STRICT }, { module: 'nodenext', ...NODE }],
    ['strict types in CommonJS', { 'a.cts': STRICT }, { module: 'nodenext', ...NODE }],
    ['bundler', { 'a.ts': PROGRAM }, { ...BUNDLER, ...NODE }],
    ["bundler, core without Node's types", { 'a.ts': PAGE }, { ...BUNDLER, types: [] }],
  ])('%s', async (_, files, options) => {
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      declaration: true,
      // Not `noEmit`, with which an old compiler does not look for types that a declaration cannot name.
      emitDeclarationOnly: true,
      outDir: 'out',
      target: 'es2022',
      skipDefaultLibCheck: true,
      ...options,
    };
    write(
      { ...files, 'tsconfig.json': JSON.stringify({ files: Object.keys(files), compilerOptions }) },
      folder,
    );
    expect(await run(folder, 'node_modules/.bin/tsc')).toBe('');
  });
});
