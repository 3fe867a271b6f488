import {
  chmodSync,
  chownSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Machine, PATIENCE } from '../../support/service.ts';

const isRoot = process.geteuid?.() === 0;

it('reaches every process of a service and no other, and each reports the change', async () => {
  const machine = new Machine();
  const shops = [await machine.service(), await machine.service()].sort((a, b) => a.pid - b.pid);
  const other = await machine.service({ service: 'shop.admin' });
  expect(await machine.command('level shop.db silent --service shop')).toEqual({
    code: 0,
    stdout: shops.map(({ pid }) => `[${pid}] applied\n`).join(''),
    stderr: '',
  });
  expect(await other.run('log.level')).toBe(0);
  await machine.command('level shop debug --where tenant=acme --for 1h --service shop');
  const tree = await machine.command('tree --service shop');
  const explained = await machine.command('explain shop info --service shop');
  writeFileSync(join(machine.folder, 'l.yaml'), 'version: 1\nroot: {level: ERROR}\n');
  expect((await machine.command('send l.yaml --service shop')).code).toBe(0);
  for (const shop of shops) {
    expect(tree.stdout).toMatch(new RegExp(`^\\[${shop.pid}\\] .*rule .*DEBUG.*acme`, 'm'));
    expect(explained.stdout).toMatch(new RegExp(`^\\[${shop.pid}\\] .*goes to .*${shop.pid}.log`, 'm'));
    expect(await shop.run('core.root.level')).toBe(40);
    await expect
      .poll(() => shop.stderr, PATIENCE)
      .toMatch(
        /logger "shop.db" at SILENT\n.*rule for "shop" at DEBUG for 3600 s \(fields: "tenant"\)\n.*whole configuration \(loggers: "root"/s,
      );
  }
});

it('names a process that hangs, without hiding the others', async () => {
  const machine = new Machine();
  const [well, hung] = [await machine.service(), await machine.service()];
  await hung.run(
    'void setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50_000))',
  );
  const { code, stdout, stderr } = await machine.command('health --service shop');
  expect([code, stderr]).toEqual([1, `error: [${hung.pid}] no answer in 10 s\n`]);
  expect(stdout).toMatch(new RegExp(`^${well.pid} .* ok `, 'm'));
  expect(machine.sockets()).toHaveLength(2);
}, 40_000);

it('prints health, and exits with 1 while a handler fails', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  await shop.run("log.info('one')");
  const well = await machine.command('health --service shop');
  expect(well.code).toBe(0);
  expect(well.stdout).toMatch(
    /^PID +HANDLER +STATE +WRITTEN +LOST +QUEUED +OLDEST +LAST ERROR\n\d+ .* ok +1 +0 +0 +-\n$/,
  );
  await shop.run(`log.addHandler(new (class Broken extends core.Handler { emit() { throw new Error('no \\x1b[2J\\nroom'); } })());
    log.info('two')`);
  const ill = await machine.command('health --service shop');
  expect(ill.code).toBe(1);
  expect(ill.stdout).toMatch(/Broken.* FAILING +0 +1 /);
  expect(ill.stdout).not.toContain('\x1b');
});

it('removes its socket at close and at exit, and clears those of the dead', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  await shop.run("listen({ service: 'shop' })");
  expect(machine.sockets()).toHaveLength(1);
  await shop.run('stopListening()');
  expect(machine.sockets()).toEqual([]);
  await shop.run("listen({ service: 'shop' })");
  shop.child.send('process.exit()');
  await shop.ended;
  expect(machine.sockets()).toEqual([]);

  const kill = async () => {
    const victim = await machine.service();
    victim.child.kill('SIGKILL');
    await victim.ended;
  };
  await kill();
  await kill();
  const [dead = '', ...more] = machine.sockets();
  expect(more).toEqual([]);
  // As if a live process had been given its pid.
  renameSync(join(machine.socketFolder, dead), join(machine.socketFolder, `shop@${process.pid}-00.sock`));
  await machine.service({ service: 'shops' });
  const { code, stderr } = await machine.command('health --service shop');
  expect(code).toBe(1);
  expect(stderr).toContain(`no process listens as "shop" in ${machine.socketFolder}. Did you mean "shops"?`);
  expect(machine.sockets()).toEqual([expect.stringMatching(/^shops@/)]);
});

it('makes its socket again after a cleaner, whatever the umask, and a tail goes on', async () => {
  const machine = new Machine();
  mkdirSync(machine.socketFolder, 0o755);
  const shop = await machine.service();
  expect(statSync(machine.socketFolder).mode & 0o777).toBe(0o700);
  const tail = await machine.tail('shop info --service shop');
  await shop.run('process.umask(0o777)');
  rmSync(machine.socketFolder, { recursive: true });
  await expect.poll(() => machine.sockets(), PATIENCE).toEqual([expect.stringMatching(/sock$/)]);
  const paths = [machine.socketFolder, join(machine.socketFolder, ...machine.sockets())];
  expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  expect((await machine.command('health --service shop')).code).toBe(0);
  await shop.run("log.info('still here')");
  await expect.poll(() => tail.stdout.match(/still here/g), PATIENCE).toHaveLength(1);
});

