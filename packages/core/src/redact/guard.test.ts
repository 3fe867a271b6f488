import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SCRATCH_TEXT } from '../text/scratch.ts';
import { Guard } from './guard.ts';

const HINTS = [['://'], ['key=', 'token='], ['private key'], ['%3d', 'sk-']];
const guard = new Guard(HINTS);

it('gives the bit of each rule whose hint is in a text, at any place and in any letter case', () => {
  const pieces = [
    ...HINTS.flat(),
    'KEY=',
    'Private KEY',
    ...'ke y = en : / % 3 sk é 接 😀 \ud800 a'.split(' '),
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (parts) => {
    const text = parts.join('');
    const found = HINTS.map((hints) => hints.some((hint) => text.toLowerCase().includes(hint)));
    expect(guard.check(text)).toBe(found.reduce((bits, isFound, rule) => bits | (+isFound << rule), 0));
  });
  fc.assert(property, { seed: 25, numRuns: 5000 });
});

it.each(['a', '接'])('finds a hint where a long text of %s is cut into pieces', (filler) => {
  for (let at = SCRATCH_TEXT - 80; at < SCRATCH_TEXT + 4; at++)
    expect(guard.check(`${filler.repeat(at)}private key${filler.repeat(100)}`)).toBe(4);
});

it('does not complete a hint with what an earlier text has left behind', () => {
  for (const start of ['', 'a']) {
    expect(guard.check(`${start}token=`)).toBe(2);
    expect(guard.check(`${start}token`)).toBe(0);
  }
});

it('always runs a rule whose hint is too short, or is not ASCII', () => {
  expect(new Guard([['abc'], ['='], ['ль=']]).check('ПАРОЛЬ')).toBe(6);
});
