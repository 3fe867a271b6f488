import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

function run(body) {
  const result = runProgram(`
    import * as logging from '@log/core';
    import { FileHandler } from '@log/handlers';
    import { captureConsole, captureUncaught, flushOnSignals } from '@log/integrations/node';
    const file = new FileHandler({ filename: 'out.log', bufferSize: 1e6, flushIntervalMs: 1e6 });
    logging.basicConfig({ level: 'DEBUG', handlers: [file], format: '%(levelname)s %(name)s %(filename)s %(message)s' });
    ${body}`);
  return { ...result, log: readFileSync(join(result.folder, 'out.log'), 'utf8') };
}

it('captures the console until undone, and does not loop through a handler that prints', () => {
  const { log, stdout } = run(`
    class Echo extends logging.Handler {
      async emit(record) { console.log('now'); await new Promise(setImmediate); console.log('later'); }
    }
    logging.root.addHandler(new Echo());
    const undo = captureConsole();
    console.warn('%d apples', 2, { a: 1 });
    await new Promise((resolve) => setTimeout(resolve, 50));
    undo();
    console.log('plain');`);
  expect([log, stdout]).toEqual(['WARNING console main.mjs 2 apples { a: 1 }\n', 'now\nlater\nplain\n']);
});

it.each([
  ['setTimeout(() => { throw new Error("boom") })', 'uncaught exception'],
  ['Promise.reject(new Error("boom"))', 'unhandled rejection'],
])('logs %s at CRITICAL and keeps the exit code', (code, message) => {
  const { log, status } = run(`captureUncaught(); ${code}`);
  expect([log, status]).toEqual([
    expect.stringMatching(`^CRITICAL uncaught .*${message}\nError: boom\n +at `),
    1,
  ]);
  expect(run(`captureUncaught()(); ${code}`)).toMatchObject({ log: '', status: 1 });
});

const SIGNAL = `logging.info('held'); setTimeout(() => {}, 30_000); process.kill(process.pid, 'SIGTERM');`;

it('flushes on a signal and then dies of it, unless undone', () => {
  expect(run(`flushOnSignals(); flushOnSignals(); ${SIGNAL}`)).toMatchObject({
    signal: 'SIGTERM',
    log: 'INFO root main.mjs held\n',
  });
  const undone = `flushOnSignals()(); await new Promise((resolve) => setTimeout(resolve, 500));`;
  expect(run(undone + SIGNAL.replace('SIGTERM', 'SIGINT'))).toMatchObject({ signal: 'SIGINT', log: '' });
});

it("leaves the ending to the program's own signal listener", () => {
  const { log, status } = run(`
    process.once('SIGTERM', () => setTimeout(() => { logging.info('drained'); process.exit(7); }, 20));
    flushOnSignals(); ${SIGNAL}`);
  expect([status, log]).toEqual([7, expect.stringMatching(/held\n.*drained\n$/)]);
});

it('sends process warnings to node.warnings, and back to stderr', () => {
  const { log, stderr } = run(`
    logging.captureWarnings(true);
    process.emitWarning('old %s', 'DeprecationWarning', 'DEP1');
    setImmediate(() => { logging.captureWarnings(false); process.emitWarning('printed'); });`);
  expect(log).toMatch(
    /^WARNING node.warnings \S+ DeprecationWarning: old %s code=DEP1 source=\S+main.mjs:\d+\n$/,
  );
  expect([stderr.includes('printed'), stderr.includes('old')]).toEqual([true, false]);
});

it('exits cleanly where a signal cannot be sent again, as SIGHUP on Windows, whatever the wall clock does', () => {
  const { status, stderr, stdout, log } = run(`
    const { atExit, timeToDeadline } = await import('@log/core/extend');
    flushOnSignals();
    const { now } = Date;
    logging.root.addHandler(new (class extends logging.NullHandler { close() { Date.now = () => now() + 3_600_000; } })());
    atExit(() => console.log(timeToDeadline() > 0));
    logging.info('held');
    setTimeout(() => {}, 30_000);
    process.kill(process.pid, 'SIGHUP');
    process.kill = () => { throw Object.assign(new Error('kill ENOSYS'), { code: 'ENOSYS' }); };`);
  expect([status, stderr, stdout.split('\n')[0], log]).toEqual([
    129,
    '',
    'true',
    'INFO root main.mjs held\n',
  ]);
});
