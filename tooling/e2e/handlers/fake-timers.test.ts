// A test's fakes must not reach our own waits, whenever they are installed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectFolder } from '../../support/child.ts';
import { closing } from '../../support/handlers.ts';
import { httpServer } from '../../support/servers.ts';

const IMPORTS = `const { root, shutdown } = await import('@log/core');
  const handlers = await import('@log/handlers');
  const { loadConfig } = await import('@log/config');`;
const SINON = `const fakes = (await import('@sinonjs/fake-timers')).install({ toNotFake: ['nextTick'] });`;
const FAKES = {
  "Sinon's": `${IMPORTS} ${SINON}`,
  "Sinon's, with nextTick": `${IMPORTS} (await import('@sinonjs/fake-timers')).install();`,
  "Sinon's, before the import": `${SINON} ${IMPORTS}`,
  "node:test's": `${IMPORTS} (await import('node:test')).mock.timers.enable();`,
  'a frozen clock': `${IMPORTS} performance.now = process.uptime = Date.now = () => 1;`,
};

async function run(source, cwd = projectFolder()) {
  writeFileSync(join(cwd, 'main.mjs'), source);
  const child = spawn(process.execPath, ['--no-warnings', 'main.mjs'], { cwd, timeout: 30_000 });
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (chunk) => (stdout += chunk));
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const [code] = await once(child, 'close');
  return { code, stdout, stderr, cwd };
}

describe.each(Object.entries(FAKES))('with fake timers: %s', (_, head) => {
  it('shutdown waits for compression', async () => {
    const { code, stdout, stderr, cwd } = await run(`${head}
      root.addHandler(new handlers.RotatingFileHandler({ filename: 'logs/a.log', maxBytes: 10, backupCount: 2, compress: true }));
      for (const word of ['the first', 'the second']) root.error(word);
      await shutdown();
      console.log('done');`);
    expect([code, stdout, stderr]).toEqual([0, 'done\n', '']);
    expect(readdirSync(join(cwd, 'logs')).sort()).toEqual(['a.log', 'a.log.1.gz']);
  });

  it('flush waits for a retry, in the thread and in a deliver of our own', async () => {
    const server = closing(await httpServer({ answer: (index) => ({ status: index === 0 ? 503 : 200 }) }));
    const { code, stdout } = await run(`${head}
      let tries = 0;
      class Mine extends handlers.NetworkHandler {
        async deliver(batch) {
          if (tries++ === 0) throw new handlers.DeliveryError('busy', { kind: 'unavailable' });
          console.log('delivered', batch.length);
        }
      }
      const all = [new Mine(), new handlers.OTLPHandler({ url: 'http://127.0.0.1:${server.port}' })];
      for (const handler of all) root.addHandler(handler);
      root.error('one');
      for (const handler of all) await handler.flush();
      console.log('flushed');`);
    expect([code, stdout, server.received.length]).toEqual([0, 'delivered 1\nflushed\n', 2]);
  });

  it("the stand-in for pino's destination gets ready, flushes and ends", async () => {
    const { code, stdout } = await run(`${head}
      const { default: pino } = await import('@log/integrations/pino');
      const destination = pino.destination('a.log');
      await new Promise((resolve) => destination.once('ready', resolve));
      const log = pino(destination);
      log.info('one');
      await new Promise((resolve) => log.flush(resolve));
      await new Promise((resolve) => destination.once('close', resolve).end());
      console.log('done');`);
    expect([code, stdout]).toEqual([0, 'done\n']);
  });

  it('exit gives up on a server that never answers', async () => {
    const server = closing(await httpServer({ answer: () => null }));
    const { code, stderr } = await run(`${head}
      root.addHandler(new handlers.OTLPHandler({ url: 'http://127.0.0.1:${server.port}' }));
      root.error('one');
      process.exit(3);`);
    expect([code, stderr]).toEqual([3, expect.stringMatching(/^@log: OTLPHandler/)]);
  });
});

it('leaves no timer for a test to run or count', async () => {
  const cwd = projectFolder();
  writeFileSync(
    join(cwd, 'logging.json'),
    JSON.stringify({
      version: 1,
      handlers: { file: { class: 'logging.FileHandler', filename: 'a.log', bufferSize: 1000 } },
      root: { handlers: ['file'] },
    }),
  );
  const { stdout } = await run(
    `${IMPORTS} ${SINON}
    loadConfig('logging.json', { watch: true });
    root.error('held');
    console.log(String(fakes.countTimers()));`,
    cwd,
  );
  expect(stdout).toBe('0\n');
});
