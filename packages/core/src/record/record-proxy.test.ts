import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import * as logging from '../index.ts';
import { setup } from '../testing/setup.test-support.ts';

const { Formatter, Handler, LogRecord, lazy, makeLogRecord, withContext } = logging;

function useFactory(factory) {
  const previous = logging.getLogRecordFactory();
  onTestFinished(() => logging.setLogRecordFactory(previous));
  logging.setLogRecordFactory((options) => factory(previous(options)));
}

it('agrees with a plain object on any run of operations, by property or through extra', () => {
  const key = fc.constantFrom('a', 'b', 'c', 'd');
  const step = fc.tuple(fc.constantFrom('set', 'delete', 'define'), fc.boolean(), key, fc.nat(9));
  const property = fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
    const { log, last } = setup();
    const model = { a: 'context', b: 'bound', c: 'call' };
    const given = { c: lazy(() => 'call') };
    const seen = [];
    log.addFilter((record) => {
      for (const [operation, throughExtra, name, value] of steps) {
        for (const target of [model, throughExtra ? record.extra : record]) {
          if (operation === 'set') target[name] = value;
          else if (operation === 'delete') delete target[name];
          else
            Object.defineProperty(target, name, {
              value,
              enumerable: true,
              configurable: true,
              writable: true,
            });
        }
      }
      for (const each of [record, record.extra, { ...record }, model])
        seen.push([...'abcd'].map((name) => [name in each, Object.hasOwn(each, name), each[name]]));
      return true;
    });
    withContext({ a: 'context' }, () => log.bind({ b: 'bound' }).info('m', given));
    expect(seen).toEqual(Array(4).fill(seen[3]));
    expect(Object.entries(last().json).slice(4)).toEqual(Object.entries(model));
    expect(Object.keys(given)).toEqual(['c']);
  });
  fc.assert(property, { seed: 23, numRuns: 300 });
});

const hide = (record) => {
  delete record.pw;
  if (!('rid' in record)) record.rid = '-';
  return record;
};

it.each([
  ["a logger's filter", ({ log }) => log.addFilter(hide)],
  ["a handler's filter", ({ text }) => text.addFilter(hide)],
  ['a record factory', () => useFactory(hide)],
  [
    'a formatter',
    ({ text }) => text.setFormatter({ format: (record) => new Formatter().format(hide(record)) }),
  ],
  ['a handler', ({ log }) => log.handlers.unshift(Object.assign(new Handler(), { emit: hide }))],
  ['a filter that returns a snapshot', ({ log }) => log.addFilter((record) => hide(record.snapshot()))],
  ['a filter that returns a spread', ({ log }) => log.addFilter((record) => hide({ ...record }))],
])('lets %s delete a field and look for one', (_, install) => {
  const made = setup();
  install(made);
  made.log.info('in', { pw: 'secret', rid: 'r-1' });
  made.log.info('out');
  expect(made.lines).toEqual(['in rid=r-1', 'out rid=-']);
});

it('keeps the fields and the caller of a record that is spread into makeLogRecord', () => {
  const { log, text } = setup('%(name)s %(funcName)s %(message)s');
  const copies = [];
  log.addFilter((record) => copies.push(makeLogRecord({ ...record, name: 'copy' })));
  (function work() {
    log.info('%d%%', 5, { id: 7, name: 'kim' });
  })();
  expect(text.format(copies[0])).toBe('copy work 5% id=7 name=kim');
});

it('formats a copy that was made by Object.assign or Object.create, with its changes', () => {
  const record = makeLogRecord({ msg: 'real', pw: 'secret' });
  const assigned = Object.assign(Object.create(LogRecord.prototype), record, { msg: 'assigned' });
  delete assigned.pw;
  const created = Object.assign(Object.create(record), { msg: 'created', pw: '-' });
  expect([assigned, created, record].map((each) => new Formatter().format(each))).toEqual([
    'assigned',
    'created pw=-',
    'real pw=secret',
  ]);
});

it('lets no field hide a method, or make a record a promise', async () => {
  const { log, last } = setup();
  log.info('m', Object.fromEntries(['getMessage', 'then', 'toJSON', 'extra'].map((key) => [key, 1])));
  expect(await last().record).toMatchObject({ msg: 'm', extra: { getMessage: 1, extra: 1 } });
  expect(last().record.getMessage()).toBe('m');
});
