import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

function run(body) {
  const { stdout, stderr } = runProgram(
    `import { createRequire } from 'node:module';
    import * as logging from '@log/core';
    import { captureDebug } from '@log/integrations/debug';
    const require = createRequire(import.meta.url);
    const { getLogger } = logging;
    logging.basicConfig({ stream: process.stdout, format: '%(name)s %(filename)s %(message)s' });
    ${body}`,
    { env: { DEBUG: undefined } },
  );
  expect(stderr).toBe('');
  return stdout.split('\n').slice(0, -1);
}

it('follows the levels while the program runs, in old and new copies, until undone', () => {
  const lines = run(`
    const early = require('debug')('app:early');
    const undo = captureDebug();
    const old = (await import('debug2')).default('app:old');
    const say = (text) => [early, old].forEach((debug) => debug('%s %o', text, { a: [1] }));
    say('off');
    getLogger('debug.app').setLevel('DEBUG');
    say('on');
    getLogger('debug.app.old').setLevel('INFO');
    say('one');
    undo();
    say('undone');`);
  expect(lines).toEqual([
    'debug.app.early main.mjs on { a: [ 1 ] }',
    'debug.app.old main.mjs on { a: [ 1 ] }',
    'debug.app.early main.mjs one { a: [ 1 ] }',
  ]);
});

it("hears Express's router", () => {
  const lines = run(`
    const express = require('express');
    captureDebug();
    getLogger('debug.router').setLevel('DEBUG');
    express().get('/users', () => {});`);
  expect(lines).toContainEqual(expect.stringMatching(/^debug\.router\.route \S+ get \/users$/));
});

it('takes a bundled copy, masks objects, makes a bounded number of loggers, and does not loop', () => {
  const lines = run(`
    const { outputFiles } = require('esbuild').buildSync({ entryPoints: [require.resolve('debug')], bundle: true, platform: 'node', write: false });
    const module = {};
    new Function('module', 'require', outputFiles[0].text)(module, require);
    const debug = module.exports;
    captureDebug(debug);
    for (let id = 0; id < 5000; id++) debug(id ? 'job:' + id : 'db')('off');
    getLogger('debug').setLevel('DEBUG');
    logging.root.handlers[0].addFilter(new logging.RedactFilter({ keys: ['pin'] }));
    logging.root.handlers[0].addFilter(() => debug('db')('from a filter') ?? true);
    debug('db')({ pin: 12 });
    debug('job:4999')('past the limit');
    console.log(logging.existingLoggers().length < 1010);`);
  expect(lines).toEqual([
    "debug.db main.mjs { pin: '[REDACTED]' }",
    'debug main.mjs past the limit namespace=job:4999',
    'true',
  ]);
});

it('leaves a %o that takes no argument as it is', () => {
  const lines = run(`
    captureDebug();
    getLogger('debug').setLevel('DEBUG');
    require('debug')('app')('%s is 5%off', 'tea');`);
  expect(lines).toEqual(['debug.app main.mjs tea is 5%off']);
});

it('holds a debugger that was switched on by hand to its level too', () => {
  const lines = run(`
    captureDebug();
    const debug = Object.assign(require('debug')('app'), { enabled: true });
    debug('off');
    getLogger('debug').setLevel('DEBUG');
    debug('on');`);
  expect(lines).toEqual(['debug.app main.mjs on']);
});
