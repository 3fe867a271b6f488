import { Writable } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, it } from 'vitest';
import { BufferedOutput, OutputHandler, recordsByLevel, reportHandlerError } from '../extend.ts';
import { registry } from '../handler/registry.ts';
import {
  explain,
  flush,
  getLogger,
  Handler,
  health,
  loggerTree,
  NullHandler,
  RedactFilter,
  root,
  settings,
} from '../index.ts';
import { Collect, collectNotices, fail } from '../testing/setup.test-support.ts';

const S = 'Zq9xTAILx7';
const log = getLogger('app');
const entry = (name) => health().handlers.find((each) => each.name === name);
const use = (handler) => {
  root.addHandler(handler);
  return handler;
};
const logTimes = (count) => Array.from({ length: count }, () => log.error('m'));

class Flaky extends Handler {
  isDown = false;
  emit() {
    if (this.isDown) throw new Error('down');
  }
}

afterEach(() => {
  for (const reference of registry.all.keys()) reference.deref()?.close();
  settings.raiseExceptions = true;
});

const KINDS = {
  'emit throws': Flaky,
  'an async emit rejects': class extends Flaky {
    async emit() {
      super.emit();
    }
  },
  'emit calls handleError': class extends Flaky {
    emit(record) {
      if (this.isDown) this.handleError(record, new Error('down'));
    }
  },
  'handleError is silent': class extends Flaky {
    handleError() {}
  },
  'emit calls a silent handleError': class extends Flaky {
    emit(record) {
      if (this.isDown) this.handleError(record, new Error('down'));
    }
    handleError() {}
  },
  'handleError calls its parent later': class extends Flaky {
    async handleError(...args) {
      await null;
      super.handleError(...args);
    }
  },
  'handleError is a field': class extends Flaky {
    handleError = (...args) => super.handleError(...args);
  },
  'handleError throws': class extends Flaky {
    handleError = fail;
  },
  'handle does the work': class extends Flaky {
    handle() {
      this.emit();
      return true;
    }
  },
};

it.each(Object.entries(KINDS))(
  'counts each record once, and sees the recovery, when %s',
  async (name, Kind) => {
    collectNotices();
    const handler = use(new Kind({ name }));
    const { lost } = await flush();
    const step = async (isDown, count) => {
      handler.isDown = isDown;
      logTimes(count);
      await nextTurn();
      return { ...entry(name), all: health().ok };
    };
    const base = { name, queued: 0, oldestQueuedMs: 0, lastError: 'Error: down' };
    expect(await step(false, 2)).toEqual({
      ...base,
      all: true,
      ok: true,
      written: 2,
      lost: 0,
      lastError: null,
    });
    expect(await step(true, 3)).toEqual({ ...base, all: false, ok: false, written: 2, lost: 3 });
    expect(await step(false, 1)).toEqual({ ...base, all: true, ok: true, written: 3, lost: 3 });
    expect(await flush()).toEqual({ lost: lost + 3, queued: 0 });
  },
);

it('counts while reports are turned off', () => {
  settings.raiseExceptions = false;
  use(new Flaky({ name: 'quiet' })).isDown = true;
  logTimes(2);
  expect(entry('quiet')).toMatchObject({ ok: false, lost: 2 });
});

it('counts as written only what passed the level and the filters', () => {
  use(new Collect({ name: 'picky', level: 'ERROR', filters: [(record) => record.msg !== 'no'] }));
  log.warning('yes');
  log.error('no');
  log.error('yes');
  expect(entry('picky')).toMatchObject({ written: 1, lost: 0 });
});

it('counts what waits in a buffer, a stream and an async emit as queued', async () => {
  const callbacks = [];
  const handler = use(new OutputHandler({ name: 'slow' }));
  handler.stream = new Writable({ write: (_chunk, _encoding, done) => callbacks.push(done) });
  const buffered = use(new OutputHandler({ name: 'buffered' }));
  const sink = { isTTY: false, queued: 0, write: () => sink.queued++, flush() {}, close() {} };
  buffered.useOutput(new BufferedOutput(sink, { size: 4, intervalMs: 60_000, onError: fail }));
  use(new Handler({ name: 'async' })).emit = () => new Promise((resolve) => callbacks.push(resolve));
  logTimes(3);
  for (const name of ['slow', 'buffered', 'async'])
    expect(entry(name)).toMatchObject({ written: 0, queued: 3 });
  sink.queued = 0;
  expect(entry('buffered')).toMatchObject({ written: 2, queued: 1 });
  collectNotices();
  expect((await flush({ timeoutMs: 1 })).queued).toBe(7);
  while (callbacks.length > 0) callbacks.shift()();
  await nextTurn();
  for (const name of ['slow', 'async'])
    expect(entry(name)).toMatchObject({ written: 3, queued: 0, oldestQueuedMs: 0 });
});

