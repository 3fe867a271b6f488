import { expect, it } from 'vitest';
import { codeIn, FACILITY_NAMES } from './codes.ts';

const facility = (value) => codeIn(FACILITY_NAMES, 'facility', value);

it('takes a number, or a name in any letter case', () => {
  expect([3, 'local0', 'LOCAL7'].map(facility)).toEqual([3, 16, 23]);
});

it('suggests the nearest name, and takes no property of Object for one', () => {
  expect(() => facility('deamon')).toThrow(/'deamon'.*daemon/);
  expect(() => facility('constructor')).toThrow(TypeError);
});
