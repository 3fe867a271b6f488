// Text from outside can neither reorder a line nor pose as a record.
import { expect, it } from 'vitest';
import { Formatter, JsonFormatter, makeLogRecord, PrettyFormatter } from '../index.ts';

const FORMATTERS = [
  new Formatter('%(name)s %(message)s'),
  new PrettyFormatter({ color: false }),
  new JsonFormatter(),
];

function recordWith(text: string) {
  const exc_info = Object.assign(new Error(text, { cause: text }), { name: text, [text]: text });
  return makeLogRecord({
    name: text,
    msg: 'upload %s',
    args: [text],
    exc_info,
    extra: { [text]: { [text]: [text] }, text },
  });
}

it.each(['202a', '202b', '202c', '202d', '202e', '2066', '2067', '2068', '2069'])(
  'escapes U+%s everywhere',
  (hex) => {
    const control = String.fromCharCode(Number.parseInt(hex, 16));
    for (const formatter of FORMATTERS) {
      for (const padding of ['', 'x'.repeat(30), 'x'.repeat(20_000)]) {
        const line = formatter.format(recordWith(`invoice${control}fdp.exe${padding}`));
        expect([line.includes(`upload invoice\\u${hex}fdp.exe`), line.includes(control)]).toEqual([
          true,
          false,
        ]);
      }
    }
  },
);

it('keeps joiners, directional marks and their neighbours', () => {
  const text = '👩\u200d💻 می\u200cخواهم \u200f\u2027\u202f\u2065\u206a';
  for (const formatter of FORMATTERS) expect(formatter.format(recordWith(text))).toContain(`upload ${text}`);
});

const named = (name: string, stack?: string) => Object.assign(new Error('disk full'), { name, stack });
const format = (parts: object) =>
  new Formatter('%(levelname)s: %(message)s').format(
    makeLogRecord({ levelname: 'ERROR', msg: 'failed', ...parts }),
  );

it.each([
  { exc_info: named('CRITICAL') },
  { exc_info: named('ERROR', 'at main') },
  { exc_info: named('Error', 'CRITICAL: disk full\n    at main') },
  { exc_info: named('Error\nCRITICAL') },
  { exc_text: 'CRITICAL: disk full' },
  { stack_info: 'CRITICAL: disk full' },
])('indents the text that poses as a record in %o', (parts) => {
  expect(format(parts)).toMatch(/^ {4}(CRITICAL|ERROR): disk full$/m);
  expect(format(parts).match(/^(CRITICAL|ERROR)/gm)).toHaveLength(1);
});

it('starts an ordinary error, and any other thrown value, at the margin', () => {
  expect(format({ exc_info: named('TypeError') })).toBe('ERROR: failed\nTypeError: disk full');
  expect(format({ exc_info: 'a\nCRITICAL: b' })).toBe("ERROR: failed\nThrown: 'a\\nCRITICAL: b'");
});