it('tells the age of the oldest record that still waits, however many the full queue refuses', async () => {
  collectNotices();
  class Queueing extends Flaky {
    queued = 0;
    emit() {
      super.emit();
      this.queued++;
    }
    describeBacklog() {
      return { queued: this.queued };
    }
  }
  const handler = use(new Queueing({ name: 'queue' }));
  logTimes(2);
  await sleep(100);
  const secondAt = performance.now();
  logTimes(1);
  handler.isDown = true;
  logTimes(50);
  expect(entry('queue').oldestQueuedMs).toBeGreaterThanOrEqual(95);
  handler.queued = 1;
  expect(entry('queue').oldestQueuedMs).toBeLessThanOrEqual(performance.now() - secondAt + 1);
  handler.isDown = false;
  for (let i = 0; i < 5000; i++)
    handler.handle(Object.assign(log.makeRecord('app', 40, '', 0, 'm'), { created: i }));
  expect(handler._healthCounts.marks.length).toBeLessThanOrEqual(257);
});

it('goes on counting under a name, and keeps the losses of a handler that has gone', () => {
  collectNotices();
  const [old, dropped, clean] = ['file', 'dropped', 'clean'].map((name) => use(new Flaky({ name })));
  logTimes(1);
  old.isDown = dropped.isDown = true;
  logTimes(2);
  root.handlers = [new Flaky({ name: 'file' })];
  for (const handler of [old, dropped, clean]) handler.close();
  expect(entry('file').ok).toBe(false);
  logTimes(1);
  expect(entry('file')).toMatchObject({ ok: true, written: 2, lost: 2, lastError: 'Error: down' });
  expect(entry('dropped')).toMatchObject({ ok: true, written: 1, lost: 2 });
  expect(entry('clean')).toBeUndefined();
});

it('tells unnamed twins apart, leaves NullHandlers out, and names what no handler lost', async () => {
  collectNotices();
  class Twin extends Collect {}
  root.handlers = [new Twin(), new Twin(), new NullHandler({ name: 'null' })];
  getLogger('broken').addFilter(fail);
  getLogger('broken').error('m');
  const { handlers } = health();
  expect(handlers.map(({ name }) => name).filter((name) => /Twin|null/.test(name))).toEqual([
    'Twin',
    'Twin #2',
  ]);
  expect(entry('(other)')).toMatchObject({
    lost: 1,
    lastError: expect.stringContaining('the filter fail() threw'),
  });
  expect(handlers.reduce((sum, { lost }) => sum + lost, 0)).toBe((await flush()).lost);
});

it('shows no secret and no control character, on stderr either', () => {
  const notices = collectNotices();
  use(new Collect({ filters: [new RedactFilter({ keys: ['iban'] })] }));
  const handler = use(new Collect());
  handler.describeOutput = () => `postgres://kim:${S}@db`;
  reportHandlerError(handler, undefined, new Error(`\x1b[2J no login with password=${S}\nmore`));
  expect(notices.join()).toContain('no login with password=[REDACTED]');
  expect(notices.join()).not.toContain(S);
  expect(entry('Collect (postgres://kim:[REDACTED]@db)').lastError).toBe(
    'Error: \\x1b[2J no login with password=[REDACTED]',
  );
  reportHandlerError(handler, undefined, new Error(`cannot insert iban=${S}`));
  expect(JSON.stringify(health())).toContain('cannot insert iban=[REDACTED]');
  expect(structuredClone(health())).toEqual(JSON.parse(JSON.stringify(health())));
});

it('marks a failing handler in explain and loggerTree, until it recovers', () => {
  collectNotices();
  const handler = use(new Flaky({ name: 'marked' }));
  handler.isDown = true;
  logTimes(2);
  const mark = 'failing, with 2 lost and 0 queued: Error: down';
  expect(String(explain('app', 'ERROR'))).toContain(`FAIL  Flaky 'marked' on 'root' gets it, but is ${mark}`);
  expect(loggerTree()).toContain(`handler Flaky 'marked' ${mark}`);
  handler.isDown = false;
  logTimes(1);
  expect(explain('app', 'ERROR') + loggerTree()).not.toMatch(/FAIL|failing/);
});

it('counts a record once by its level, however many handlers take it', () => {
  root.handlers = [new Collect(), new Collect()];
  log.debug('off');
  log.log(45, 'm');
  log.log(1000, 'm');
  expect([10, 45, 255].map((level) => recordsByLevel().get(level))).toEqual([undefined, 1, 1]);
});
