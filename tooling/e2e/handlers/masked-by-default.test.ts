// With no filter anywhere, what leaves the process or waits on its disk is masked already.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { freePort } from '../../support/servers.ts';

/** It is longer than the mask, so a length tells the two apart. */
const SECRET = 'Zq9xTAILx7Kp2';
const CALL = `getLogger('app').error('to %s', 'db://kim:${SECRET}@db', { password: '${SECRET}' });`;

it('in a spool', async () => {
  const { folder } = runProgram(`import { getLogger, root } from '@log/core';
    import { HTTPHandler } from '@log/handlers';
    root.addHandler(new HTTPHandler({ host: '127.0.0.1:${await freePort()}', url: '/', batch: 10, spool: 'spool' }));
    ${CALL}
    process.kill(process.pid, 'SIGKILL');`);
  const stored = readdirSync(join(folder, 'spool'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'))
    .join();
  expect(stored).toContain('db://kim:[REDACTED]@db');
  expect(stored).not.toContain(SECRET);
});

it('on a socket', () => {
  const { stdout } = runProgram(`import { once } from 'node:events';
    import { createServer } from 'node:net';
    import { getLogger, root, shutdown } from '@log/core';
    import { SocketHandler } from '@log/handlers';
    const server = createServer((socket) => socket.pipe(process.stdout)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    root.addHandler(new SocketHandler({ host: '127.0.0.1', port: server.address().port }));
    ${CALL}
    await shutdown();
    server.close();`);
  expect(stdout).toContain('db://kim:[REDACTED]@db');
  expect(stdout).not.toContain(SECRET);
});

it.each([
  [true, '[REDACTED]'],
  [false, SECRET],
])("from a worker whose parent's maskSecrets is %s", (maskSecrets, shown) => {
  const { stdout } = runProgram(`import { isMainThread, Worker } from 'node:worker_threads';
    import { basicConfig, getLogger, root, settings } from '@log/core';
    import { joinLogging, shareLogging } from '@log/handlers';
    if (isMainThread) {
      settings.maskSecrets = ${maskSecrets};
      basicConfig({ stream: process.stdout });
      // The parent's own masking comes after its filters, so this sees what the worker has sent.
      root.addFilter((record) => Object.assign(record, { sent: record.password.length }), { inherit: true });
      shareLogging();
      new Worker(new URL(import.meta.url));
    } else {
      await joinLogging();
      ${CALL}
    }`);
  expect(stdout).toBe(`ERROR:app:to db://kim:${shown}@db password=${shown} sent=${shown.length}\n`);
});
