import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { flush, onHandlerFailure } from '../index.ts';
import { collectNotices, fail, setup } from '../testing/setup.test-support.ts';

function failing(listener = () => {}) {
  const made = setup();
  const [told, notices] = [[], collectNotices()];
  Object.assign(made.text, { name: made.log.name, emit: fail });
  const undo = onHandlerFailure((failure) => {
    told.push(failure);
    return listener(made.log);
  });
  onTestFinished(undo);
  return { ...made, told, notices, undo };
}

it('tells of the first failures at once, sums up the rest, and stops at the undo', async () => {
  const { log, told, undo } = failing();
  for (let i = 0; i < 1000; i++) log.info('m');
  expect(told).toEqual(Array(10).fill({ name: log.name, error: 'Error: on purpose', lost: 1 }));
  await vi.waitFor(() => expect(told.at(-1).lost).toBe(990), 10_000);
  log.info('m');
  log.info('m');
  await flush();
  expect(told.at(-1).lost).toBe(2);
  log.info('m');
  undo();
  log.info('m');
  await flush();
  expect(told).toHaveLength(12);
});

it.each([fail, async () => fail()])(
  'survives a listener that throws, and reports it once',
  async (listener) => {
    const { log, json, told, notices } = failing(listener);
    for (let i = 0; i < 3; i++) log.info('m');
    await sleep(0);
    expect([told.length, json.lines.length]).toEqual([3, 3]);
    expect(notices.filter((each) => each.includes('a failure listener threw'))).toHaveLength(1);
  },
);

it('does not loop when the listener logs to the failing handler', () => {
  const { log, json, told } = failing((log) => log.error('logging fails'));
  log.info('m');
  expect(told).toHaveLength(1);
  expect(json.records.map(({ msg }) => msg)).toEqual(['logging fails', 'm']);
});

it('lets the event loop turn when each of those lines fails later', async () => {
  const { log, text, told } = failing((log) => log.error('logging fails'));
  text.emit = async () => fail();
  log.info('m');
  await sleep(0);
  expect(told).toHaveLength(10);
});

it('refuses what is no function', () => {
  expect(() => onHandlerFailure({})).toThrow(/listener/);
});
