import { inspect as nodeInspect } from 'node:util';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as logging from '../index.ts';
import { collectNotices, fail, setup } from '../testing/setup.test-support.ts';

const { BufferingFormatter, Formatter, LoggerAdapter, LogRecord, logOptions, makeLogRecord, settings } =
  logging;
const thisLine = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);

it('finds the caller through every way of calling', () => {
  const { log, lines, text } = setup('%(filename)s %(module)s %(funcName)s %(lineno)d %(message)s');
  class Sub extends logging.Logger {}
  const sub = Object.assign(new Sub('sub', 'debug'), { handlers: [text] });
  Object.assign(logging.root, { handlers: [text], level: 10 });
  log.propagate = false;
  const nested = new LoggerAdapter(new LoggerAdapter(sub.bind({})));
  const helper = (line) => log.info(line, logOptions({ stacklevel: 2 }));
  (function caller() {
    for (const target of [log, log.bind({}), sub.bind({}), new LoggerAdapter(log), nested, logging]) {
      for (const method of ['debug', 'info', 'warn', 'warning', 'error', 'fatal']) target[method](thisLine());
      target.log(25, thisLine());
      target.exception(thisLine(), logOptions({ exc_info: false }));
    }
    helper(thisLine());
    Array.of(thisLine()).forEach(log.info);
  })();
  expect(lines).toHaveLength(50);
  for (const line of lines) expect(line).toMatch(/^record\.test\.ts record\.test caller (\d+) \1\b/);
});

it('takes no stack trace unless something reads the caller, and none for a disabled call', () => {
  const { log, text } = setup();
  const capture = vi.spyOn(Error, 'captureStackTrace');
  onTestFinished(() => capture.mockRestore());
  log.info('a', { b: 1 });
  text.setFormatter(new logging.Formatter('%(lineno)d'));
  log.log(5, 'disabled');
  expect(capture).not.toHaveBeenCalled();
  log.info('asked');
  expect(capture).toHaveBeenCalled();
});

it('says unknown, never a wrong place, when read late or called by a promise', async () => {
  const { log, last, text } = setup();
  log.info('late');
  const early = last().record;
  log.addFilter(() => early.lineno === 0);
  log.info('another call is on the stack');
  expect([text.lines.length, early.pathname, early.funcName]).toEqual([
    2,
    '(unknown file)',
    '(unknown function)',
  ]);
  text.setFormatter(new logging.Formatter('%(filename)s'));
  await Promise.reject('x').catch(log.error);
  expect(last().text).toBe('(unknown file)');
});

it('keeps values and caller in a snapshot', () => {
  const { log, text } = setup();
  class Price {
    #cents = 5;
    raise = () => this.#cents++;
    toString() {
      return `${this.#cents}c`;
    }
    toJSON() {
      return this.#cents;
    }
  }
  const snapshots = [];
  log.addFilter((record) => snapshots.push(record.snapshot()));
  const [price, list, bytes, map, date] = [
    new Price(),
    [1],
    Buffer.from('a'),
    new Map([['k', { n: 1 }]]),
    new Date(0),
  ];
  log.info('%s %s %d', price, list, thisLine(), { price, bytes, map, date, url: new URL('http://h/p') });
  const json = new logging.JsonFormatter();
  const before = [text.lines[0], json.format(text.records[0])];
  const [kept] = snapshots;
  price.raise();
  list.push(2);
  bytes[0] = 98;
  map.get('k').n = 2;
  date.setTime(5);
  expect([text.format(kept), json.format(kept)]).toEqual(before);
  expect(kept.lineno).toBe(kept.args[2]);
});

