// An editor shows a doc comment's example, so each main export has one, and each example compiles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { entryPoints, ROOT, repositoryFiles } from '../support/repository.ts';
import { compileErrors } from './compile.ts';

const ENTRIES = entryPoints().filter(([specifier]) => specifier !== '@log/core/internal');
const program = ts.createProgram(
  ENTRIES.map(([, types]) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const EXPORTS = ENTRIES.flatMap(([specifier, types]) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types))).map((each) => ({
    specifier,
    name: each.name,
    symbol: each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
  })),
);

/** Base classes and results, which a program seldom names, and the parts of pino's API that pino documents. */
const WITHOUT_EXAMPLE = [
  ...['Filterer', 'BaseRotatingHandler', 'BaseConfigurator', 'BoundLogger', 'Explanation', 'Lazy'],
  ...['Destination', 'MultiStreamRes'],
];

it('each main function and class has an example', () => {
  const main = EXPORTS.filter(
    ({ specifier, symbol }) =>
      specifier !== '@log/core/extend' && symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class),
  );
  const lacking = main.filter(
    ({ symbol }) => !symbol.getJsDocTags(checker).some(({ name }) => name === 'example'),
  );
  expect(main.length).toBeGreaterThan(100);
  expect(lacking.map(({ name }) => name).sort()).toEqual(WITHOUT_EXAMPLE.toSorted());
});

const typed = (types) =>
  Object.entries(types).map(([name, type]) => [name, `declare const ${name}: ${type};`]);
const imported = (specifier, ...names) =>
  names.map((name) => [name, `import { ${name} } from '${specifier}';`]);

/** What examples take for granted, besides the packages' exports. */
const GIVEN = [
  ...typed({
    log: `import('@log/core').Logger`,
    handler: `import('@log/core').Handler`,
    formatter: `import('@log/core').Formatter`,
    records: `import('@log/core').LogRecord[]`,
    emitter: `import('node:events').EventEmitter`,
    client: `import('@electric-sql/pglite').PGlite`,
    pager: '{ send(text: string): void }',
    pay: '() => Promise<void>',
    AppModule: 'new () => object',
    error: 'Error',
    signal: 'AbortSignal',
    brokers: 'string[]',
    body: 'string',
    host: 'string',
    secret: 'string',
    url: 'string',
  }),
  ...imported('node:worker_threads', 'Worker'),
  ...imported('@aws-sdk/client-s3', 'S3Client'),
  ...imported('@nestjs/core', 'NestFactory'),
  ...imported('drizzle-orm/pglite', 'drizzle'),
  ...imported('kafkajs', 'Kafka', 'logLevel'),
  ...imported('sequelize', 'Sequelize'),
  ...imported('typeorm', 'DataSource'),
  ['Fastify', `import Fastify from 'fastify';`],
];
const APPS = {
  http: `import('express').Express`,
  hono: `import('hono').Hono`,
  koa: `import('koa')`,
};

/** One line that declares the names which an example uses and does not declare. Its own entry's names win. */
function preludeOf(page: string, code: string): string {
  const [, pkg, , folder] = page.split('/');
  const importsOf = (exports) => exports.flatMap(({ specifier, name }) => imported(specifier, name));
  const own = EXPORTS.filter(({ specifier }) =>
    page.endsWith('root-functions.ts') ? specifier === '@log/core' : specifier === `@log/${pkg}/${folder}`,
  );
  const known = new Map([
    ...importsOf(EXPORTS.filter(({ specifier, name }) => name !== 'default' && !specifier.endsWith('/lite'))),
    ...importsOf(EXPORTS.filter(({ specifier }) => specifier === '@log/core')),
    ...GIVEN,
    ...typed(APPS[folder] ? { app: APPS[folder] } : {}),
    ...importsOf(own),
  ]);
  const declares = (name) => new RegExp(`^(export )?(const|class|import)( \\{)? ${name}\\b`, 'm').test(code);
  return [...new Set(code.match(/\w+/g))]
    .map((name) => (declares(name) ? '' : (known.get(name) ?? '')))
    .join('');
}

const EXAMPLES = repositoryFiles()
  .filter((path) => /^packages\/\w+\/src\/.*(?<!\.test)\.ts$/.test(path))
  .flatMap((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    return [...text.matchAll(/@example\n(.*?)\*\//gs)].map(({ 1: comment, index }) => {
      const code = comment.replace(/^ *\* ?/gm, '');
      return {
        page,
        line: text.slice(0, index).split('\n').length - 1,
        code: `${preludeOf(page, code)}\n${code}`,
      };
    });
  });

// One example turns on strict types for the whole compilation, so the others are held to those too.
it('every example compiles under strict', { timeout: 180_000 }, () => {
  const mistake = { page: 'mistake', line: 0, code: `${preludeOf('', 'handler')} handler.setLevel([]);` };
  expect(EXAMPLES.length).toBeGreaterThan(100);
  expect(compileErrors([...EXAMPLES, mistake])).toEqual([expect.stringMatching(/^mistake:1: /)]);
});
