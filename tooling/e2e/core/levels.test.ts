import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

it("has Python's level names until a program uses trace or silent", () => {
  const { stdout, stderr } = runProgram(`
    import { basicConfig, getLevelName, getLevelNamesMapping, getLogger, LoggerAdapter } from '@log/core';
    basicConfig({ level: 'debug' });
    const log = getLogger('a');
    log.trace('off');
    console.log(getLevelName(5), Object.keys(getLevelNamesMapping()).join());
    log.setLevel('Trace');
    for (const each of [log, log.bind({}), new LoggerAdapter(log)]) each.trace('on');
    log.log('silent', 'never');
    log.setLevel('off');
    log.critical('off');`);
  expect(stdout).toBe('Level 5 CRITICAL,FATAL,ERROR,WARN,WARNING,INFO,DEBUG,NOTSET\n');
  expect(stderr).toBe('TRACE:a:on\n'.repeat(3));
});

it("takes them in LOG_LEVEL, and follows a program's own TRACE", () => {
  const { stderr } = runProgram(
    `import { addLevelName, basicConfig, getLogger } from '@log/core';
    addLevelName(8, 'TRACE');
    basicConfig({ format: '%(levelno)d %(name)s' });
    getLogger('a').trace('');
    getLogger('b').critical('');`,
    { env: { LOG_LEVEL: 'silent,a=trace' } },
  );
  expect(stderr).toBe('8 a\n');
});

it('names a forked child and a cluster worker', () => {
  const { stdout } = runProgram(`
    import { fork } from 'node:child_process';
    import cluster from 'node:cluster';
    import { once } from 'node:events';
    import { makeLogRecord } from '@log/core';
    console.log(makeLogRecord({}).processName);
    if (process.send) process.exit();
    await once(fork('main.mjs'), 'exit');
    cluster.fork();`);
  expect(stdout).toMatch(/^MainProcess\nProcess-\d+\nWorker-1\n$/);
});

it('flushes every handler, wrappers first, and closes none', () => {
  const folder = projectFolder();
  writeFileSync(join(folder, 'a.log'), '');
  const { stdout } = runProgram(
    `import { readFileSync } from 'node:fs';
    import { flush, getHandlerByName, getLogger } from '@log/core';
    import { FileHandler, MemoryHandler } from '@log/handlers';
    const target = new FileHandler({ filename: 'a.log', bufferSize: 1e5, name: 'file' });
    getLogger().addHandler(new MemoryHandler({ capacity: 10, target }));
    getLogger().warning('held');
    await flush();
    console.log(readFileSync('a.log', 'utf8') + (getHandlerByName('file') === target));`,
    { folder },
  );
  expect(stdout).toBe('held\ntrue\n');
});

it('gives a name to a module whose import.meta a bundler has emptied', () => {
  const { stdout } = runProgram(`import { getLogger } from '@log/core';
    console.log([{}, { url: undefined }, { url: '' }, { exports: {} }].map((meta) => getLogger(meta).name).join());`);
  expect(stdout).toBe('bundled,bundled,bundled,bundled\n');
});
