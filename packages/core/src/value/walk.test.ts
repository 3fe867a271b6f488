import { expect, it } from 'vitest';
import { RedactFilter } from '../index.ts';
import { setup } from '../testing/setup.test-support.ts';
import { copyValue } from './copy.ts';
import { inspect, toText } from './inspect.ts';
import { toJson } from './json.ts';
import { MAX_BYTES } from './limits.ts';
import { Walk } from './walk.ts';

const preview = '07 '.repeat(16).trim();

it.each([
  ['Buffer', Buffer.alloc(2e6, 7)],
  ['Uint8Array', new Uint8Array(2e6).fill(7)],
  ['ArrayBuffer', new Uint8Array(2e6).fill(7).buffer],
  ['DataView', new DataView(new Uint8Array(2e6 + 9).fill(7, 9).buffer, 9)],
])('shows a long %s by its length and first bytes, and keeps its neighbours', (type, buffer) => {
  for (const filters of [[], [new RedactFilter({ preset: 'secrets' })]]) {
    const { log, last } = setup();
    log.filters = filters;
    log.info('upload %s', buffer, { file: { buffer, size: 5 }, buffer });
    const summary = { type, byteLength: 2e6, preview };
    expect(last().json).toMatchObject({ file: { buffer: summary, size: 5 }, buffer: summary });
    expect(last().text.length).toBeLessThan(400);
    expect(toText(copyValue(buffer))).toBe(inspect(summary));
  }
});

it('shows a Buffer of 1 kB whole', () => {
  expect(toText(Buffer.alloc(1024, 'a'))).toBe('a'.repeat(1024));
  expect(JSON.parse(toJson(Buffer.alloc(1024))).data).toHaveLength(1024);
});

it('leaves out a preview that could be the start of a secret', () => {
  const { log, last } = setup();
  log.addFilter(new RedactFilter({ keys: ['password'] }));
  log.info('m', { password: 'hunter22', body: Buffer.alloc(2000, 'hunter22 ') });
  expect(last().json.body).toEqual({ type: 'Buffer', byteLength: 2000 });
});

it.each([
  ['a', 1],
  ['中', 3],
  ['\0', 6],
])('counts the bytes that %j takes in a line, over all the fields of a record', (character, bytes) => {
  const walk = new Walk();
  const text = character.repeat(100_000);
  let count = 0;
  while (count < 1000 && walk.next(text) === text) count++;
  expect(count * 100_000 * bytes).toBeGreaterThan(MAX_BYTES - 100_000);
  expect(count * 100_000 * bytes).toBeLessThan(MAX_BYTES * 1.1);
  expect([walk.next('order-7'), walk.admit('a short text'), walk.admit(text)]).toEqual([
    'order-7',
    true,
    false,
  ]);
});

it('searches a sparse array by what it holds', () => {
  const { log, last } = setup();
  log.addFilter(new RedactFilter({ keys: ['password'] }));
  const byId = [];
  byId[1e8] = { password: 'hunter22' };
  let reads = 0;
  const counted = new Proxy(byId, { get: (target, key) => ++reads && target[key] });
  log.info('found hunter22 of somebody', { byId: counted });
  expect(last().json.message).toBe('found [REDACTED] of somebody');
  expect(reads).toBeLessThan(1e6);
});

it('masks a secret whose field is past the last one that shows', () => {
  const { log, last } = setup();
  log.addFilter(new RedactFilter({ keys: ['password'] }));
  const fields = Object.fromEntries(Array.from({ length: 100_000 }, (_, i) => [`k${i}`, 0]));
  log.info('got hunter22', { ...fields, password: 'hunter22' });
  expect(last().json).toMatchObject({ message: 'got [REDACTED]', '...': '[Cut: too large]' });
});

it('keeps every value of 3,000 rows with one key, under short names', () => {
  const { log, last } = setup();
  log.info('rows', ...Array.from({ length: 3000 }, (_, id) => ({ id })));
  expect(last().json).toMatchObject({ id: 2999, _id: 0, __id: 1, ___id: 2, _4_id: 3, _2999_id: 2998 });
  expect(Object.keys(last().record.extra)).toHaveLength(3000);
});
