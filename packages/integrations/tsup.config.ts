import { commonJs, esModules, esTypes, library, types } from '../../tooling/build/library.ts';

const NAMES = [
  'debug',
  'fastify',
  'hono',
  'http',
  'koa',
  'lambda',
  'libraries',
  'metrics',
  'nest',
  'node',
  'opentelemetry',
  'transports',
];
const ENTRIES = Object.fromEntries(NAMES.map((name) => [name, `src/${name}/index.ts`]));
const pino = 'src/pino/index.ts';

// `require` returns pino's function itself. Declarations can say so only in a file that has no other export.
const importPino = "import { pino } from './pino-exports.cjs';";

export default library(
  [
    // This drops the bare imports between chunks, which esbuild warns of in a user's build.
    esModules({ ...ENTRIES, pino }, { treeshake: { moduleSideEffects: false } }),
    commonJs({ ...ENTRIES, pino: 'src/pino/commonjs.ts' }),
    esModules({ 'pino.browser': 'src/pino/browser/index.ts' }, { splitting: false }),
    commonJs({ 'pino.browser': 'src/pino/browser/commonjs.ts' }),
    // A transport's thread runs this file, whichever build started it.
    esModules({ 'pino-worker': 'src/pino-transport/worker.ts' }, { splitting: false }),
    types({ ...ENTRIES, 'pino-exports': pino }),
  ],
  {
    ...esTypes(ENTRIES),
    'pino.d.cts': `${importPino}\nexport = pino;`,
    'pino.d.ts': `${importPino}\nexport * from './pino-exports.cjs';\nexport default pino;`,
  },
);
