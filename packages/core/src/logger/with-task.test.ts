import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { addContext, addLevelRule, getLogger, LoggerAdapter, withContext, withTask } from '../index.ts';
import { collectNotices, fail, setup } from '../testing/setup.test-support.ts';

it('stays synchronous, and ends in one line with all that the context has gathered', () => {
  const { log, json, last } = setup();
  const work = () => {
    addContext({ rows: 3 });
    return 42;
  };
  const options = { fields: { jobId: 7, task: 'other' } };
  expect(withContext({ requestId: 'r' }, () => withTask(log, 'sum', work, options))).toBe(42);
  expect(json.lines).toHaveLength(1);
  expect(last().json).toMatchObject({
    level: 'INFO',
    message: 'task finished',
    task: 'sum',
    jobId: 7,
    rows: 3,
    requestId: 'r',
    durationMs: expect.any(Number),
  });
});

it('waits for a thenable, whose `then` it calls once', async () => {
  const { log, lines } = setup();
  const then = vi.fn((resolve) => setImmediate().then(() => resolve(5)));
  const result = withTask(log, 'query', () => ({ then }));
  expect(lines).toEqual([]);
  expect([await result, then.mock.calls.length, lines.length]).toEqual([5, 1, 1]);
});

it.each([new Error('no'), 'text', { code: 1 }, 0, true, undefined])(
  'throws %o on, after one line',
  async (thrown) => {
    const { log, text } = setup();
    const work = () => {
      throw thrown;
    };
    await expect((async () => withTask(log, 'now', work))()).rejects.toBe(thrown);
    await expect(withTask(log, 'later', () => setImmediate().then(work))).rejects.toBe(thrown);
    const exc_info = thrown === true ? 'true' : (thrown ?? null);
    expect(text.records.map((r) => [r.levelname, r.msg, r.task, r.exc_info, r.args])).toEqual([
      ['ERROR', 'task failed', 'now', exc_info, []],
      ['ERROR', 'task failed', 'later', exc_info, []],
    ]);
  },
);

it.each([
  ['logger', (log) => log],
  ['bound logger', (log) => log.bind({})],
  ['adapter', (log) => new LoggerAdapter(log)],
])("gives the line of a %s its caller's place, also after an await", async (_, wrap) => {
  const { log, text } = setup('%(filename)s %(funcName)s %(lineno)d');
  async function job() {
    log.info('here');
    withTask(wrap(log), 'now', () => {});
    await withTask(wrap(log), 'later', () => setImmediate());
  }
  await job();
  const [{ lineno }] = text.records;
  expect(text.lines.map((line) => line.split(' ', 3).join(' '))).toEqual(
    [0, 1, 2].map((n) => `with-task.test.ts job ${lineno + n}`),
  );
});

it("leaves a filter's own logging call its own place", () => {
  const [{ log }, other] = [setup(), setup('%(funcName)s')];
  log.addFilter(function noisy() {
    other.log.info('seen');
    return true;
  });
  withTask(log, 'a', () => {});
  expect(other.lines).toEqual(['noisy task=a']);
});

it('returns the result though the logger throws', () => {
  collectNotices();
  expect(withTask({ debug: fail, info: fail, warning: fail, error: fail }, 'a', () => 1)).toBe(1);
});

it.each([{ task: 'b' }, { jobId: 2 }])('follows a level rule for %o', (where) => {
  const { log, text } = setup();
  log.setLevel('WARNING');
  onTestFinished(addLevelRule({ level: 'DEBUG', where }));
  for (const [jobId, name] of ['', 'a', 'b'].entries())
    withTask(log, name, () => log.debug('in'), { fields: { jobId } });
  expect(text.records.map(({ msg, task }) => `${task} ${msg}`)).toEqual(['b in', 'b task finished']);
});

it('refuses a wrong call before it runs anything', () => {
  const log = getLogger('a');
  expect(() => withTask('name', fail)).toThrow('needs a logger, a name and a function');
  expect(() => withTask(log, 1, fail)).toThrow('name cannot be 1');
  expect(() => withTask(log, 'a', fail, { field: {} })).toThrow(/no option 'field'.*fields/);
});

it.each([function* () {}, async function* () {}])(
  'refuses the generator function %o, and logs nothing',
  (fn) => {
    const { log, lines } = setup();
    expect(() => withTask(log, 'a', fn)).toThrow(/^withTask cannot run a generator function/);
    expect(lines).toEqual([]);
  },
);
