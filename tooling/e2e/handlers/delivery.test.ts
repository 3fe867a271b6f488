import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as setTimeoutPromise } from 'node:timers/promises';
import { basicConfig, flush, getContext, root, shutdown, withContext } from '@log/core';
import { flushFailures, isDelivering } from '@log/core/extend';
import { checkResponse, DeliveryError, HTTPHandler, NetworkHandler, OTLPHandler } from '@log/handlers';
import { expect, it, onTestFinished } from 'vitest';
import { assertSequence, line, numbersIn, range } from '../../faults/lines.ts';
import { seeded } from '../../faults/random.ts';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { collectNotices } from '../../support/notices.ts';
import { freePort, httpServer, serve, until } from '../../support/servers.ts';

const post = (port, options) =>
  loggerWith(
    new HTTPHandler({ host: `127.0.0.1:${port}`, url: '/', batch: true, retryStart: 0.01, ...options }),
  );

/** A server that keeps each body for which `react` does nothing. */
async function picky(react) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    const body = String(Buffer.concat(await request.toArray().catch(() => [])));
    if (!react(body, response)) response.end(void bodies.push(body));
  });
  return closing(await serve(server, bodies, 0));
}

const resetsOn = (isBad) => (body, response) => isBad(body) && response.socket.resetAndDestroy();
const sortedNumbersIn = (bodies) =>
  numbersIn(bodies.map((body) => body.replace(/&message=[^&]*/, '')).join()).sort((a, b) => a - b);

it.each([
  ['resets on a 200 kB record', resetsOn((body) => body.length > 100_000), 200_000, {}],
  ['resets on a small record', resetsOn((body) => body.includes('BAD')), 1, {}],
  ['resets on a form', resetsOn((body) => body.includes('BAD')), 1, { batch: false, method: 'POST' }],
  [
    'answers 500 to a record',
    (body, response) => body.includes('BAD') && response.writeHead(500).end(),
    1,
    {},
  ],
])('holds up no record, and gives up none, while a server %s', async (_, react, size, options) => {
  for (const spool of [null, tempFolder()]) {
    let isMended = false;
    const server = await picky((body, response) => !isMended && react(body, response));
    const { log, handler } = post(server.port, { ...options, spool, retryMax: 0.02 });
    for (const n of range(0, 30))
      log.info([0, 11, 12].includes(n) ? `${line(n)}BAD`.padEnd(size, '.') : line(n));
    await until(() => handler.queued === 3);
    await handler.flush();
    expect(sortedNumbersIn(server.received)).toEqual(range(1, 30).filter((n) => n !== 11 && n !== 12));
    isMended = true;
    await until(() => handler.queued === 0);
    expect([sortedNumbersIn(server.received), handler.dropped]).toEqual([range(0, 30), 0]);
  }
});

it.each([400, 413])(
  'delivers 499 records, and keeps the one that gets %d as a dead letter',
  async (status) => {
    for (const [option, name] of [
      ['spool', ''],
      ['deadLetterFile', 'dead-letters.jsonl'],
    ]) {
      const folder = tempFolder();
      const server = await picky(
        (body, response) => body.includes('BAD') && response.writeHead(status).end('bad key-1234'),
      );
      const { log, handler, errors } = post(server.port, {
        [option]: join(folder, name),
        headers: { 'x-key': 'key-1234' },
      });
      for (const n of range(0, 500)) log.info(n === 321 ? 'BAD' : line(n));
      await handler.flush();
      const [file, reason] = [join(folder, 'dead-letters.jsonl'), `the server answered ${status}: bad ***`];
      expect(numbersIn(server.received.join())).toEqual(range(0, 500).filter((n) => n !== 321));
      expect([handler.queued, handler.dropped, errors]).toEqual([0, 1, [`${reason}; kept in ${file}`]]);
      expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
        reason,
        record: expect.stringContaining('BAD'),
      });
    }
  },
);

it('gets past a long backlog of which the server refuses every record', async () => {
  const server = await picky((body, response) => body.includes('OLD') && response.writeHead(400).end());
  const { log, handler } = post(server.port, { spool: tempFolder(), spoolMaxBytes: 100_000 });
  for (const _ of range(0, 200)) log.info('OLD');
  for (const n of range(0, 50)) log.info(line(n));
  await until(() => handler.queued === 0 && handler.dropped === 200);
  expect(sortedNumbersIn(server.received)).toEqual(range(0, 50));
});

