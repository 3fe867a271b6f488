import { expect, it } from 'vitest';
import { parseTraceparent } from './traceparent.ts';
import { boundedTracestate } from './tracestate.ts';

const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
const spanId = '00f067aa0ba902b7';
const ids = `${traceId}-${spanId}`;

it.each([
  [`00-${ids}-01`, '01'],
  [` \t00-${ids}-03\t `, '03'],
  [`cc-${ids}-00`, '00'],
  [`cc-${ids}-09-what-comes-later`, '01'],
])('reads %j', (header, flags) => {
  expect(parseTraceparent(header)).toEqual({ traceId, spanId, flags });
});

it.each([
  `ff-${ids}-01`,
  `00-${ids}-01-more`,
  `00-${ids}-01-`,
  `cc-${ids}-01.more`,
  `00-${'0'.repeat(32)}-${spanId}-01`,
  `00-${traceId}-${'0'.repeat(16)}-01`,
  `00-${ids.toUpperCase()}-01`,
  `00-${ids}-0A`,
  `00-${ids}-1`,
  `00-${ids}-01\n`,
  `00 -${ids}-01`,
  `00-${ids}-01, 00-${ids}-01`,
  `cc-${ids}-01-x, cc-${ids}-01-x`,
  '',
  undefined,
])('ignores %j', (header) => {
  expect(parseTraceparent(header)).toBeUndefined();
});

it('keeps whole, valid entries of tracestate, within 32 and 512 characters', () => {
  const entries = (count, length) => Array.from({ length: count }, (_, i) => `k${i}=${'v'.repeat(length)}`);
  expect(boundedTracestate('a=1 ,, B=2,c=é,d, t@v= x')).toBe('a=1,t@v= x');
  expect(boundedTracestate(entries(40, 1).join())).toBe(entries(32, 1).join());
  expect(boundedTracestate([`long=${'v'.repeat(200)}`, ...entries(6, 100)].join())).toBe(
    entries(4, 100).join(),
  );
});
