import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  Formatter,
  gmtime,
  JsonFormatter,
  lazy,
  makeLogRecord,
  PrettyFormatter,
  withContext,
} from '../../index.ts';
import { Collect, fail, setup } from '../../testing/setup.test-support.ts';

const record = (more = {}) =>
  makeLogRecord({ name: 'app', levelno: 30, msg: 'm', created: 1700000000.007, ...more });

describe('values', () => {
  const shared = { n: 1 };
  const cycle = { a: 1, list: [] };
  cycle.list.push(cycle);
  const cases = [
    [
      new Map([
        ['a', 1],
        [2, new Set([3])],
      ]),
      '{ a: 1, 2: [ 3 ] }',
      '{"a":1,"2":[3]}',
    ],
    [9007199254740993n, '9007199254740993', '9007199254740993'],
    [Buffer.from('hi'), 'hi', '{"type":"Buffer","data":[104,105]}'],
    [
      [Buffer.from('hi'), new Uint8Array(1)],
      '[ <Buffer 68 69>, [ 0 ] ]',
      '[{"type":"Buffer","data":[104,105]},[0]]',
    ],
    [new Date(0), '1970-01-01T00:00:00.000Z', '"1970-01-01T00:00:00.000Z"'],
    [{ toJSON: () => ({ b: 1 }) }, '{ b: 1 }', '{"b":1}'],
    ['\ud800\x9b', '\\ud800\\x9b', '"\\ud800\\u009b"'],
    ['a b=c"', '"a b=c\\""', '"a b=c\\""'],
    [cycle, '{ a: 1, list: [ [Circular] ] }', '{"a":1,"list":["[Circular]"]}'],
    [[shared, shared], '[ { n: 1 }, { n: 1 } ]', '[{"n":1},{"n":1}]'],
    [
      Object.defineProperty({ a: 1 }, 'b', { get: fail, enumerable: true }),
      "{ a: 1, b: '[Thrown: on purpose]' }",
      '{"a":1,"b":"[Thrown: on purpose]"}',
    ],
    [
      new (class Point {
        x = 1;
      })(),
      'Point { x: 1 }',
      '{"x":1}',
    ],
    [[NaN, undefined, fail], '[ nan, undefined, [Function: fail] ]', '[null,null,"[Function: fail]"]'],
  ];
  it.each([...cases.keys()])('shows value %i', (i) => {
    const [value, asText, asJson] = cases[i];
    const { log, text, json } = setup();
    log.info('m', { value });
    expect(text.lines[0]).toBe(`m value=${asText}`);
    expect(json.lines[0].split('"value":')[1]).toBe(`${asJson}}`);
  });

  it('shows errors at any depth, and their causes', () => {
    const { log, last } = setup();
    const inner = Object.assign(new RangeError('inner'), { code: 'E_DEEP', type: 'own' });
    log.error('m', new Error('outer', { cause: new AggregateError([inner], 'middle', { cause: inner }) }));
    const shape = { type: 'RangeError', message: 'inner', stack: inner.stack, code: 'E_DEEP', _type: 'own' };
    expect(last().json.error).toMatchObject({
      message: 'outer',
      cause: { message: 'middle', cause: shape, errors: [shape] },
    });
    expect(last().text).toMatch(
      /^m\nError: outer\n.*Caused by: AggregateError: middle.*Caused by: RangeError: inner.*code: 'E_DEEP'.*\[0\] RangeError/s,
    );
    log.info('m', { first: inner, error: inner, list: [inner] });
    expect(last().json).toMatchObject({ first: shape, error: shape, list: [shape] });
    expect(last().text.match(/RangeError: inner\n +at /g)).toHaveLength(3);
    log.info('m', inner, { error: 'mine' });
    expect(last().json).toMatchObject({ error: shape, _error: 'mine' });
  });

  it('cuts visibly past 32 levels and 100,000 items, and not before', () => {
    const { log, last } = setup();
    const nest = (depth) => (depth ? [nest(depth - 1)] : 'end');
    const doubling = Array.from({ length: 30 }).reduce((inner) => [inner, inner], []);
    const isCut = (value) => {
      log.info('m', { value });
      return [last().text, JSON.stringify(last().json)].map((line) => line.includes('[Cut'));
    };
    for (const value of [nest(32), Array(100_000).fill(0)]) expect(isCut(value)).toEqual([false, false]);
    for (const value of [nest(33), Array(100_001).fill(0), Array(2 ** 31), doubling])
      expect(isCut(value)).toEqual([true, true]);
  });
});