it('loses no spooled record to a server that resets 70% of requests at random', async () => {
  const random = seeded(70);
  const server = await picky(resetsOn(() => random(10) < 7));
  const { log, handler } = post(server.port, { spool: tempFolder(), batch: 5, retryMax: 0.002 });
  for (const n of range(0, 300)) log.info(line(n));
  await until(() => handler.queued === 0);
  expect([sortedNumbersIn(server.received), handler.dropped]).toEqual([range(0, 300), 0]);
});

it('keeps the last tenth of a queue or a spool for warnings and errors', async () => {
  for (const limit of [{ maxQueueBytes: 50_000 }, { spool: tempFolder(), spoolMaxBytes: 50_000 }]) {
    const port = await freePort();
    const { log, handler } = post(port, { ...limit, maxBlockMs: 0 });
    for (const _ of range(0, 1000)) log.debug('noise');
    const { dropped } = handler;
    for (const n of range(0, 10)) log.critical(line(n));
    const server = closing(await httpServer({ port }));
    await handler.flush();
    assertSequence(server.received.map(({ body }) => body).join(), 10);
    expect([dropped > 0, handler.dropped]).toEqual([true, dropped]);
  }
});

it('is not held back by flushes that give up at once', async () => {
  const server = closing(await httpServer());
  const { log } = post(server.port, { spool: tempFolder() });
  collectNotices();
  const flushing = setInterval(() => flush({ timeoutMs: 50 }), 50);
  onTestFinished(() => clearInterval(flushing));
  for (const n of range(0, 100)) log.info(line(n));
  await until(() => numbersIn(server.received.map(({ body }) => body).join()).length === 100);
  assertSequence(server.received.map(({ body }) => body).join(), 100);
});

it('shuts down after one failed attempt when everything is spooled', async () => {
  const server = closing(await httpServer({ answer: () => ({ status: 503 }) }));
  const { log, errors } = post(server.port, { spool: tempFolder(), flushIntervalMs: 60_000 });
  log.info('x');
  await shutdown({ timeoutMs: 30_000 });
  expect([server.received.length, errors.at(-1)]).toEqual([1, expect.stringContaining('the spool keeps 1')]);
});

it('gives a notice for spoolMaxBytes without a spool', () => {
  const notices = collectNotices();
  post(1, { spoolMaxBytes: 1000 });
  expect(notices).toEqual([expect.stringContaining('spoolMaxBytes does nothing without spool')]);
});

it('loses nothing while a server resets every request', async () => {
  let resets = 0;
  const server = await picky((_, response) => resets++ < 40 && response.socket.resetAndDestroy());
  const { log, handler } = post(server.port, { retryMax: 0.01 });
  for (const n of range(0, 8)) log.info(line(n));
  await until(() => handler.queued === 0);
  expect([numbersIn(server.received.join()).sort(), handler.dropped]).toEqual([range(0, 8), 0]);
});

it('keeps a batch while a server is too slow, and names the cause', async () => {
  const server = closing(await httpServer({ answer: (index) => (index < 4 ? null : {}) }));
  const { log, handler, errors } = post(server.port, { timeoutMs: 40 });
  log.info('x');
  await until(() => handler.queued === 0);
  expect([handler.dropped, errors.at(-1)]).toEqual([0, expect.stringMatching(/no answer in .*timeoutMs/)]);
});

it('backs off from a 429 during a flush', async () => {
  const server = closing(await httpServer({ answer: () => ({ status: 429 }) }));
  const { log, handler } = post(server.port, { retryStart: 1 });
  log.info('x');
  void handler.flush();
  await until(() => server.received.length === 4);
  const [first, , , fourth] = server.received;
  expect(fourth.at - first.at).toBeGreaterThan(650);
  await server.close();
  closing(await httpServer({ port: server.port }));
  await handler.close();
});

it('tries a server again within a flush, however long it has been failing', async () => {
  let status = 503;
  const server = closing(await httpServer({ answer: () => ({ status }) }));
  const { log, handler } = post(server.port, { retryStart: 30 });
  log.info('x');
  await flush({ timeoutMs: 4000 });
  status = 200;
  await flush({ timeoutMs: 2000 });
  expect([handler.queued, handler.dropped]).toEqual([0, 0]);
});

it.each([402, 410, 501, 507, 521])('loses nothing to a passing %d', async (status) => {
  const server = closing(await httpServer({ answer: (index) => ({ status: index ? 200 : status }) }));
  const { log, handler } = post(server.port);
  log.info('x');
  await handler.flush();
  expect([server.received.length, handler.dropped]).toEqual([2, 0]);
});

