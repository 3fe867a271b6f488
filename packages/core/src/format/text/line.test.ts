import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Formatter, JsonFormatter, makeLogRecord } from '../../index.ts';
import { ByteWriter } from '../../text/byte-writer.ts';

const character = fc.constantFrom(...'a Z7!#<>~="\\\'\n\r\t\0\x1b\x7f\x85\xa0é\u2028\u202e😀', '\ud800');
const text = fc.oneof(
  fc.string({ unit: character, maxLength: 4 }),
  fc.tuple(fc.nat(150), character, fc.nat(5)).map(([a, odd, b]) => 'x'.repeat(a) + odd + 'y'.repeat(b)),
  fc.constant(`${'long '.repeat(4000)}\n`),
);
const number = fc.oneof(
  fc.integer(),
  fc.double(),
  fc.integer().map((each) => each / 1000),
);
const value = fc.oneof(text, number, fc.anything({ key: text, withDate: true, maxDepth: 1, maxKeys: 2 }));

it.each([
  ['%(asctime)s %(levelname)-8s %(name)s: %(message)s', '%'],
  ['« {a!r} {b} {absent} » {message:>9} ✓', '{'],
  ['${name} and no message', '$'],
])('writes the bytes of the text that it returns, with %s', (fmt, style) => {
  const formatter = new Formatter({ fmt, style, defaults: { b: 'none\t' } });
  const fields = fc.dictionary(fc.oneof(fc.constantFrom('a', 'b'), text), value, { maxKeys: 3 });
  const property = fc.property(text, text, fields, (name, msg, extra) => {
    const record = makeLogRecord({ name, msg, extra, levelno: 20 });
    const out = new ByteWriter();
    expect(formatter.formatInto(out, record)).toBe(true);
    expect(out.toString()).toBe(formatter.format(record));
  });
  fc.assert(property, { seed: 25, numRuns: 1500 });
});

it('writes no bytes where the text could differ from them', () => {
  const out = new ByteWriter();
  const record = makeLogRecord({ msg: '\ud800' });
  const answers = [new Formatter({ sanitize: false }).formatInto(out, record)];
  for (const method of ['format', 'formatMessage']) {
    const spy = vi.spyOn(Formatter.prototype, method);
    answers.push(new Formatter().formatInto(out, record));
    spy.mockRestore();
  }
  answers.push(new Formatter().formatInto(out, makeLogRecord({ msg: 'a', exc_info: new Error('b') })));
  expect([answers, out.length]).toEqual([[false, false, false, false], 0]);
});

it("escapes a lone surrogate in the program's own text", () => {
  const out = new ByteWriter();
  new Formatter({ fmt: '😀 %(cut)s', defaults: { cut: 'é\ud83d' } }).formatInto(out, makeLogRecord({}));
  expect(out.toString()).toBe('😀 é\\ud83d');
});

it('writes into the line of a handler from another copy of core', async () => {
  vi.resetModules();
  const other = await import('../../text/byte-writer.ts');
  expect(other.ByteWriter).not.toBe(ByteWriter);
  const record = makeLogRecord({ msg: 'longer than a short text', extra: { url: '/a?b=c', n: 1.25 } });
  for (const formatter of [new Formatter('%(name)s and then: %(message)s'), new JsonFormatter()]) {
    const out = new other.ByteWriter();
    formatter.formatInto(out, record);
    expect(out.toString()).toBe(formatter.format(record));
  }
});
