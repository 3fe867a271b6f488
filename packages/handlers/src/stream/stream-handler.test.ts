import { JsonFormatter, Logger, LogRecord, makeLogRecord } from '@log/core';
import { describe, expect, it } from 'vitest';
import { collectNotices } from '../../../../tooling/support/notices.ts';
import { StreamHandler } from './stream-handler.ts';

function fail() {
  throw new Error('on purpose');
}

describe.each([0, 100_000])('JSON written as bytes, with a buffer of %i', (bufferSize) => {
  function setup(formatter = new JsonFormatter(), Type = StreamHandler) {
    let text = '';
    const handler = new Type({ formatter, bufferSize });
    handler.stream = { write: (more) => (text = text.concat(more)) };
    const written = () => handler.flush() ?? text;
    return { handler, written, log: Object.assign(new Logger('t', 'debug'), { handlers: [handler] }) };
  }
  const messages = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).message);

  it("is the formatter's text", () => {
    const { handler, written } = setup();
    const records = ['', '\ufeffé"\n', '😀'.repeat(3000), 'x'].map((msg, i) =>
      makeLogRecord({
        msg,
        created: [0, -1.5, NaN, 1700000000.001][i],
        list: [{ msg }],
        exc_info: new Error(msg),
      }),
    );
    for (const record of records) handler.handle(record);
    expect(written()).toBe(records.map((record) => `${new JsonFormatter().format(record)}\n`).join(''));
    expect(written().match(/(?<="time":)[^,]+/g)).toEqual([
      '"1970-01-01T00:00:00.000Z"',
      '"1969-12-31T23:59:58.500Z"',
      '"Invalid Date"',
      '"2023-11-14T22:13:20.001Z"',
    ]);
  });

  it("runs a formatter's, a handler's and a record's overrides", () => {
    class Whole extends JsonFormatter {
      format(record) {
        return `<${JSON.parse(super.format(record)).message}>`;
      }
    }
    class Parts extends JsonFormatter {
      formatTime = () => 'now';
      formatException = () => 'Short: x';
    }
    class Own extends StreamHandler {
      format = () => 'own';
    }
    class Loud extends LogRecord {
      getMessage = () => 'LOUD';
    }
    const lines = [setup(new Whole()), setup(new Parts()), setup(undefined, Own)].map(
      ({ handler, written }) => {
        handler.handle(new Loud({ msg: 'm', exc_info: new Error('long') }));
        return written();
      },
    );
    expect(lines).toEqual([
      '<LOUD>\n',
      expect.stringMatching(/^\{"time":"now",.*"stack":"Short: x"/),
      'own\n',
    ]);
  });

  it("runs a subclass's write, and takes a class's terminator", () => {
    class Own extends StreamHandler {
      static terminator = ';';
      write(text, record) {
        super.write(`<${text.slice(-15)}>`, record);
      }
    }
    const { log, written } = setup(undefined, Own);
    log.info('m');
    expect(written()).toBe('<"message":"m"};>');
  });

  it('keeps every line whole when a getter logs or flushes in the middle of one', () => {
    const { log, handler, written } = setup();
    log.info('before');
    log.info('outer', {
      get a() {
        log.info('inner');
        return handler.flush() ?? 1;
      },
    });
    log.info('after');
    // The search for secrets reads the getter first.
    expect(messages(written())).toEqual(['before', 'inner', 'inner', 'outer', 'after']);
  });

  it('leaves no part of a line that fails', () => {
    const notices = collectNotices();
    const { log, handler, written } = setup(Object.assign(new JsonFormatter(), { formatStack: fail }));
    log.info('before');
    handler.handle(makeLogRecord({ msg: 'fails', stack_info: 's' }));
    log.info('after');
    expect([messages(written()), notices.length]).toEqual([['before', 'after'], 1]);
  });
});
