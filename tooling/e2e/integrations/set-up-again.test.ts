// A dev server runs a program's set-up again at each edit, often with fresh copies of our modules.
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

/** Runs `setUp` twelve times, each with newly loaded packages, and then `work`. */
function afterReloads(setUp, work) {
  const { status, stdout, stderr } = runProgram(`
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const undos = [];
    for (let i = 0; i < 12; i++) {
      for (const path of Object.keys(require.cache)) if (!path.includes('node_modules')) delete require.cache[path];
      require('@log/core').basicConfig({ level: 'DEBUG', stream: process.stdout, format: '%(name)s %(message)s' });
      undos.push(${setUp});
    }
    const { getLogRecordFactory } = require('@log/core');
    ${work}`);
  expect(stderr).toBe('');
  return { status, names: stdout.match(/^[a-z.]+(?= )/gm), stdout };
}

const NODE = "require('@log/integrations/node')";
const STALE_UNDOS = 'for (const undo of undos.slice(0, -1)) undo();';

it('logs a crash once, and listens for a signal once', () => {
  const { status, names, stdout } = afterReloads(
    `(${NODE}.flushOnSignals(), ${NODE}.captureUncaught())`,
    `${STALE_UNDOS} console.log(String(process.listenerCount('SIGINT'))); throw new Error('crash');`,
  );
  expect([status, names, stdout.slice(0, 2)]).toEqual([1, ['uncaught'], '1\n']);
});

it('logs an outgoing request once, also one that was under way', () => {
  const setUp = "require('@log/integrations/http').logOutgoingRequests()";
  const { names } = afterReloads(
    setUp,
    `${STALE_UNDOS}
    const server = require('node:http').createServer((_, response) => {
      ${setUp};
      response.end();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    await fetch('http://127.0.0.1:' + server.address().port);
    process.exit();`,
  );
  expect(names).toEqual(['http.client']);
});

it.each([
  ['the console', `${NODE}.captureConsole()`, "console.log('one');", 'console one\none\n'],
  [
    'the debug package',
    "require('@log/integrations/debug').captureDebug()",
    "require('debug')('db')('one');",
    'debug.db one\n',
  ],
])('takes over %s once, and the last undo gives it back', (_, setUp, call, printed) => {
  expect(afterReloads(setUp, `${STALE_UNDOS} ${call} undos.at(-1)(); ${call}`).stdout).toBe(printed);
});

it('wraps the record factory once', () => {
  const { stdout } = afterReloads(
    `(i || require('@log/core').setLogRecordFactory(globalThis.own = (options) => new (require('@log/core').LogRecord)(options)),
      require('@log/integrations/opentelemetry').addTraceContext())`,
    'undos.at(-1)(); console.log(String(getLogRecordFactory() === own));',
  );
  expect(stdout).toBe('true\n');
});

it('logs a warning once', () => {
  const { names } = afterReloads("require('@log/core').captureWarnings(true)", "process.emitWarning('old');");
  expect(names).toEqual(['node.warnings']);
});
