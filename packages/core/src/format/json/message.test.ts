import fc from 'fast-check';
import { expect, it } from 'vitest';
import { makeLogRecord } from '../../record/factory.ts';
import { ByteWriter } from '../../text/byte-writer.ts';
import { toJson } from '../../value/json.ts';
import { JsonFormatter } from './json-formatter.ts';
import { USES_BEFORE_KEEPING, writeSimpleMessage } from './message.ts';

it('gives the text and the bytes of getMessage, or leaves the writer as it was', () => {
  const text = fc.constantFrom('', 'a', 'é中', 'b c', 'd', 'e', '"', '\ud83d', '\ude00', 'x'.repeat(70));
  const spec = fc.constantFrom('%s', '%s', '%s', '%d', '%d', '%%%s', '%3d', '%r', '%(a)s', '%', '');
  const value = fc.oneof(
    text,
    fc.integer(),
    fc.maxSafeInteger(),
    fc.constantFrom(-0, 1.5, 1e21, true, 1n, null),
  );
  let taken = 0;
  const property = fc.property(
    fc.array(fc.tuple(text, spec, value), { maxLength: 2 }),
    text,
    (parts, tail) => {
      const msg = parts.map(([before, spec]) => before + spec).join('') + tail;
      const record = makeLogRecord({ msg, args: parts.map(([, , value]) => value) });
      // Only a message that has come often is taken.
      const out = new ByteWriter();
      for (let i = 0; i < USES_BEFORE_KEEPING; i++) writeSimpleMessage(out, record);
      out.reset(0);
      const message = writeSimpleMessage(out, record);
      if (message !== undefined) taken++;
      const expected =
        message === undefined ? [undefined, ''] : [record.getMessage(), toJson(record.getMessage())];
      expect([message, out.toString()]).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 10, numRuns: 6000 });
  expect(taken).toBeGreaterThan(200);
});

it.each([
  ['%s%s', ['\ud83d', '\ude00']],
  ['%s%s%s', ['\ud83d', '', '\ude00']],
  ['\ud83d%s', ['\ude00']],
  ['%s\ude00', ['\ud83d']],
])('keeps a surrogate pair whole across the pieces of %j', (msg, args) => {
  const formatter = new JsonFormatter();
  for (let i = 0; i <= USES_BEFORE_KEEPING; i++)
    expect(formatter.format(makeLogRecord({ msg, args }))).toContain('"😀"');
});
