import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { OutputHandler } from '../extend.ts';
import { confirmLogged, getLogger, NullHandler } from '../index.ts';
import { confirming } from '../record/confirmation.ts';
import { collectNotices, fail, setup } from '../testing/setup.test-support.ts';

const outcome = (promise) =>
  promise.then(
    () => 'safe',
    (error) => error.code,
  );

it("resolves to the function's result, after the records of its awaits too, and then unhooks", async () => {
  const { log, text, lines } = setup();
  text.emit = async (record) => {
    const line = text.format(record);
    await nextTurn();
    lines.push(line);
  };
  const result = await confirmLogged(async () => {
    log.info('one');
    await nextTurn();
    log.bind({ a: 1 }).info('two');
    return 7;
  });
  expect([result, lines, confirming.tracker]).toEqual([7, ['one', 'two a=1'], undefined]);
});

it("throws the function's own error on", async () => {
  await expect(confirmLogged(fail)).rejects.toThrow('on purpose');
  await expect(confirmLogged('text')).rejects.toThrow(/confirmLogged: the first argument/);
  await expect(confirmLogged(fail, { timeout: 1 })).rejects.toThrow(/timeoutMs/);
});

it('rejects if no record was made, or one reached no handler', async () => {
  const { log, text, json } = setup();
  const quiet = getLogger('quiet');
  quiet.addHandler(new NullHandler());
  text.level = json.level = 20;
  log.addFilter(({ msg }) => msg !== 'filtered');
  const calls = [
    () => log.trace('off'),
    () => log.debug('too low for the handlers'),
    () => log.info('filtered'),
    () => [log.info('fine'), quiet.error('discarded')],
    () => getLogger('alone').error('the last resort is no handler'),
  ];
  expect(await Promise.all(calls.map((call) => outcome(confirmLogged(call))))).toEqual([
    'LOG_NO_RECORD',
    ...Array(4).fill('LOG_NO_HANDLER'),
  ]);
});

it.each(
  Object.entries({
    'emit throws': { emit: fail },
    'an async emit rejects': { emit: async () => fail() },
    'emit catches its own error': {
      async emit(record) {
        await null;
        this.handleError(record, 'down');
      },
    },
    'emit reports a loss and names no record': {
      async emit() {
        await null;
        this.handleError(undefined, 'down');
      },
    },
    'flush throws': { flush: fail },
    'flush rejects': { flush: async () => fail() },
    'a filter throws': { filters: [fail] },
    'handle rejects': { handle: async () => fail() },
  }),
)('rejects when one of two handlers fails: %s', async (_, parts) => {
  collectNotices();
  const { log, text } = setup();
  Object.assign(text, parts);
  expect(await outcome(confirmLogged(() => log.info('m')))).toBe('LOG_LOST');
  delete text.flush;
});

it("keeps overlapping calls apart, and counts an inner call's records for the outer one", async () => {
  collectNotices();
  const { log, text } = setup();
  text.emit = async ({ msg }) => nextTurn().then(() => msg === 'bad' && fail());
  const nested = confirmLogged(() => confirmLogged(() => log.info('bad')).catch(() => {}));
  const calls = [...['good', 'bad', 'good'].map((message) => confirmLogged(() => log.info(message))), nested];
  log.info('bad');
  expect(await Promise.all(calls.map(outcome))).toEqual(['safe', 'LOG_LOST', 'safe', 'LOG_LOST']);
});

it('leaves out what a handler logs, and what the function logs after it has ended', async () => {
  const { log, text } = setup();
  const quiet = getLogger('quiet');
  text.emit = async () => [quiet.error('now'), await nextTurn(), await nextTurn(), quiet.error('later')];
  quiet.addHandler(new NullHandler());
  const call = confirmLogged(async () => {
    log.info('m');
    nextTurn().then(() => quiet.error('stray'));
  });
  expect(await outcome(call)).toBe('safe');
});

it('waits for its own line in a stream that is never empty, and no longer than the timeout', async () => {
  const { log } = setup();
  const callbacks = [];
  const handler = new OutputHandler({ name: 'stream' });
  handler.stream = new Writable({ write: (_chunk, _encoding, done) => callbacks.push(done) });
  log.addHandler(handler);
  const first = confirmLogged(() => log.info('one'));
  const second = confirmLogged(() => log.info('two'), { timeoutMs: 20 });
  callbacks.shift()();
  await first;
  await expect(second).rejects.toThrow('after 20 ms a record still waits for stream');
  callbacks.shift()();
});

it('waits for a queue that its flush does not empty', async () => {
  const { log, text } = setup();
  let queued = 0;
  Object.assign(text, { emit: () => void queued++, describeBacklog: () => ({ queued }) });
  expect(await outcome(confirmLogged(() => log.info('m'), { timeoutMs: 20 }))).toBe('LOG_TIMEOUT');
  const call = confirmLogged(() => log.info('m'));
  log.info('later');
  queued = 1;
  expect(await outcome(call)).toBe('safe');
});

it("waits for a stream's async write, and refuses a stream that does not say when it has written", async () => {
  collectNotices();
  const { log } = setup();
  const [handler, written] = [new OutputHandler(), []];
  log.addHandler(handler);
  const withStream = (stream) => {
    handler.stream = stream;
    return outcome(confirmLogged(() => log.info('m')));
  };
  expect([await withStream({ write: (text) => nextTurn().then(() => written.push(text)) }), written]).toEqual(
    ['safe', ['m\n']],
  );
  expect(await withStream({ write: async () => fail() })).toBe('LOG_LOST');
  expect(await withStream({ write() {}, flush: (done) => done?.() })).toBe('LOG_LOST');
});
