import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Machine, PATIENCE } from '../../support/service.ts';

const IS_ON = "log.isEnabledFor('DEBUG')";

it('streams masked records below the level to the terminal alone, until the command is killed', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  const tail = await machine.tail('shop debug --where tenant=acme --service shop');
  await shop.run(`log.debug('not this tenant', { tenant: 'other' });
    getLogger('shopping').info('not this logger', { tenant: 'acme' });
    core.withContext({ tenant: 'acme' }, () => log.debug('größe %s', '\\x1b[31m\\r', { password: 'hunter2' }));`);
  await expect.poll(() => tail.stdout, PATIENCE).toMatch(/\n$/);
  expect(tail.stdout).toMatch(
    new RegExp(`^\\[${shop.pid}\\] [\\d:.]+ DEBUG +shop.db +größe .*tenant=acme password=\\S+\n$`),
  );
  expect(tail.stdout).not.toMatch(/hunter2|[\x1b\r]/);
  expect(readFileSync(join(machine.folder, `${shop.pid}.log`), 'utf8')).toMatch(/^not this logger.*\n$/);
  expect(await shop.run(IS_ON)).toBe(true);
  tail.child.kill('SIGKILL');
  await expect.poll(() => shop.run(IS_ON), PATIENCE).toBe(false);
});

it("takes the service's level names, warns of an unknown logger, and colours only if the command wants it", async () => {
  const machine = new Machine();
  const shop = await machine.service({ port: 0, trustLocal: true });
  await shop.run("core.addLevelName(15, 'Verbose')");
  const tail = await machine.tail(`shop.bd vERBOSE --port ${shop.port}`, 1, { FORCE_COLOR: '1' });
  expect(tail.stderr).toMatch(/warning: .*no logger "shop.bd". Did you mean "shop.db"/);
  await shop.run("getLogger('shop.bd').debug('no'); getLogger('shop.bd').log(15, 'x'.repeat(1e6))");
  await expect.poll(() => tail.stdout, PATIENCE).toMatch(/^[^\n]*\x1b\[[\d;]+mVerbose[^\n]*…\n$/);
  expect(tail.stdout.length).toBeLessThan(66_000);
  await shop.run('stopListening()');
  expect([await tail.ended, await shop.run("getLogger('shop.bd').isEnabledFor(15)")]).toEqual([0, false]);
  await machine.service();
  expect(await machine.command('tail shop loud --service shop')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Unknown level 'loud'.*TRACE/),
  });
});

it('counts what a stalled reader misses, without formatting it, and ends quietly at a closed pipe', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  const tail = await machine.tail('root debug --service shop');
  tail.child.stdout?.pause();
  const formatted = await shop.run(`(async () => {
    let count = 0;
    const { format } = core.PrettyFormatter.prototype;
    core.PrettyFormatter.prototype.format = function (record) { count++; return format.call(this, record); };
    for (let i = 0; i < 40_000; i++) {
      log.debug('%s', 'é'.repeat(500));
      if (i % 50 === 0) await new Promise(setImmediate);
    }
    return count;
  })()`);
  // 4 MB in the service, and what the kernel and the command hold.
  expect(formatted).toBeLessThan(6000);
  tail.child.stdout?.resume();
  const counts = () => [
    tail.stdout.split('\n').length - 1,
    [...tail.stderr.matchAll(/([\d,]+) records dropped/g)].reduce(
      (sum, [, n = '']) => sum + Number(n.replace(',', '')),
      0,
    ),
  ];
  await expect.poll(counts, PATIENCE).toEqual([formatted, 40_000 - formatted]);

  const before = tail.stderr;
  tail.child.stdout?.destroy();
  await shop.run("void setInterval(() => log.debug('more'), 10)");
  expect([await tail.ended, tail.stderr]).toEqual([0, before]);
}, 60_000);

it('outlasts the deadline and other connections, is limited in number, and ends at a half-close', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  const open = () => {
    const socket = connect({ path: join(machine.socketFolder, ...machine.sockets()), allowHalfOpen: true });
    onTestFinished(() => void socket.destroy());
    return socket.on('error', () => {}).resume();
  };
  const ask = async (level: string) => {
    const body = JSON.stringify({ query: 'tail', level });
    const socket = open();
    socket.write(Buffer.concat([Buffer.from([0, 0, 0, body.length]), Buffer.from(body)]));
    return { socket, ...JSON.parse(String((await once(socket, 'data'))[0])) };
  };
  const tail = await machine.tail('shop info --service shop');
  const top = machine.command('top --for 11s --service shop');
  // The last of these is closed by the deadline, which would have met the tail first.
  await Promise.all(Array.from({ length: 70 }, () => once(open(), 'end')));
  await shop.run("log.info('still here')");
  await expect.poll(() => tail.stdout, PATIENCE).toContain('still here');
  expect(await top).toMatchObject({ code: 0, stdout: expect.stringContaining('in 11 s') });

  const { socket } = await ask('debug');
  expect(await shop.run(IS_ON)).toBe(true);
  for (let i = 0; i < 14; i++) expect((await ask('error')).ok).toBe(true);
  expect((await ask('error')).error).toMatch(/limit of 16/);
  socket.end();
  await expect.poll(() => shop.run(IS_ON), PATIENCE).toBe(false);
}, 60_000);

it('shows each record of a live cluster once, and follows workers that come and go', async () => {
  const machine = new Machine();
  const primary = machine.program(`import cluster from 'node:cluster';
    import { listen } from '@log/config';
    import { basicConfig, getLogger } from '@log/core';
    import { joinLogging, shareLogging } from '@log/handlers';
    if (cluster.isPrimary) {
      basicConfig({ level: 'INFO', filename: 'app.log' });
      shareLogging();
      await listen({ service: 'shop' });
      process.on('message', (name) => name === 'stop' ? cluster.workers[1].kill() : cluster.fork({ NAME: name }));
      for (const NAME of ['listening', 'joined']) cluster.fork({ NAME });
    } else {
      await joinLogging();
      if (process.env.NAME !== 'joined') await listen({ service: 'shop' });
      let n = 0;
      setInterval(() => getLogger('shop').debug('%s %d by %d', process.env.NAME, n++, process.pid), 5);
    }`);
  const tail = await (async () => {
    await expect.poll(() => machine.sockets().join(), PATIENCE).toContain('.sock');
    return machine.tail('shop debug --service shop', 2);
  })();
  const lines = () => [...tail.stdout.matchAll(/^\[(\d+)\].* (\w+) (\d+) by (\d+)$/gm)];
  const countOf = (name: string) => lines().filter((line) => line[2] === name).length;
  await expect.poll(() => Math.min(countOf('listening'), countOf('joined')), PATIENCE).toBeGreaterThan(20);
  primary.child.send('late');
  primary.child.send('stop');
  const first = lines().find((line) => line[2] === 'listening')?.[1];
  await expect.poll(() => tail.stderr, PATIENCE).toContain(`[${first}] gone`);
  await expect.poll(() => tail.stderr.match(/tailing/g), PATIENCE).toHaveLength(3);
  const sofar = countOf('late');
  await expect.poll(() => countOf('late'), PATIENCE).toBeGreaterThan(sofar + 20);
  expect(new Set(lines().map(([, , name, n]) => `${name} ${n}`)).size).toBe(lines().length);
  expect(lines().filter(([, mark, , , pid]) => mark !== pid)).toEqual([]);
  expect(readFileSync(join(machine.folder, 'app.log'), 'utf8')).toBe('');
}, 60_000);
