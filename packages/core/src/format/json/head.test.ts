import fc from 'fast-check';
import { expect, it } from 'vitest';
import { makeLogRecord } from '../../record/factory.ts';
import { JsonFormatter } from './json-formatter.ts';

it.each([
  [undefined, 'logger', (ms) => new Date(ms).toISOString()],
  ['pino', 'name', (ms) => ms],
])('gives each line of the preset %s its own time, logger and keys', (preset, nameKey, shown) => {
  const formatter = new JsonFormatter({ preset });
  const ms = fc.tuple(fc.constantFrom(-5000, 0, 999_999_998_000, 1_700_000_000_000), fc.nat(3000));
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'a key of some length'), fc.nat(), {
    noNullPrototype: true,
  });
  const property = fc.property(
    ms,
    fc.constantFrom('a', 'é.b', 'x'.repeat(99)),
    fields,
    ([from, more], name, extra) => {
      const line = formatter.format(makeLogRecord({ created: (from + more) / 1000, name, extra }));
      expect(JSON.parse(line)).toMatchObject({ time: shown(from + more), [nameKey]: name, ...extra });
    },
  );
  fc.assert(property, { seed: 12, numRuns: 2000 });
});

it("shows what a subclass's formatTime has changed in the record", () => {
  class Own extends JsonFormatter {
    formatTime = (record) => Object.assign(record, { levelname: 'changed' }) && 'now';
  }
  expect(JSON.parse(new Own().format(makeLogRecord({})))).toMatchObject({ time: 'now', level: 'changed' });
});
