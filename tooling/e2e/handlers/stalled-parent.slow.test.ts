import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

it('counts in the parent what a thread and a child dropped while it stood still', {
  timeout: 120_000,
}, () => {
  const folder = projectFolder();
  writeFileSync(
    join(folder, 'worker.mjs'),
    `import { writeFileSync } from 'node:fs';
    import { parentPort } from 'node:worker_threads';
    import { root } from '@log/core';
    import { joinLogging } from '@log/handlers';
    await joinLogging();
    (parentPort ?? process).once('message', () => {
      for (let i = 0; i < 5000; i++) root.warning('x'.repeat(500));
      writeFileSync(parentPort ? 'thread-done' : 'child-done', '');
      // The thread ends at once. The child's count has to wait until the parent reads again.
      if (!parentPort) setInterval(() => {}, 1000);
    });
    parentPort ? parentPort.postMessage('ready') : process.send('ready');`,
  );
  const { stdout, stderr } = runProgram(
    `import { fork } from 'node:child_process';
    import { once } from 'node:events';
    import { existsSync } from 'node:fs';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Worker } from 'node:worker_threads';
    import { flush, Handler, root } from '@log/core';
    import { shareLogging } from '@log/handlers';
    let handled = 0;
    root.addHandler(Object.assign(new Handler(), { emit: () => void handled++ }));
    shareLogging();
    const [thread, child] = [new Worker('./worker.mjs'), fork('./worker.mjs')];
    await Promise.all([once(thread, 'message'), once(child, 'message')]);
    thread.postMessage('go');
    child.send('go');
    for (let i = 0; i < 800 && !(existsSync('thread-done') && existsSync('child-done')); i++)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    for (let i = 0; i < 200 && (await flush()).lost + handled < 10_000; i++) await sleep(100);
    console.log(JSON.stringify({ handled, ...(await flush()) }));
    child.kill();`,
    { folder, timeout: 110_000 },
  );
  expect(stdout, stderr).not.toBe('');
  const { handled, lost } = JSON.parse(stdout);
  expect(lost).toBeGreaterThan(5000);
  expect(handled + lost).toBe(10_000);
});