it('keeps fields apart from attributes and prototypes', () => {
  const { log, last } = setup('%(name)s %(message)s');
  const fields = JSON.parse('{"name":"n","message":"m","level":"l","_level":1,"__proto__":{"polluted":1}}');
  log.bind(fields).info('text', fields);
  expect(last().text).toBe(`${log.name} text name=n message=m level=l _level=1 __proto__={ polluted: 1 }`);
  expect(last().json).toMatchObject({
    level: 'INFO',
    message: 'text',
    name: 'n',
    _message: 'm',
    __level: 'l',
    _level: 1,
  });
  expect(Object.keys(last().json)).toContain('__proto__');
  expect([last().record.extra.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

it("shows a filter's property in every output, and never changes the caller's object", () => {
  const { log, last } = setup();
  const fields = { a: 1 };
  log.addFilter((record) => Object.assign(record, { ip: '::1' }));
  log.info('m', fields);
  expect([last().text, last().json.ip]).toEqual(['m a=1 ip=::1', '::1']);
  log.addFilter((record) => delete record.extra.a);
  log.info('m', fields);
  expect([last().text, fields]).toEqual(['m ip=::1', { a: 1 }]);
});

it('makes records from options and from attributes', () => {
  const record = new LogRecord({
    name: 'n',
    level: 'info',
    pathname: '/a/b.c.ts',
    lineno: 3,
    msg: '%(x)s',
    args: { x: 1 },
    func: 'f',
  });
  expect(record).toMatchObject({
    levelname: 'INFO',
    filename: 'b.c.ts',
    module: 'b.c',
    process: process.pid,
    taskName: null,
  });
  expect(record.getMessage()).toBe('1');
  expect(Math.round(record.created * 1000) % 1000).toBe(record.msecs);
  const made = makeLogRecord({ levelname: 'ERROR', msg: 'a%s', args: ['b'], user: 'kim', getMessage: 1 });
  expect([made.levelno, made.getMessage(), made.extra]).toEqual([40, 'ab', { user: 'kim', getMessage: 1 }]);
});

it('leaves out what the settings turn off', () => {
  const { log, last } = setup('%(thread)s %(processName)s %(lineno)s');
  const flags = (value) =>
    Object.assign(settings, {
      logThreads: value,
      logProcesses: value,
      logMultiprocessing: value,
      logCaller: value,
    });
  onTestFinished(() => void flags(true));
  flags(false);
  log.info('');
  expect(last().text).toBe('null null 0');
  settings.logMultiprocessing = true;
  log.info('');
  expect(last().text).toMatch(/^null (MainProcess|Process-\d+) 0$/);
});

it('uses a record factory, which can read the caller, and survives one that throws', () => {
  const { log, last } = setup();
  const old = logging.getLogRecordFactory();
  onTestFinished(() => logging.setLogRecordFactory(old));
  logging.setLogRecordFactory(
    class extends LogRecord {
      where = this.filename;
    },
  );
  log.info('100%%', { a: 1 });
  expect(last().text).toBe('100% a=1 where=record.test.ts');
  const notices = collectNotices();
  logging.setLogRecordFactory(fail);
  log.info('kept', { a: 1 });
  expect([last().text, notices.length]).toEqual(['kept a=1', 1]);
});

it('reads a field as a property, as in Python', () => {
  const { log, lines } = setup();
  log.addFilter((record) => record.user !== 'bot');
  log.info('call', { user: 'bot' });
  log.bind({ user: 'bot' }).info('bound');
  log.info('kept', { user: 'kim' });
  expect(lines).toEqual(['kept user=kim']);
});

it('sets exc_text for a subclass of Formatter, and drops it with the error', () => {
  class OneLine extends Formatter {
    format(record) {
      const text = super.format(record);
      return record.exc_text ? text.replaceAll('\n', '|') : text;
    }
  }
  const { log, json, last } = setup(new OneLine());
  json.addFilter((record) => Object.assign(record, { exc_info: null }));
  log.error('failed', new Error('x'));
  expect(last().text).toMatch(/^failed\|Error: x\| +at [^\n]*$/);
  expect(last().json).not.toHaveProperty('error');
});

it("has Python's form as text, and so have loggers and formatters", () => {
  const { log, last } = setup();
  log.info('n=%d', 1);
  const record = makeLogRecord({
    name: 'a',
    levelno: 20,
    pathname: '/a.js',
    lineno: 7,
    msg: last().record.msg,
  });
  for (const show of [String, nodeInspect]) {
    expect(
      [record, log, log.parent, new LoggerAdapter(log), new Formatter(), new BufferingFormatter()].map(
        (each) => show(each),
      ),
    ).toEqual([
      '<LogRecord: a, 20, /a.js, 7, "n=%d">',
      `<Logger ${log.name} (DEBUG)>`,
      '<RootLogger root (WARNING)>',
      `<LoggerAdapter ${log.name} (DEBUG)>`,
      "<Formatter '%(message)s'>",
      '<BufferingFormatter>',
    ]);
  }
});

it.each([
  [1, 'log'],
  [2, 'work'],
])("counts the frame of an adapter's own log() as Python does, at stacklevel %d", (stacklevel, name) => {
  class Own extends LoggerAdapter {
    log(level, ...args) {
      this.logger.log(level, ...args, logOptions({ stacklevel }));
    }
  }
  const { log, lines } = setup('%(funcName)s');
  (function work() {
    new Own(log).info('');
    new Own(log).warn('');
    new Own(log).log('info', '');
  })();
  expect(lines).toEqual([name, name, name]);
});

it("leaves the wrappers' frames out of stack_info", () => {
  const { log, last } = setup();
  (function work() {
    new LoggerAdapter(new LoggerAdapter(log)).exception('m');
  })();
  expect(last().record.stack_info).toMatch(/^Stack \(most recent call first\):\n +at work /);
  expect(last().record.stack_info).not.toContain('@log:');
});

it("names one caller for info() and log() under an adapter's own log() with a stacklevel", () => {
  class Own extends LoggerAdapter {
    log(level, ...args) {
      super.log(level, ...args, logOptions({ stacklevel: 2 }));
    }
  }
  const { log, lines } = setup('%(funcName)s');
  (function work() {
    new Own(log).info('');
    new Own(log).log('info', '');
  })();
  expect(lines).toEqual(['work', 'work']);
});