describe('Formatter', () => {
  it('lets no value start a record or drive a terminal', () => {
    const evil = fc.string({
      unit: fc.constantFrom('\n', '\r', '\x1b[2J', '\x9b', '\u2028', '\0', '\x85', 'X'),
      minLength: 1,
    });
    for (const formatter of [
      new Formatter('%(name)s %(user)s %(message)s'),
      new PrettyFormatter({ color: false }),
    ]) {
      const property = fc.property(evil, (text) => {
        const exc_info = Object.assign(new Error(text, { cause: text }), { [text]: text });
        const lines = formatter
          .format(record({ name: text, msg: text, user: text, [text]: [text], exc_info }))
          .split('\n');
        expect(lines.join('')).not.toMatch(/[\0-\x1f\x7f-\x9f\u2028]/);
        expect(lines.slice(1).filter((line) => !/^( {2}|Error: )/.test(line))).toEqual([]);
      });
      fc.assert(property, { seed: 4 });
    }
  });

  it('can leave text and fields alone', () => {
    const formatter = new Formatter({ sanitize: false, appendFields: false });
    expect(formatter.format(record({ msg: 'a\n\x1b', b: 1 }))).toBe('a\n\x1b');
  });

  it('looks a name up as attribute, field, then default, and marks a missing one', () => {
    const formatter = new Formatter({
      fmt: '%(name)s %(a)s %(b)s %(c)s %(message)s!',
      defaults: { name: 0, a: 0, b: 0 },
    });
    expect(formatter.format(record({ msg: '%(n)s', args: { n: 5 }, n: 5, a: 1, d: 2 }))).toBe(
      'app 1 0 [missing: c] 5 d=2!',
    );
  });

  it('takes converter and time formats from the formatter or its class', () => {
    class Utc extends Formatter {
      static converter = (seconds) => gmtime(seconds + 3600);
      static default_msec_format = '%s.%03dZ';
    }
    const formatter = new Utc('%(asctime)s');
    expect(formatter.format(record())).toBe('2023-11-14 23:13:20.007Z');
    Object.assign(formatter, { converter: gmtime, default_time_format: '%T', default_msec_format: null });
    expect(formatter.format(record())).toBe('22:13:20');
  });

  it('runs overrides, and renders the error itself for each formatter', () => {
    class Mine extends Formatter {
      usesTime = () => true;
      formatTime = () => 'T';
      formatMessage = (record) => `${record.asctime} ${record.message}`;
      formatException = (error) => `E ${error.message}`;
      formatStack = (stack) => `S ${stack}`;
    }
    const failed = record({ exc_info: new Error('x'), stack_info: 's' });
    expect(new Mine().format(failed)).toBe('T m\nE x\nS s');
    expect(new Formatter().format(failed)).toMatch(/^m\nError: x\n +at /);
  });
});

