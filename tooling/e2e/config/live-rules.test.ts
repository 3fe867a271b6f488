import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { ROOT } from '../../support/repository.ts';
import { freePort } from '../../support/servers.ts';

it('sends a rule by the command to a live cluster, where every worker follows it until its time is up', async () => {
  const [folder, port] = [projectFolder(), await freePort()];
  writeFileSync(
    join(folder, 'main.mjs'),
    `import cluster from 'node:cluster';
    import { listen } from '@log/config';
    import { basicConfig, getLogger, withContext } from '@log/core';
    import { joinLogging, shareLogging } from '@log/handlers';
    if (cluster.isPrimary) {
      basicConfig({ level: 'INFO', filename: 'app.log', format: '%(processName)s %(message)s' });
      shareLogging();
      listen({ port: ${port} });
      process.on('disconnect', () => process.exit());
      for (let i = 0; i < 3; i++) cluster.fork();
    } else {
      await joinLogging();
      const log = getLogger('shop.db');
      setInterval(() => {
        for (const tenant of ['acme', 'other']) withContext({ tenant }, () => log.debug('debug'));
        log.info('round');
      }, 20);
    }`,
  );
  const primary = fork('main.mjs', { cwd: folder });
  onTestFinished(async () => {
    primary.disconnect();
    await once(primary, 'exit');
  });
  const lines = () => readFileSync(join(folder, 'app.log'), 'utf8').split('\n');
  const workersWith = (text, some = lines()) =>
    [...new Set(some.filter((line) => line.includes(text)).map((line) => line.split(' ')[0]))].sort();
  const all = ['Worker-1', 'Worker-2', 'Worker-3'];
  const patience = { timeout: 20_000 };
  await expect.poll(() => workersWith('round'), patience).toEqual(all);
  expect(workersWith('debug')).toEqual([]);

  const args = ['level', 'shop', 'DEBUG', '--for', '1s', '--where', 'tenant=acme', '--port', `${port}`];
  await promisify(execFile)(process.execPath, [join(ROOT, 'packages/config/bin/log-config.js'), ...args]);
  await expect.poll(() => workersWith('debug tenant=acme'), patience).toEqual(all);
  const latest = () => lines().slice(-60);
  await expect
    .poll(() => [workersWith('debug', latest()), workersWith('round', latest())], patience)
    .toEqual([[], all]);
  expect(workersWith('tenant=other')).toEqual([]);
});

it('keeps its memory flat over a million scopes', () => {
  const { stdout } = runProgram(
    `import { addContext, addLevelRule, basicConfig, getLogger, JsonFormatter, withContext } from '@log/core';
    basicConfig({ formatter: new JsonFormatter(), stream: { write() {} } });
    addLevelRule({ level: 'DEBUG', where: { tenant: 7 } });
    const log = getLogger('shop').bind({ service: 'shop' });
    const heap = [];
    for (let i = 1; i <= 1e6; i++) {
      const result = withContext({ requestId: i }, () => {
        addContext({ tenant: i % 10 });
        log.debug('hello');
        if (i % 100 === 0) return Promise.resolve().then(() => log.warning('later'));
      });
      if (result) await result;
      if (i % 2e5 === 0) heap.push(gc() ?? process.memoryUsage().heapUsed);
    }
    console.log(heap.length, heap.at(-1) - heap[0]);`,
    { flags: ['--expose-gc'] },
  );
  const [samples, growth] = stdout.split(' ').map(Number);
  expect(samples).toBe(5);
  expect(growth).toBeLessThan(1e6);
});
