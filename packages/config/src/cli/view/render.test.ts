import { JsonFormatter, type LogRecord, makeLogRecord, PrettyFormatter } from '@log/core';
import { toLevel } from '@log/core/extend';
import { describe, expect, it } from 'vitest';
import { LineRenderer } from './render.ts';

const PRESETS = JsonFormatter.optionSpecs.preset?.oneOf as ('pino' | 'ecs' | 'gcp' | 'datadog')[];
const ECS_SETS =
  'agent client cloud container data_stream destination device dll dns ecs email error event faas file group host http labels log network observer orchestrator organization package process registry related rule server service source span threat tls trace transaction url user user_agent vulnerability';
const OUR_KEYS =
  'time level logger message error err name msg pid hostname severity status logger.name timestamp @timestamp log.level log.logger ecs.version stack_trace';

class PaymentError extends Error {}
const failure = Object.assign(
  new PaymentError('declined', { cause: new AggregateError([new TypeError('one'), 'two'], 'both') }),
  { code: 'E1', type: 'card', inner: { last: new RangeError('deep') } },
);
const each = (names: string, value: unknown) =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]));
const recordOf = (attributes: object): LogRecord =>
  makeLogRecord({ name: 'shop.db', levelno: 20, msg: 'paid', created: 1767323045.678, ...attributes });

const CASES: Record<string, object> = {
  ...Object.fromEntries([10, 20, 30, 40, 50].map((levelno) => [`level ${levelno}`, { levelno }])),
  'no message': { msg: '', extra: { a: 1 } },
  'a message with lines, percent signs and controls': { msg: 'a\nb %s 5% \x1b[2J \u202e é😀' },
  values: { extra: { n: 1.5, text: 'a b', no: null, yes: true, list: [1, { a: 'b' }], day: new Date(0) } },
  'a large object': { extra: { big: each(ECS_SETS, 'value') } },
  'long numbers': { extra: { id: 2n ** 64n + 1n, in: [-(2n ** 60n)], text: ':12345678901234567', e: 1e21 } },
  'fields with the names of our keys': { extra: each(OUR_KEYS, 'mine') },
  'the same beside an error': { extra: each(OUR_KEYS, 'mine'), exc_info: failure },
  "fields that make up another preset's line": {
    extra: { level: 'gold', logger: 'x', message: 'y', severity: 'low', timestamp: 'now' },
  },
  'fields with underscores of their own': { extra: { time: 1, _time: 2, _id: 3, __message: 4 } },
  "ECS's names": { extra: each(ECS_SETS, 'mine') },
  'an outgoing request': { extra: { method: 'GET', host: 'api:81', path: '/a', status: 200 } },
  'an error with a kind': { exc_info: Object.assign(new Error('cast', { cause: 7 }), { kind: 'ObjectId' }) },
  'a process id': { extra: { process: 7, user: { name: 'kim', id: 1 } } },
  'a trace': { extra: { trace_id: 'abc', span_id: 'def', trace_flags: '01' } },
  __proto__: { extra: JSON.parse('{"__proto__":{"a":1},"toString":2,"in":{"__proto__":{"toString":3}}}') },
  'an error with causes': { levelno: 40, exc_info: failure, extra: { id: 7 } },
  'an error with a long message': { exc_info: new Error('$& long'.repeat(200)) },
  'errors in fields': { extra: { first: failure, in: { list: [new Error('listed')] } } },
  'a field that only looks like an error': { extra: { error: { type: 'card', message: 'declined' } } },
  'a thrown text': { exc_info: 'oops' },
  'a thrown number': { exc_info: 42 },
  'a thrown object': { exc_info: { code: 7 } },
  "Python's traceback": { exc_text: 'Traceback (most recent call last):\n  File "a.py"\nKeyError: 1' },
  'a stack': {
    stack_info: 'Stack (most recent call first):\n    at main (a.js:1:1)',
    extra: { stack_info: 1 },
  },
};

