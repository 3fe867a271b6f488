import { expect, it } from 'vitest';
import { JsonFormatter, makeLogRecord } from '../index.ts';
import { OutputHandler } from './output-handler.ts';

const overriding = (Base) =>
  class extends Base {
    format = () => 'replaced';
  };

it.each([
  ['handler', overriding(OutputHandler), JsonFormatter],
  ['formatter', OutputHandler, overriding(JsonFormatter)],
])("uses the format of a %s's subclass in place of writing bytes", (_, Handler, Formatter) => {
  const lines = [];
  const handler = new Handler({ formatter: new Formatter() });
  handler.stream = { write: (text) => lines.push(text) };
  handler.handle(makeLogRecord({ msg: 'a' }));
  expect(lines).toEqual(['replaced\n']);
});
