import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import * as handlers from '@log/handlers';
import { expect, it } from 'vitest';
import { assertSequence, line, numbersIn, range } from '../../faults/lines.ts';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { freePort, httpServer, until } from '../../support/servers.ts';
import { TRANSPORTS } from '../../support/transports.ts';

const HTTP = TRANSPORTS['HTTP batches'];

const open = (spool, port, options = {}, transport = HTTP) =>
  loggerWith(
    new (Reflect.get(handlers, transport.handler))({
      ...transport.options(port),
      spool,
      // With a name, a backlog follows the handler to each test's new server.
      name: 'ship',
      retryStart: 0.02,
      ...options,
    }),
  );

const pathsIn = (spool) => readdirSync(spool, { recursive: true }).map((name) => join(spool, name));
const segmentsIn = (spool) =>
  pathsIn(spool)
    .filter((path) => path.endsWith('.seg'))
    .sort();

/** A spool in which a closed handler has left `count` records. */
async function backlog(count, options = {}, transport = HTTP) {
  const spool = join(tempFolder(), 'spool');
  const { log, handler, errors } = open(spool, await freePort(), options, transport);
  for (const n of range(0, count)) log.info(line(n));
  await handler.close();
  return { spool, errors, handler };
}

/** What a new handler sends from a spool. */
async function drain(spool, options = {}, transport = HTTP) {
  const server = closing(await transport.listen());
  const { handler, errors } = open(spool, server.port, options, transport);
  await handler.flush();
  await handler.close();
  return { server, errors, handler };
}

it.each(Object.entries(TRANSPORTS))(
  '%s: the next handler sends the backlog unasked, once and in order',
  async (_, transport) => {
    const { spool, handler } = await backlog(3, {}, transport);
    expect(handler.dropped).toBe(0);
    const server = closing(await transport.listen());
    const next = open(spool, server.port, {}, transport);
    await until(() => numbersIn(server.text()).length === 3);
    await next.handler.close();
    assertSequence(server.text(), 3);
    expect([next.errors, pathsIn(spool)]).toEqual([[], []]);
  },
);

it('has a record on disk when the call returns, in private files without credentials', async () => {
  const spool = join(tempFolder(), 'spool');
  const secrets = {
    url: '/?key=secret-1',
    credentials: ['ann', 'secret-2'],
    headers: { 'x-key': 'secret-3' },
  };
  open(spool, await freePort(), secrets).log.info('kept');
  const text = readFileSync(segmentsIn(spool)[0], 'latin1');
  expect(text).toContain('kept');
  expect(text + pathsIn(spool)).not.toMatch(/secret|YW5u|127\.0/);
  for (const path of [spool, ...pathsIn(spool)]) expect(statSync(path).mode & 0o077).toBe(0);
});

it('sends a backlog before newer records, and leaves nothing on disk after a flush', async () => {
  const { spool } = await backlog(2000, { spoolMaxBytes: 1_000_000 });
  const server = closing(await HTTP.listen());
  const { log, handler } = open(spool, server.port);
  for (const n of range(2000, 2100)) log.info(line(n));
  await handler.flush();
  assertSequence(server.text(), 2100);
  expect([handler.queued, segmentsIn(spool)]).toEqual([0, []]);
  log.info(line(2100));
  await until(() => numbersIn(server.text()).includes(2100));
});

it('takes over from a handler that closes after it was made, as in a reload', async () => {
  const [spool, port] = [tempFolder(), await freePort()];
  const old = open(spool, port);
  old.log.info(line(0));
  const next = open(spool, port);
  next.log.info(line(1));
  await old.handler.close();
  await until(() => next.handler.queued === 2);
  const server = closing(await HTTP.listen(port));
  await next.handler.flush();
  assertSequence(server.text(), 2);
});

it('sends nothing ahead of the handler that it replaces', async () => {
  const [spool, server] = [tempFolder(), closing(await HTTP.listen())];
  const old = open(spool, server.port, { flushIntervalMs: 60_000 });
  old.log.info(line(0));
  const next = open(spool, server.port, { flushIntervalMs: 0 });
  next.log.info(line(1));
  const flushed = next.handler.flush();
  await Promise.race([flushed, new Promise((resolve) => setTimeout(resolve, 1000))]);
  await old.handler.close();
  await until(() => next.handler.queued === 0);
  assertSequence(server.text(), 2);
});