it('reports two causes that share a code as two', async () => {
  const notices = collectNotices();
  const reasons = ['bad timestamp', 'unknown tenant'];
  const answer = (_, { body }) => {
    const reason = reasons.find((each) => body.includes(each));
    return reason ? { status: 400, body: reason } : {};
  };
  const server = closing(await httpServer({ answer }));
  const { log, handler } = loggerWith(new OTLPHandler({ url: `http://127.0.0.1:${server.port}`, batch: 1 }));
  delete handler.handleError;
  for (const text of [...reasons, reasons[1], 'good']) log.info(text);
  await handler.flush();
  flushFailures();
  expect(notices).toEqual(
    [/400: bad timestamp \(1 record/, /400: unknown tenant \(1 record/, /tenant \(1 more time/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

it('uses an assigned method from the next record on', async () => {
  const server = closing(await httpServer());
  const { log, handler } = post(server.port, { batch: false });
  log.info('one');
  handler.method = 'POST';
  log.info('two');
  await handler.flush();
  expect(server.received).toMatchObject([
    { method: 'GET', url: expect.stringContaining('/?name=app&msg=one') },
    {
      method: 'POST',
      url: '/',
      body: expect.stringMatching(/^name=app&msg=two/),
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    },
  ]);
});

it('keeps the structured form of batched HTTP and OTLP under basicConfig', async () => {
  const server = closing(await httpServer());
  const both = [post(server.port).handler, closing(new OTLPHandler(`http://127.0.0.1:${server.port}/otlp`))];
  basicConfig({ handlers: both, force: true });
  onTestFinished(() => both.map((handler) => root.removeHandler(handler)) && undefined);
  root.warning('paid', { order: 7 });
  for (const handler of both) await handler.flush();
  const bodyAt = (url) => server.received.find((request) => request.url === url).body;
  expect(JSON.parse(bodyAt('/'))).toMatchObject({ message: 'paid', order: 7 });
  expect(bodyAt('/otlp')).toContain('"body":{"stringValue":"paid"}');
});

class Custom extends NetworkHandler {
  batches = [];
  batchLimits = () => ({ records: 3, timeoutMs: 50 });
  react = (_batch) => {};
  async deliver(batch, signal) {
    const answer = await this.react(batch, signal);
    this.batches.push(batch.join());
    return answer;
  }
}

it("batches and retries a subclass's deliver, outside the logging call and marked as delivery", async () => {
  const { log, handler, errors } = loggerWith(new Custom({ retryStart: 0.01 }));
  const marks = [];
  handler.react = (_batch, signal) => {
    if (marks.push(isDelivering()) === 1) throw new Error('fetch failed', { cause: new Error('refused') });
    return marks.length === 2 ? setTimeoutPromise(60_000, 0, { signal }) : undefined;
  };
  for (const text of 'abcdé') log.info(text);
  expect(marks).toEqual([]);
  await handler.flush();
  expect([handler.batches, new Set(marks), isDelivering()]).toEqual([
    ['a,b,c', 'd,é'],
    new Set([true]),
    false,
  ]);
  expect(errors).toEqual([
    'fetch failed: refused; records stay queued',
    'no answer in 50 ms; records stay queued',
  ]);
});

it('never overlaps the calls of a deliver that ignores its signal', async () => {
  const { log, handler, errors } = loggerWith(new Custom({ retryStart: 0.01 }));
  const events = [];
  handler.react = async () => {
    events.push('start');
    events.push(await setTimeoutPromise(300, 'end'));
  };
  for (const text of 'abcd') log.info(text);
  await handler.flush();
  expect([events, handler.batches]).toEqual([
    ['start', 'end', 'start', 'end'],
    ['a,b,c', 'd'],
  ]);
  expect(errors[0]).toContain('deliver goes on after its signal aborted');
});

it('takes no redirected response for a delivery', async () => {
  const answer = (_, { url }) => (url === '/login' ? {} : { status: 302, headers: { location: '/login' } });
  const response = await fetch(`http://127.0.0.1:${closing(await httpServer({ answer })).port}`, {
    method: 'POST',
  });
  await expect(checkResponse(response)).rejects.toMatchObject({ kind: 'denied', code: 'REDIRECTED' });
});

it('lets a deliver answer for each record, and repeats none of them after a close', async () => {
  const spool = tempFolder();
  const first = loggerWith(new Custom({ spool }));
  const errors = {
    later: new DeliveryError('busy', { kind: 'unavailable' }),
    bad: new DeliveryError('no such index'),
  };
  first.handler.react = (batch) => batch.map((text) => errors[text]);
  for (const text of ['later', 'good', 'bad']) first.log.info(text);
  await first.handler.close();
  const { handler } = loggerWith(new Custom({ spool }));
  await handler.flush();
  expect([first.handler.batches[0], first.handler.dropped, handler.batches]).toEqual([
    'later,good,bad',
    1,
    ['later'],
  ]);
  expect(JSON.parse(readFileSync(join(spool, 'dead-letters.jsonl'), 'utf8'))).toMatchObject({
    handler: 'Custom',
    reason: 'no such index',
    record: 'bad',
  });
});

it("runs a subclass's deliver outside the scope of whichever request logged first", async () => {
  const { log, handler } = loggerWith(new Custom());
  const contexts = [];
  handler.react = () => void contexts.push(getContext());
  withContext({ requestId: 'r-1' }, () => log.info('x'));
  await handler.flush();
  expect(contexts).toEqual([{}]);
});

it.each([{ timeoutMs: Infinity }, { timeoutMs: 0 }, { records: Number.NaN }])(
  'sends each record once under the limits %o',
  async (limits) => {
    const { log, handler, errors } = loggerWith(new Custom({ retryStart: 0.01 }));
    handler.batchLimits = () => limits;
    handler.react = () => new Promise((resolve) => setTimeout(resolve, 20));
    log.info('x');
    await handler.flush();
    expect([handler.batches, errors]).toEqual([['x'], []]);
  },
);

it('blames serialize, and not the spool, for a record that is not bytes', () => {
  const { log, handler, errors } = loggerWith(new Custom({ spool: tempFolder() }));
  handler.serialize = () => ({ line: 'x' });
  log.info('x');
  expect(errors).toEqual([expect.stringContaining('serialize must return')]);
});

it("counts what a subclass's deliver rejects, and spools what it cannot send", async () => {
  const spool = tempFolder();
  const first = loggerWith(new Custom({ spool }));
  first.handler.react = (batch) =>
    Promise.reject(new DeliveryError('no', String(batch) === 'bad' ? { lost: 1 } : { kind: 'unavailable' }));
  first.log.info('bad');
  await first.handler.flush();
  for (const n of range(0, 5)) first.log.info(line(n));
  await first.handler.close();
  const { handler } = loggerWith(new Custom({ spool }));
  await until(() => handler.batches.length === 2);
  assertSequence(handler.batches.join(), 5);
  expect(first.handler.dropped).toBe(1);
});

it("lets no bad record at the end of a backlog hold up the next handler's records", async () => {
  const spool = tempFolder();
  const server = await picky((body, response) => body.includes('BAD') && response.socket.resetAndDestroy());
  const first = post(server.port, { spool });
  first.log.info('BAD'.padEnd(200_000, '.'));
  await first.handler.close();
  const { log, handler } = post(server.port, { spool });
  log.info(line(0));
  await handler.flush();
  expect([numbersIn(server.received.join()), handler.dropped, handler.queued]).toEqual([[0], 0, 1]);
});

it('passes its queue to the handler that replaces it, as when a reload mends a wrong password', async () => {
  const answer = (_, { headers }) => ({ status: headers['x-key'] === 'right' ? 200 : 401 });
  const server = closing(await httpServer({ answer }));
  const old = post(server.port, { name: 'ship', headers: { 'x-key': 'wrong' } });
  for (const n of range(0, 100)) old.log.info(line(n));
  const { handler } = post(server.port, { name: 'ship', headers: { 'x-key': 'right' } });
  await old.handler.close();
  await handler.flush();
  const taken = server.received.filter(({ headers }) => headers['x-key'] === 'right');
  assertSequence(taken.map(({ body }) => body).join(), 100);
  expect(old.handler.dropped).toBe(0);
});

it('gets past a record that makes the server fail, in runs that close at once', async () => {
  const spool = tempFolder();
  const server = await picky((body, response) => body.includes('BAD') && response.writeHead(500).end());
  for (const text of ['BAD', line(0), line(1)]) {
    const { log, handler } = post(server.port, { spool, retryStart: 30 });
    log.info(text);
    await handler.close();
  }
  assertSequence(server.received.join(), 2);
});

it('sends what is logged during a close after what was logged before it', async () => {
  const server = closing(await httpServer({ answer: () => ({ delayMs: 5 }) }));
  const { log, handler } = post(server.port, { batch: 1 });
  for (const n of range(0, 20)) log.info(line(n));
  const closed = handler.close();
  for (const n of range(20, 120)) log.info(await setTimeoutPromise(2, line(n)));
  await closed;
  await handler.flush();
  assertSequence(server.received.map(({ body }) => body).join(), 120);
});
