import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { lazy, makeLogRecord, RateLimitFilter } from '../index.ts';
import { collectNotices, fail, setup } from '../testing/setup.test-support.ts';
import { probe } from './probe.ts';

let filter: RateLimitFilter;
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function limited(options) {
  const { log, text, json } = setup();
  log.removeHandler(json);
  filter = new RateLimitFilter(options);
  text.addFilter(filter);
  return { log, records: text.records };
}

it("counts errors apart by type and message, and tells each one's own number", () => {
  const { log, records } = limited({ limit: 1 });
  const errors = [new Error('a'), new Error('b'), new TypeError('a'), new (class Own extends Error {})('a')];
  for (let round = 0; round < 2; round++) {
    for (const [n, error] of errors.entries()) {
      for (let i = 0; i <= (round ? 0 : n); i++) log.error('request failed', n % 2 ? { err: error } : error);
    }
    vi.advanceTimersByTime(1000);
  }
  expect(records.map(({ suppressed }) => suppressed ?? 0)).toEqual([0, 0, 0, 0, 0, 1, 2, 3]);
});

it.each([
  [[], 1],
  ['tenant', 3],
  [['tenant', 'error'], 6],
  ['tenant, error', 6],
])('by: %j passes %d', (by, count) => {
  const { log, records } = limited({ limit: 1, by });
  for (const tenant of ['a', 'b', lazy(() => 'a'), undefined])
    for (const message of 'xyx') log.error('failed', new Error(message), { tenant });
  expect(records).toHaveLength(count);
  collectNotices();
  filter.reportSuppressed();
});

it('passes eight times the limit of one type, and loses no count under ever-new errors', () => {
  const { log, records } = limited({ limit: 2 });
  for (let i = 0; i < 3; i++) log.error('other');
  // Errors with stacks would take most of the test's time.
  const flood = { name: log.name, levelno: 40, msg: 'failed' };
  const passed = Array.from({ length: 25_000 }, (_, i) =>
    filter.filter(makeLogRecord({ ...flood, exc_info: `order ${i} failed` })),
  );
  expect(passed.filter(Boolean)).toHaveLength(16);
  vi.advanceTimersByTime(1000);
  log.error('failed', new Error('new'));
  log.error('other');
  expect(records.slice(2).map(({ suppressed }) => suppressed)).toEqual([24_984, 1]);
});

it('forgets old values, and still reports what it suppressed of them', () => {
  const notices = collectNotices();
  filter = new RateLimitFilter({ limit: 1, perMs: 1e6, by: 'id' });
  const passes = (id, msg) => !!filter.filter(makeLogRecord({ msg, id }));
  expect([passes('first', 'm'), passes('first', 'm')]).toEqual([true, false]);
  for (let i = 0; i < 20_000; i++) passes(i, `m${i >> 3}`);
  expect(passes('first', 'm')).toBe(true);
  filter.reportSuppressed();
  expect(notices.join()).toContain('suppressed 1 record');
});

it('counts nothing for a probe', () => {
  filter = new RateLimitFilter({ limit: 1 });
  const ask = (n) => filter.filter(makeLogRecord({ msg: 'm', exc_info: new Error(`${n}`) }));
  for (let n = 0; n < 20; n++) expect(probe(() => ask(n))).toBe(true);
  expect([ask(0), probe(() => ask(0)), ask(1)]).toEqual([true, false, true]);
});

it('passes a record whose getters throw', () => {
  const { log, records } = limited({ limit: 1, by: ['tenant', 'error'] });
  const broken = { get: fail, enumerable: true };
  const error = Object.defineProperties(new Error(), { name: broken, message: broken });
  log.error('failed', error, Object.defineProperty({}, 'tenant', broken));
  expect(records).toHaveLength(1);
});

it('keeps room for the first error of another type, within ten times the limit, in each period', () => {
  filter = new RateLimitFilter({ limit: 2 });
  const passes = (name, i) =>
    !!filter.filter(makeLogRecord({ msg: 'm', exc_info: Object.assign(new Error(`order ${i}`), { name }) }));
  for (let period = 0; period < 2; period++) {
    expect(Array.from({ length: 50 }, (_, i) => passes('Error', i)).filter(Boolean)).toHaveLength(16);
    expect([...'AABCDE'].map(passes)).toEqual([true, false, true, true, true, false]);
    vi.advanceTimersByTime(1000);
  }
  collectNotices();
  filter.reportSuppressed();
});

it.each([
  ['error', (error) => ({ error })],
  ['tenant.id', (id) => ({ tenant: { id } })],
  ['tenant.id', (id) => ({ 'tenant.id': id })],
  ['error.code', (code) => Object.assign(new Error('same'), { code })],
])('counts the values of %s apart', (by, argumentOf) => {
  const { log, records } = limited({ limit: 1, by: [by] });
  for (const value of 'aab') log.error('failed', argumentOf(value));
  log.error('failed');
  expect(records).toHaveLength(3);
  collectNotices();
  filter.reportSuppressed();
});

it.each([1, '', ' '])('refuses the name %j', (name) => {
  expect(() => new RateLimitFilter({ limit: 1, by: [name] })).toThrow("is not a field's name");
});