it('drops and counts what passes spoolMaxBytes, and takes records again once there is room', async () => {
  const [spool, port] = [tempFolder(), await freePort()];
  const { log, handler, errors } = open(spool, port, { spoolMaxBytes: 20_000 });
  for (const n of range(0, 1000)) log.info(line(n));
  const kept = 1000 - handler.dropped;
  const bytes = segmentsIn(spool).reduce((sum, path) => sum + statSync(path).size, 0);
  expect([bytes > 17_000, bytes <= 18_000, errors[0]]).toEqual([
    true,
    true,
    'the spool is full at 20000 bytes',
  ]);
  const server = closing(await HTTP.listen(port));
  await handler.flush();
  log.info(line(kept));
  await handler.flush();
  assertSequence(server.text(), kept + 1);
});

it.each([
  [
    'a changed byte',
    5,
    (path) => writeFileSync(path, readFileSync(path, 'latin1').replace('line-5-', 'line-X-'), 'latin1'),
  ],
  ['a damaged first header', 0, (path) => writeFileSync(path, readFileSync(path).fill(0xff, 0, 12))],
  ['a torn end', 9, (path) => truncateSync(path, statSync(path).size - 7)],
])('skips and reports %s, and sends the rest', async (_, lost, damage) => {
  const { spool } = await backlog(10);
  damage(segmentsIn(spool)[0]);
  const { server, errors, handler } = await drain(spool);
  expect(numbersIn(server.text())).toEqual(range(0, 10).filter((n) => n !== lost));
  expect([handler.dropped, errors, pathsIn(spool)]).toEqual([1, [expect.stringContaining('damaged')], []]);
});

it.each([0, 1])('counts the records of segment %d when it is gone', async (index) => {
  const { spool } = await backlog(300, { spoolMaxBytes: 100_000 });
  rmSync(segmentsIn(spool)[index]);
  const { server, handler } = await drain(spool);
  expect(handler.dropped).toBeGreaterThan(0);
  expect(numbersIn(server.text()).length + handler.dropped).toBe(300);
});

it('refuses the backlog of another kind of handler, or of a later format, and leaves it', async () => {
  const { spool } = await backlog(2);
  const other = await drain(spool, {}, TRANSPORTS.OTLP);
  expect([other.server.text(), other.errors]).toEqual([
    '',
    [expect.stringContaining('(http-lines, not otlp)')],
  ]);
  const [name] = readdirSync(spool);
  renameSync(join(spool, name), join(spool, name.replace('v2', 'v3')));
  expect((await drain(spool)).errors).toEqual([expect.stringContaining('its format is v3')]);
  renameSync(join(spool, name.replace('v2', 'v3')), join(spool, name));
  assertSequence((await drain(spool)).server.text(), 2);
});

it("leaves another container's queue alone while its lease is fresh", async () => {
  const { spool } = await backlog(2);
  const [name] = readdirSync(spool);
  const foreign = join(spool, name.replace(/free$/, 'elsewhere_7_1_x'));
  renameSync(join(spool, name), foreign);
  expect((await drain(spool)).server.text()).toBe('');
  utimesSync(foreign, 1, 1);
  assertSequence((await drain(spool)).server.text(), 2);
});

it('falls back to memory while the folder cannot be written, and keeps the order', async () => {
  const [spool, port] = [join(tempFolder(), 'spool'), await freePort()];
  writeFileSync(spool, 'in the way');
  const { log, handler, errors } = open(spool, port);
  log.info(line(0));
  expect(errors).toEqual([expect.stringContaining('so records wait in memory')]);
  rmSync(spool);
  mkdirSync(spool);
  let next = 1;
  await until(() => log.info(line(next++)) ?? segmentsIn(spool).length > 0);
  const server = closing(await HTTP.listen(port));
  await handler.flush();
  assertSequence(server.text(), next);
});

it('makes room again after a record that filled it alone', async () => {
  const server = closing(await HTTP.listen());
  const { log, handler } = open(tempFolder(), server.port, { spoolMaxBytes: 20_000 });
  for (const n of range(0, 3)) {
    log.info(line(n).padEnd(15_000, '.'));
    log.info('too much'.padEnd(15_000, '.'));
    await handler.flush();
  }
  assertSequence(server.text(), 3);
});

it('sends a spool of version 1 whole, from its bookmark on', async () => {
  const spool = tempFolder();
  cpSync(new URL('fixtures/spool-v1', import.meta.url), spool, { recursive: true });
  const { server, errors } = await drain(spool, { name: null });
  expect(server.text()).toBe(
    `/${range(5, 40)
      .map((n) => `{"message":"line-${n}-é"}\n`)
      .join('')}`,
  );
  expect([errors, pathsIn(spool)]).toEqual([[], []]);
});