describe('JsonFormatter', () => {
  const exc_info = Object.assign(new Error('x'), { stack: 'Error: x' });
  const time = '2023-11-14T22:13:20.007Z';
  const error = { type: 'Error', message: 'x', stack: 'Error: x' };
  it.each([
    [undefined, { time, level: 'WARNING', logger: 'app', message: 'm', a: 1, error }],
    [
      'pino',
      {
        time: 1700000000007,
        level: 40,
        pid: process.pid,
        hostname: expect.any(String),
        name: 'app',
        msg: 'm',
        a: 1,
        err: error,
      },
    ],
    [
      'ecs',
      {
        '@timestamp': time,
        'log.level': 'warning',
        message: 'm',
        'ecs.version': '8.10.0',
        'log.logger': 'app',
        a: 1,
        error: { type: 'Error', message: 'x', stack_trace: 'Error: x' },
      },
    ],
    ['gcp', { time, severity: 'WARNING', logger: 'app', message: 'm', a: 1, error, stack_trace: 'Error: x' }],
  ])('writes the preset %s', (preset, expected) => {
    const line = JSON.parse(new JsonFormatter({ preset }).format(record({ a: 1, exc_info })));
    expect([line, Object.keys(line)]).toEqual([expected, Object.keys(expected)]);
  });

  it('adds attributes and defaults, and reads an error that came as text', () => {
    const formatter = new JsonFormatter({ attributes: ['lineno'], defaults: { service: 's', a: 0 } });
    const exc_text = 'Traceback (most recent call last):\n  File "x"\nKeyError: 5';
    expect(JSON.parse(formatter.format(record({ lineno: 4, a: 1, exc_text })))).toMatchObject({
      ...{ lineno: 4, service: 's', a: 1 },
      error: { type: 'KeyError', message: '5', stack: exc_text },
    });
  });

  it('gives the same bytes whether or not a filter has read the fields, with no key twice', () => {
    const key = fc.constantFrom(
      'a',
      'b',
      'c',
      '1',
      'level',
      '_level',
      'error',
      '__proto__',
      'é"',
      'constructor',
    );
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.string({ unit: 'binary' }),
      fc.constantFrom(
        undefined,
        lazy(() => 1),
        lazy(() => undefined),
      ),
    );
    const fields = fc.dictionary(key, value, { maxKeys: 3 });
    const { log, text, json } = setup();
    text.setFormatter(json.formatter);
    // Reading `extra` merges the fields, which takes the second handler off the fast path.
    json.addFilter((record) => record.extra);
    const property = fc.property(fields, fields, fields, fc.boolean(), (context, bound, own, fails) => {
      const logger = log.bind(bound);
      for (const _ of [1, 2]) withContext(context, () => logger.info('m', own, ...(fails ? [exc_info] : [])));
      expect(text.lines.splice(0)).toEqual(json.lines);
      const line = json.lines.splice(0)[0];
      expect(JSON.stringify(JSON.parse(line)).length).toBe(
        line.replace(/\\u(00[7-9].|202[89a-e]|206[6-9])/g, '.').length,
      );
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });

  it("shows a bound object's state at the time of each call", () => {
    const { log, last } = setup();
    const job = { step: 1 };
    const bound = log.bind({ job });
    for (let i = 0; i < 1000; i++) bound.info('m');
    job.step = 2;
    bound.info('m');
    expect(last().json.job).toEqual({ step: 2 });
  });
});

describe('PrettyFormatter', () => {
  it('puts a large object on several lines, after the small fields', () => {
    const order = { id: 1, note: 'x'.repeat(60), items: [{ sku: 'a' }], codes: Array(20).fill(100) };
    expect(
      new PrettyFormatter({ color: false })
        .format(record({ order, small: { a: 1 } }))
        .split(/ m {2}|\n/)
        .slice(1),
    ).toEqual([
      'small={ a: 1 }',
      '    order={',
      '      id: 1,',
      `      note: '${'x'.repeat(60)}',`,
      "      items: [ { sku: 'a' } ],",
      '      codes: [',
      `        ${'100, '.repeat(15).trim()}`,
      '        100, 100, 100, 100, 100',
      '      ]',
      '    }',
    ]);
  });

  it("dims the frames of Node and of packages, and not the program's own", () => {
    const frames = [
      'at own (/srv/app.js:1:1)',
      'at a (node:internal/timers:1:1)',
      'at b (/srv/node_modules/x.js:1:1)',
    ];
    const exc_info = Object.assign(new Error('x'), { stack: ['Error: x', ...frames].join('\n    ') });
    const text = new PrettyFormatter({ color: true }).format(record({ exc_info }));
    expect(frames.map((frame) => text.includes(`\x1b[90m${frame}`))).toEqual([false, true, true]);
  });

  it('aligns its columns', () => {
    const formatter = Object.assign(new PrettyFormatter({ color: false }), { converter: gmtime });
    expect(
      [record({ a: 'x y' }), record({ name: 'app.http', levelno: 20, msg: 'm\nn' })].map((each) =>
        formatter.format(each),
      ),
    ).toEqual([
      '22:13:20.007 WARNING  app          m  a="x y"',
      '22:13:20.007 INFO     app.http     m\n                                   n',
    ]);
  });

  it.each([
    [{}, true, true],
    [{}, false, false],
    [{ NO_COLOR: '1' }, true, false],
    [{ TERM: 'dumb' }, true, false],
    [{ FORCE_COLOR: '1' }, false, true],
    [{ FORCE_COLOR: '0' }, true, false],
  ])('with %o on a terminal (%s), colours: %s', (env, isTerminal, isColored) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) vi.stubEnv(name, env[name]);
    const handler = Object.assign(new Collect({ formatter: new PrettyFormatter() }), {
      writesToTerminal: () => isTerminal,
    });
    expect(handler.format(record()).includes('\x1b[')).toBe(isColored);
  });
});
