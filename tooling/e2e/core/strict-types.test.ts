import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { projectFolder } from '../../support/child.ts';

const HEAD = `import { addContext, getLogger, info, lazy, Logger, LoggerAdapter, type LoggerLike, logOptions, withContext, withTask } from '@log/core';
import { getLogger as getLite } from '@log/core/lite';
declare const text: string, thrown: unknown, list: unknown[];
const log = getLogger('a');
`;
const OPT_IN = `declare module '@log/core' { interface LogTypes { strict: true; levels: 'AUDIT'; fields: { userId: number } } }`;

const RIGHT = [
  "log.info('%s:%d', 'db', 5432, { userId: 1, other: 'x' })",
  "log.info({ userId: 1 }, '%-8s %5.1f%% %*d', null, 1.5, 3, 4n)",
  "log.info('%(rows)d rows in %(table)s', { rows: 3, table: 't' })",
  "log.info('upload 50% saved', 'a.txt'); log.info('%s is 50%-off, 9%.so', 'tea'); log.info('v1%.2f', 1)",
  "log.error('failed %s', thrown, thrown, new Error('e'), logOptions({ stacklevel: 2 }))",
  "log.info(text, 1, 2); log.info('n=%d', lazy(() => 1)); log.info('x', ...list); log.info()",
  "log.error(new Error('e')); log.error(thrown); log.info({ userId: 1 })",
  "log.setLevel('debug'); log.setLevel('AUDIT'); log.setLevel(15); log.log('audit', '%d', 1)",
  "log.bind({ userId: 1, more: true }); addContext({ tenant: 'a' }); Promise.resolve().catch(log.error)",
  "const n: number = withTask(log, 'a', () => 1, { fields: { userId: 1 } }); withContext({}, () => n, { inherit: false })",
  "const run = <T,>(fn: () => T): T => withTask(log, 'a', fn); const wait = <T,>(fn: () => Promise<T>): Promise<T> => withTask(log, 'a', fn)",
  "const p: Promise<number> = withTask(log.bind({}), 'a', async () => 1); withTask(new LoggerAdapter(log), 'a', () => p)",
  'const fake = { debug() {}, info(message: string) { return message; }, warning() {}, error() {} };' +
    "const all: LoggerLike[] = [log, log.bind({}), new LoggerAdapter(log), getLite('a'), fake]; all[0]?.info('%d', 1)",
];
const WRONG = [
  "log.info('%s:%d', 'db')",
  "log.info('%d', 'five')",
  "log.bind({}).warning('%s', 'a', 'b')",
  "info({ a: 1 }, '%d', 'five')",
  "log.info('%(rows)d', { row: 3 })",
  "log.setLevel('verbose')",
  "log.log('inof', 'x')",
  "log.info('x', { userId: 'kim' })",
  "log.info({ userId: 'kim' }, 'x')",
  "log.bind({ userId: 'kim' })",
  "addContext({ userId: 'kim' })",
  "withTask(log, 'a', () => 1, { fields: { userId: 'kim' } })",
  "getLite('a').info('%d', 'five')",
];
const SUBCLASS = `class Own extends Logger { override info(message: string, ...rest: unknown[]) { super.info(message, ...rest); } }`;

/** The lines on which the compiler finds an error. */
function refused(lines, extension) {
  const file = join(projectFolder(), `main.${extension}`);
  const all = [...HEAD.split('\n'), ...lines];
  writeFileSync(file, all.join('\n'));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);
  const found = program.getSemanticDiagnostics(source);
  return [...new Set(found.map(({ start }) => all[source.getLineAndCharacterOfPosition(start).line]))];
}

it.each(['mts', 'cts'])(
  'checks placeholders, levels and fields in a .%s project that opts in',
  (extension) => {
    expect(refused([OPT_IN, ...RIGHT, ...WRONG], extension)).toEqual(WRONG);
  },
);

it('checks none of them otherwise', () => {
  expect(refused([...RIGHT, ...WRONG, SUBCLASS], 'mts')).toEqual([]);
});
