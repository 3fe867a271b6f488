import { expect, it } from 'vitest';
import { Formatter, gmtime, JsonFormatter, makeLogRecord } from '../index.ts';

const SECOND = Date.UTC(2026, 0, 2, 3, 4, 5) / 1000;

function timeOf(datefmt, fraction, offset = 0) {
  const formatter = new JsonFormatter({ datefmt });
  formatter.converter = (seconds) => ({ ...gmtime(seconds + offset), tm_gmtoff: offset });
  return JSON.parse(formatter.format(makeLogRecord({ created: SECOND + fraction }))).time;
}

it.each([
  ['%FT%T.%3N%:z', 0.007, 3600, '2026-01-02T04:04:05.007+01:00'],
  ['%T%:z %z', 0, -12_600, '23:34:05-03:30 -0330'],
  ['%f %L %N %6N %1N', 0.678, 0, '678000 678 678000000 678000 6'],
  ['%f %L', 0.123456, 0, '123456 123'],
  ['%S.%f', 0.9999997, 0, '05.999999'],
  ['%%f %%%L %%:z', 0.5, 0, '%f %500 %:z'],
])('JsonFormatter fills in %s', (datefmt, fraction, offset, time) => {
  expect(timeOf(datefmt, fraction, offset)).toBe(time);
});

it('gives every millisecond of a second exactly', () => {
  const formatter = new JsonFormatter({ datefmt: '%f' });
  for (let ms = 0; ms < 1000; ms++) {
    const record = makeLogRecord({ created: (SECOND * 1000 + ms) / 1000 });
    expect(Number(JSON.parse(formatter.format(record)).time)).toBe(ms * 1000);
  }
});

it('leaves them as they stand in a text formatter, as CPython does', () => {
  const formatter = new Formatter({ fmt: '%(asctime)s', datefmt: '%f %L %:z' });
  expect(formatter.format(makeLogRecord({}))).toBe('%f %L %:z');
});