it('listens in each thread, and stays alive for it', async () => {
  const machine = new Machine();
  const { pid } = machine.program(`import { isMainThread, Worker } from 'node:worker_threads';
    import { listen } from '@log/config';
    await listen({ service: 'shop' });
    if (isMainThread) new Worker(new URL(import.meta.url));`);
  await expect
    .poll(() => machine.sockets().filter((name) => name.endsWith('sock')), PATIENCE)
    .toHaveLength(2);
  const { stdout } = await machine.command('level root info --service shop');
  expect(stdout).toMatch(new RegExp(`^\\[${pid}\\] applied\n\\[${pid}\\.\\d+\\] applied\n$`));
});

async function expectRefused(machine: Machine, cause: string): Promise<void> {
  const message = `${machine.socketFolder} is not safe for sockets: ${cause}`;
  await expect(machine.service()).rejects.toThrow(message);
  expect(await machine.command('health --service shop')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  rmSync(machine.socketFolder, { recursive: true });
}

it('refuses a folder that is a link, or that others can write to', async () => {
  const machine = new Machine();
  mkdirSync(join(machine.folder, 'elsewhere'), 0o700);
  symlinkSync('elsewhere', machine.socketFolder);
  await expectRefused(machine, 'it is a symbolic link');
  for (const mode of ['720', '702']) {
    mkdirSync(machine.socketFolder);
    chmodSync(machine.socketFolder, mode);
    await expectRefused(machine, `others can write to it (mode ${mode})`);
  }
});

it.runIf(isRoot)("refuses another user's folder, and tells root whose service it is", async () => {
  const machine = new Machine();
  mkdirSync(machine.socketFolder, 0o700);
  chownSync(machine.socketFolder, 4321, 4321);
  await expectRefused(machine, 'it belongs to user 4321');
  await machine.service();
  renameSync(machine.socketFolder, join(machine.folder, 'log-config-4321'));
  expect((await machine.command('health --service shop')).stderr).toContain("sudo -u '#4321'");
});

it('refuses a bad name, a port beside it, too long a path, and Windows', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  const failure = (options: object) =>
    shop.run(`listen(${JSON.stringify(options)}).catch((error) => error.message)`);
  for (const service of ['../x', 'a/b', '', '.', 'a@1', 'a\n', 'x'.repeat(65), 7, null])
    expect(await failure({ service })).toMatch(/a service's name has/);
  expect(await failure({ service: 'a', port: 0 })).toMatch(/either service or port/);
  await shop.run(`process.env.TMPDIR += '/${'é'.repeat(30)}'`);
  expect(await failure({ service: 'a' })).toMatch(/longer than the system's limit of 10\d bytes/);
  await shop.run("void Object.defineProperty(process, 'platform', { value: 'win32' })");
  expect(await failure({ service: 'a' })).toMatch(/on Windows use a port/);
  for (const line of [
    'health --service ../x',
    'health --service a --port 1',
    'check l.yaml --service a',
    'top x',
  ])
    expect((await machine.command(line)).code, line).toBe(2);
});

it('still applies verify', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  await shop.run(
    "import('@log/config').then(({ hmacVerify }) => listen({ service: 'shop', verify: hmacVerify('s') }))",
  );
  expect((await machine.command('health --service shop')).stderr).toMatch(/`verify` rejected it/);
  expect((await machine.command('health --service shop --secret-env S', { S: 's' })).code).toBe(0);
});

it('gives a stranger on a port no query and no silence, and reports a change after a flood of refusals', async () => {
  const machine = new Machine();
  const shop = await machine.service({ port: 0 });
  for (const line of ['health', 'tail shop debug', 'top --for 1ms', 'level audit silent'])
    expect(await machine.command(`${line} --port ${shop.port}`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/`service`.*`verify`.*trustLocal/),
    });
  await shop.run(`import('node:net').then(async ({ connect }) => {
    for (let i = 0; i < 30; i++) await connect(listener.port, '127.0.0.1').end('nonsense').toArray();
  })`);
  expect((await machine.command(`level shop.db warning --port ${shop.port}`)).stdout).toBe('applied\n');
  shop.child.send('process.exit()');
  await shop.ended;
  expect(shop.stderr).toMatch(
    /applied a change of levels: logger "shop.db" at WARNING\n.*14 more messages were refused/,
  );
});