it.each([
  ['their paths', { url: '/audit', name: null }, { url: '/app', name: null }],
  ['their queries', { url: '/?index=audit', name: null }, { url: '/?index=app', name: null }],
  ['their keys', { headers: { 'x-key': 'audit' }, name: null }, { headers: { 'x-key': 'shop' }, name: null }],
  ['a header', { headers: { 'x-org': 'audit' }, name: null }, { headers: { 'x-org': 'app' }, name: null }],
  [
    'their names and keys',
    { headers: { 'x-key': 'audit' }, name: 'a' },
    { headers: { 'x-key': 'app' }, name: 'b' },
  ],
])('gives each its own backlog, when two handlers on one folder differ in %s', async (_, audit, app) => {
  const [spool, port] = [tempFolder(), await freePort()];
  const writers = [audit, app].map((options) => open(spool, port, options));
  for (const [n, { log }] of writers.entries()) log.info(line(n));
  for (const { handler } of writers) await handler.close();
  const server = closing(await httpServer({ port }));
  const readers = [app, audit].map((options) => open(spool, port, options));
  for (const { handler } of readers) await handler.flush();
  const seen = server.received.map(({ url, headers, body }) => [
    numbersIn(body),
    JSON.stringify([url, headers]).includes('audit'),
  ]);
  expect(seen.sort()).toEqual([
    [[0], true],
    [[1], false],
  ]);
  expect(readers.flatMap(({ errors }) => errors)).toEqual([]);
});

it('keeps and reports a backlog for another address and name, and sends it under a new password', async () => {
  const [spool, port] = [tempFolder(), await freePort()];
  const first = open(spool, port, { name: null, credentials: ['ann', 'old'] });
  first.log.info(line(0));
  await first.handler.close();
  const other = await drain(spool, { name: null });
  expect([other.server.text(), other.errors]).toEqual(['', [expect.stringContaining('another destination')]]);
  const server = closing(await HTTP.listen(port));
  await open(spool, port, {
    name: null,
    credentials: ['ann', 'new'],
  }).handler.flush();
  assertSequence(server.text(), 1);
});

it('moves the records in memory to the spool once it can be written, though nothing more is logged', async () => {
  const [spool, port] = [join(tempFolder(), 'spool'), await freePort()];
  writeFileSync(spool, 'in the way');
  const { log, handler } = open(spool, port, { retryStart: 30 });
  for (const n of range(0, 200)) log.info(line(n));
  rmSync(spool);
  mkdirSync(spool);
  const onDisk = () =>
    segmentsIn(spool)
      .map((path) => readFileSync(path, 'latin1'))
      .join();
  await until(() => numbersIn(onDisk()).length === 200);
  for (const n of range(200, 210)) log.info(line(n));
  await handler.close();
  assertSequence((await drain(spool)).server.text(), 210);
  expect(handler.dropped).toBe(0);
});

it('does not count delivered records against the limit of a shared folder', async () => {
  const [spool, server] = [tempFolder(), closing(await HTTP.listen())];
  const writers = range(0, 24).map((n) =>
    open(spool, server.port, {
      name: `w${n}`,
      url: `/${n}`,
      spoolMaxBytes: 160_000,
      flushIntervalMs: 0,
      maxBlockMs: 0,
    }),
  );
  // Each keeps most of a segment of delivered records, and 16 such would fill the spool.
  for (const { log, handler } of writers) {
    log.info('.'.repeat(9000));
    while (handler.queued > 0) await new Promise((resolve) => setImmediate(resolve));
  }
  expect(writers.flatMap(({ errors }) => errors)).toEqual([]);
});

it('merges the queues that many short runs have left, and sends them in order and in full batches', async () => {
  const spool = tempFolder();
  for (const n of range(0, 30)) {
    const { log, handler } = open(spool, await freePort());
    log.info(line(n));
    await handler.close();
    expect(readdirSync(spool).length).toBeLessThanOrEqual(9);
  }
  const { server, errors } = await drain(spool);
  assertSequence(server.text(), 30);
  expect([server.received.length, errors, pathsIn(spool)]).toEqual([1, [], []]);
});

it('hands a backlog straight to the handler that replaces it, so that no other process can take it', async () => {
  const [spool, port] = [tempFolder(), await freePort()];
  const old = open(spool, port);
  old.log.info(line(0));
  open(spool, port).log.info(line(1));
  await old.handler.close();
  const owners = readdirSync(spool).map((name) => name.split('.').at(-1));
  expect(owners).toEqual([owners[1], expect.not.stringMatching(/^free$/)]);
});
