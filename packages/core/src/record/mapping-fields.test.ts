import { expect, it, onTestFinished } from 'vitest';
import {
  Formatter,
  getLogRecordFactory,
  PrettyFormatter,
  RedactFilter,
  setLogRecordFactory,
} from '../index.ts';
import { Collect, setup } from '../testing/setup.test-support.ts';

it('shows the exc_text that a filter sets in place of the error, in every formatter', () => {
  const { log, text, json } = setup();
  const pretty = new Collect({ formatter: new PrettyFormatter() });
  pretty.addFilter(new RedactFilter({ keys: ['password'] }));
  log.addHandler(pretty);
  log.addFilter((record) => Object.assign(record, { exc_text: 'Error: hidden' }));
  log.error('failed', new Error('secret'));
  expect(text.lines).toEqual(['failed\nError: hidden']);
  for (const [line] of [json.lines, pretty.lines]) {
    expect(line).toContain('hidden');
    expect(line).not.toContain('secret');
  }
});

it("renders a filter's new error, although an earlier formatter has rendered the old one", () => {
  const { log, json, last } = setup();
  json.addFilter((record) => Object.assign(record, { exc_info: new RangeError('new') }));
  log.error('failed', new Error('old'));
  expect(last().json.error).toMatchObject({ type: 'RangeError', message: 'new' });
});

it.each([
  ['empties args', (record) => Object.assign(record, { msg: 'login ***', args: [] }), 'login *** id=7'],
  [
    'empties args in place',
    (record) => Object.assign(record, { msg: 'login ***' }).args.pop(),
    'login *** id=7',
  ],
  ['replaces the mapping', (record) => Object.assign(record, { args: [{ pw: '***' }] }), 'login *** id=7'],
  [
    'changes the mapping',
    (record) => Object.assign(record.args[0], { pw: '***' }),
    'login *** user=kim id=7',
  ],
  ['sets the field too', (record) => Object.assign(record, { msg: 'in', args: [], pw: '-' }), 'in id=7 pw=-'],
])("hides a mapping's fields when a filter %s", (_, filter, expected) => {
  const { log, last } = setup();
  log.addFilter(filter);
  log.info('login %(pw)s', { pw: 'secret', user: 'kim' }, { id: 7 });
  expect(last().text).toBe(expected);
  expect(last().json.pw).not.toBe('secret');
});

it("keeps a mapping's fields where a RedactFilter merges the message", () => {
  const { log, last } = setup();
  log.addFilter(new RedactFilter({ keys: ['pin'] }));
  log.info('%(user)s has %(pin)d', { user: 'kim', pin: 12 });
  expect(last().json).toMatchObject({ message: 'kim has [REDACTED]', user: 'kim', pin: '[REDACTED]' });
});

it("keeps a mapping's fields when a filter only merges the message", () => {
  const { log, last } = setup();
  log.addFilter((record) => Object.assign(record, { msg: `[app] ${record.getMessage()}`, args: [] }));
  log.info('%(rows)d rows', { rows: 3, table: 'users' });
  expect(last().json).toMatchObject({ message: '[app] 3 rows', rows: 3, table: 'users' });
});

const mask = (record) => Object.assign(record, { msg: 'masked', args: [] });

it.each([
  [
    'a formatter',
    ({ text }) => text.setFormatter({ format: (record) => new Formatter().format(mask(record)) }),
  ],
  ['a spread', ({ log }) => log.addFilter((record) => mask({ ...record }))],
  ['a snapshot', ({ log }) => log.addFilter((record) => mask(record.snapshot()))],
  [
    'a record factory',
    () => {
      const previous = getLogRecordFactory();
      onTestFinished(() => setLogRecordFactory(previous));
      setLogRecordFactory((options) => mask(previous(options)));
    },
  ],
])("hides a mapping's fields when the message is masked in %s", (_, install) => {
  const made = setup();
  install(made);
  made.log.info('login %(pw)s', { pw: 'secret' });
  expect(made.lines).toEqual(['masked']);
});
