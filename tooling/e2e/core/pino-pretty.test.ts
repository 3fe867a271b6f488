import { JsonFormatter, makeLogRecord } from '@log/core';
import { prettyFactory } from 'pino-pretty';
import { expect, it } from 'vitest';

it('writes lines that pino-pretty reads', () => {
  const record = makeLogRecord({
    name: 'app',
    levelno: 30,
    msg: 'slow',
    created: 1700000000.25,
    rows: 3,
    exc_info: new Error('x'),
  });
  const pretty = prettyFactory({ colorize: false, translateTime: 'UTC:HH:MM:ss.l' });
  expect(pretty(new JsonFormatter('pino').format(record))).toMatch(
    /^\[22:13:20\.250\] WARN \(app\/\d+\): slow\n +rows: 3\n +err: \{.*Error: x\n +at /s,
  );
});