describe.each([undefined, ...PRESETS])('the preset %s', (preset) => {
  const lineOf = (attributes: object) => new JsonFormatter({ preset }).format(recordOf(attributes));
  const shown = (attributes: object, options = {}) =>
    new LineRenderer({ color: true, ...options }).render(lineOf(attributes));
  const pretty = (attributes: { extra?: { name?: unknown } }) => {
    // In pino's lines, a field called `name` takes the place of the logger's name.
    const { name, ...extra } = attributes.extra ?? {};
    const expected = preset === 'pino' && name ? { ...attributes, name, extra } : attributes;
    return `${new PrettyFormatter({ color: true }).format(recordOf(expected))}\n`;
  };

  it.each(Object.entries(CASES))('shows %s as PrettyFormatter does', (_, attributes) => {
    expect(shown(attributes)).toBe(pretty(attributes));
  });

  it('carries nothing over from one line to the next', () => {
    const times = [0.001, 0.999, 1, 61.05, 0.5].map((seconds) => ({ created: 1767323045 + seconds }));
    const all = [...times, ...Object.values(CASES), ...times, { name: 'other' }];
    const renderer = new LineRenderer({ color: true });
    expect(all.map((attributes) => renderer.render(lineOf(attributes)))).toEqual(all.map(pretty));
  });

  it('shows an error in the field err once', () => {
    expect(shown({ extra: { err: new Error('once') } }).match(/Error: once/g)).toHaveLength(1);
  });

  it('shows a line that was cut to size', () => {
    const record = recordOf({ exc_info: failure, extra: { body: 'x'.repeat(5000) } });
    const line = new JsonFormatter({ preset, maxLineBytes: 900 }).format(record);
    expect(new LineRenderer({ color: false }).render(line)).toMatch(/INFO +shop.db +paid.*\[Cut.*declined/s);
  });

  it('shows a time in a format of its own as it stands', () => {
    const line = new JsonFormatter({ preset, datefmt: '%Y, late' }).format(recordOf({}));
    expect(new LineRenderer({ color: false }).render(line)).toBe('2026, late INFO     shop.db      paid\n');
  });

  it('selects by level', () => {
    const levels = [toLevel('TRACE'), 10, 20, 30, 35, 40, 50];
    expect(levels.filter((levelno) => shown({ levelno }, { levelno: 30 }))).toEqual([30, 35, 40, 50]);
    expect(levels.filter((levelno) => shown({ levelno }, { levelno: 5 }))).toEqual(levels);
  });

  it.each([
    [{ level: 'gold' }, 'level', 'gold'],
    [{ name: 'kim' }, preset === 'pino' ? 'logger' : 'name', 'kim'],
    [{ _level: 'gold' }, '_level', 'gold'],
    [{ user: 'kim' }, 'user', 'kim'],
    [{ user: { name: 'kim' } }, 'user.name', 'kim'],
    [{ trace_id: 'abc' }, 'trace_id', 'abc'],
    [{ id: 9007199254740993n }, 'id', '9007199254740993'],
    [{ err: failure }, 'err.code', 'E1'],
    [{ error: failure }, 'error.code', 'E1'],
  ])('selects by the field %#, as it was logged', (extra, field, value) => {
    expect(shown({ extra }, { where: { [field]: [value] } })).toContain('paid');
    expect(shown({ extra }, { where: { [field]: [value], other: ['1'] } })).toBe('');
    expect(shown({ extra }, { where: { [field]: ['other'] } })).toBe('');
  });

  it("selects by the record's error", () => {
    for (const field of preset === 'pino' ? ['error.code', 'err.code'] : ['error.code']) {
      expect(shown({ exc_info: failure }, { where: { [field]: ['E1'] } })).toContain('paid');
      expect(shown({ exc_info: failure }, { where: { [field]: ['E2'] } })).toBe('');
    }
  });

  it("selects by the logger's name, unless a field is called logger", () => {
    const matching = (extra: object) =>
      ['shop', 'shop.db', 'mine'].filter((name) => shown({ extra }, { where: { logger: [name] } }));
    expect(matching({})).toEqual(['shop.db']);
    expect(matching({ logger: 'mine' })).toEqual(['mine']);
  });

  it('does not take our keys for fields', () => {
    for (const field of ['name', 'log.logger'])
      expect(shown({}, { where: { [field]: ['shop.db'] } })).toBe('');
  });
});

describe("pino's own lines", () => {
  const base = { pid: 1, hostname: 'vm' };
  const shown = (line: object) =>
    new LineRenderer({ color: false, levelno: 30 })
      .render(JSON.stringify({ time: 1767323045678, ...line }))
      .slice('03:04:05.678 '.length, -1);

  it.each([
    [{ level: 40, ...base, name: 'real', a: 1 }, 'WARNING  real         a=1'],
    [{ level: 50, msg: 'no base', pid: 7 }, 'ERROR    root         no base  pid=7'],
    [{ level: 'warn', time: '2026-01-02T03:04:05.678Z', ...base, msg: 'm' }, 'WARNING  root         m'],
    [{ level: 'fatal', name: 5, msg: 42 }, 'CRITICAL root         name=5 msg=42'],
    [{ level: 'audit', ...base, msg: 'm' }, 'AUDIT    root         m'],
    [{ level: 'info', msg: 'below' }, ''],
    [{ level: 30, msg: 'below' }, ''],
    [{ level: 'gold', msg: 'foreign' }, ''],
  ])('shows %j at --level warning as %j', (line, text) => {
    expect(shown(line)).toBe(text);
  });

  it.each([
    ['boom: why', ''],
    ['changed: why', '    Error: changed: why\n'],
  ])('gives the message %j a heading only if the stack lacks it', (message, heading) => {
    const stack = 'Error: boom\n    at f (a.js:1:1)\ncaused by: TypeError: why\n    at g (b.js:1:1)';
    const text = shown({ level: 50, ...base, err: { type: 'Error', message, stack }, msg: 'm' });
    expect(text.replace(/^ +/gm, '    ')).toBe(
      `ERROR    root         m\n${heading}${stack.replace(/^ */gm, '    ')}`,
    );
  });
});

it.each([undefined, 'ecs'] as const)("never hides a level of the program's own (%s)", (preset) => {
  const line = new JsonFormatter({ preset }).format(recordOf({ levelno: 45, levelname: 'AUDIT' }));
  expect(new LineRenderer({ color: false, levelno: 40 }).render(line)).toMatch(/ AUDIT +shop.db +paid\n$/);
});

it.each([
  ['plain text', 'plain text'],
  ['', ''],
  ['{"level":"info","message":"foreign"}', '{"level":"info","message":"foreign"}'],
  [
    '{"time":{},"level":"INFO","logger":"a","message":"b"}',
    '{"time":{},"level":"INFO","logger":"a","message":"b"}',
  ],
  ['{"time":"half}', '{"time":"half}'],
  ['null', 'null'],
  ['a\x1b[2J\r\x9b\u202e\tb', 'a\\x1b[2J\\x0d\\x9b\\u202e\tb'],
])('passes %j through, unless a flag is given', (line, escaped) => {
  expect(new LineRenderer({ color: true }).render(line)).toBe(`${escaped}\n`);
  expect(new LineRenderer({ color: true, levelno: 0 }).render(line)).toBe('');
  expect(new LineRenderer({ color: true, where: { a: ['1'] } }).render(line)).toBe('');
});

it('escapes controls in every part of a line', () => {
  const bad = 'a\x1b[2J\x9b\u202e\r';
  const error = { type: bad, message: bad, stack: bad, cause: bad, [bad]: bad };
  const line = {
    time: bad,
    level: bad,
    logger: bad,
    message: bad,
    [bad]: { [bad]: error },
    error,
    stack_info: bad,
  };
  const text = new LineRenderer({ color: false }).render(JSON.stringify(line));
  expect(text).toMatch(/^a\\x1b/);
  expect(text).not.toMatch(/[\x1b\x9b\u202e\r]/);
});

it.each([
  ['lists', '[', ']'],
  ['causes', '{"type":"Error","message":"m","stack":"Error: m","cause":', '}'],
])('cuts %s that nest deeply', (_, open, close) => {
  const deep = `${open.repeat(50_000)}12345678901234567890${close.repeat(50_000)}`;
  const line = `{"time":0,"level":"INFO","logger":"a","message":"b","deep":${deep}}`;
  expect(new LineRenderer({ color: false }).render(line)).toContain('[Cut: too deep]');
});
