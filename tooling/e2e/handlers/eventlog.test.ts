import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

/** Runs as if on Windows, with a script in the place of PowerShell. */
function runWithStandIn(script, program) {
  const folder = projectFolder();
  const bin = join(folder, 'System32/WindowsPowerShell/v1.0');
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, 'powershell.exe'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const source = `import { getLogger, shutdown } from '@log/core';
import { NTEventLogHandler } from '@log/handlers';
Object.defineProperty(process, 'platform', { value: 'win32' });
const log = getLogger('app');
log.setLevel('INFO');
${program}
await shutdown({ timeoutMs: 30000 });`;
  return runProgram(source, { folder, env: { SystemRoot: folder } });
}

it('passes events as data on standard input, and nothing of them in the command', () => {
  const message = `"; $(mkdir made) 'Καλημέρα' %PATH%`;
  const { folder, stderr } = runWithStandIn(
    'echo "$@" > args; cat >> events',
    `class Custom extends NTEventLogHandler {
  getMessageID(record) { return record.extra.id ?? super.getMessageID(record); }
}
log.addHandler(new Custom({ appname: 'My Shop', logtype: 'Shops' }));
log.info(${JSON.stringify(message)});
log.warning('w', { id: 7 });
log.log(45, 'e');
log.setLevel(5);
log.log(5, 't');`,
  );
  const text = (base64) => String(Buffer.from(base64, 'base64'));
  const lines = readFileSync(join(folder, 'events'), 'utf8').trimEnd().split('\n');
  expect(
    lines.map((line) => line.split(' ').map((part, i) => (i >= 3 && i <= 5 ? Number(part) : text(part)))),
  ).toEqual([
    ['My Shop', 'Shops', '', 1, 0, 4, message],
    ['My Shop', 'Shops', '', 7, 0, 2, 'w id=7'],
    ['My Shop', 'Shops', '', 1, 0, 1, 'e'],
    ['My Shop', 'Shops', '', 1, 0, 4, 't'],
  ]);
  const args = readFileSync(join(folder, 'args'), 'utf8').trim().split(' ');
  expect(args.slice(0, -1)).toEqual(['-NoProfile', '-NonInteractive', '-EncodedCommand']);
  expect(Buffer.from(args.at(-1), 'base64').toString('utf16le')).not.toMatch(/Shop|mkdir/);
  expect([stderr, existsSync(join(folder, 'made'))]).toEqual(['', false]);
});

it('reports what a failing command says', () => {
  const { stderr, status } = runWithStandIn(
    'echo Access denied >&2; exit 1',
    "log.addHandler(new NTEventLogHandler('shop')); log.info('x'); process.exit();",
  );
  expect(stderr).toMatch(/Access denied; records stay queued.*still queued \(1 record lost\)/s);
  expect(status).toBe(0);
});

it('gives one notice on another system', () => {
  const { stderr, status } = runProgram(`import { root } from '@log/core';
import { NTEventLogHandler } from '@log/handlers';
root.addHandler(new NTEventLogHandler('shop'));
root.error('one');
root.error('two');`);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining('only on Windows')]);
  expect(status).toBe(0);
});
