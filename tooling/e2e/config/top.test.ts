import { expect, it } from 'vitest';
import { Machine, PATIENCE } from '../../support/service.ts';

// Runs code as soon as a query has been taken, which is before any timer of it.
const onQuery = (code: string) => `listen({ service: 'shop', verify(bytes) {
  setImmediate(() => { ${code} });
  return bytes;
} })`;

it('ranks loggers and templates over all processes', async () => {
  const machine = new Machine();
  for (const shop of [await machine.service(), await machine.service()])
    await shop.run(
      onQuery(`for (let i = 0; i < 10; i++) log.info('row %d', i);
        getLogger('shop.http').info('body %s', 'é'.repeat(67));
        log.debug('not written');`),
    );
  const { code, stdout } = await machine.command('top --for 1s --service shop');
  expect(code).toBe(0);
  expect(stdout.replace(/pid \d+, \d+/, 'pids')).toBe(`400 bytes in 22 lines in 1 s, by pids

BYTES  SHARE  LINES  LOGGER
  280  70.0%      2  shop.http
  120  30.0%     20  shop.db

BYTES  SHARE  LINES  LOGGER     MESSAGE
  280  70.0%      2  shop.http  body %s
  120  30.0%     20  shop.db    row %d
`);
});

it('shows no secret and no control character, and names a message that is not text', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  await shop.run(
    onQuery(`core.root.handlers[0].addFilter(new core.RedactFilter({ patterns: [/hunter\\d/] }));
      log.info('the word is hunter2');
      log.info('again %s', 'hunter2');
      log.info('clear \\x1b[2J\\nscreen');
      log.info(12);`),
  );
  const { stdout } = await machine.command('top --for 1s --service shop');
  expect(stdout).not.toMatch(/hunter2|\x1b/);
  for (const text of ['the word is', 'again %s', 'clear \\u001b[2J\\u000ascreen', '(number)'])
    expect(stdout).toContain(text);
});

it('counts what has no room as other, and keeps no long message alive', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  await shop.run(
    onQuery(`core.root.handlers[0].setFormatter(new core.Formatter('%(name)s'));
      process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
      const gc = process.getBuiltinModule('node:vm').runInNewContext('gc');
      for (let i = 0; i < 6000; i++) log.info(i + 'x'.repeat(20_000));
      gc();
      globalThis.heapUsed = process.memoryUsage().heapUsed;`),
  );
  const { stdout } = await machine.command('top --for 1s --service shop');
  expect(stdout).toMatch(/ 6,000 {2}shop.db\n.* 5,980 {2}\(other\)\n$/s);
  expect(await shop.run('heapUsed')).toBeLessThan(40e6);
}, 40_000);

it('stops when the command is interrupted', async () => {
  const machine = new Machine();
  const shop = await machine.service();
  await shop.run(onQuery('globalThis.wasAsked = true'));
  const timers = () =>
    shop.run("process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length");
  const before = await timers();
  const top = machine.launch('top --for 1h --service shop');
  await expect.poll(() => shop.run('globalThis.wasAsked'), PATIENCE).toBe(true);
  expect(await timers()).toBe(before + 1);
  top.child.kill('SIGINT');
  await expect.poll(timers, PATIENCE).toBe(before);
});
