import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import {
  Formatter,
  JsonFormatter,
  Logger,
  LogRecord,
  lazy,
  logOptions,
  PrettyFormatter,
  RedactFilter,
  root,
  withContext,
} from '../index.ts';
import { dataOf } from '../record/record.ts';
import { PROXY } from '../record/slots.ts';
import { Collect, setup } from '../testing/setup.test-support.ts';
import { FilterRules } from './filter-rules.ts';
import { Private, WRAPPERS } from './hiding-places.test-support.ts';
import { maskedCopy, maskRecord, rulesByDefault } from './mask-record.ts';
import { defaultRules, namedValueRules, secretsRules } from './rule-table.ts';
import { Rules } from './rules.ts';

const S = 'Zq9xTAILx7';

class Box {
  constructor(inner) {
    this.inner = inner;
  }
}
const withOwnText = (error, text) => Object.defineProperty(error, 'toString', { value: () => text });

const wrappers = fc.constantFrom(...WRAPPERS, (x) => new Box(x));
const SHAPES = [
  (log, x) => log.info('%d', x),
  (log, x) => log.info('m', { x }),
  (log, x) => log.info({ x }, 'm'),
  (log, x) => log.info(x),
  (log, x) => log.info('m', x),
  (log, x) => log.info('%s %r %j', x, x, x),
  (log, x) => log.info('%(x)s', { x }),
  (log, x) => log.exception('m', x),
  (log, x) => log.info('m', logOptions({ extra: new Map([['x', x]]) })),
  (log, x) => log.bind({ x }).info('m'),
  (log, x) => withContext({ x }, () => log.info('m')),
  (log, x) => log.handle(new LogRecord({ level: 20, msg: '%s', args: [x] })),
];
const texts = [`db://kim:${S}@h`, `/a?api_key=${S}`, JSON.stringify({ password: S }), `Bearer ${S}`];
const secrets = fc.constantFrom(
  { PassWord: S },
  { secret: [S] },
  { token: S + S },
  { privateKey: Buffer.from(S) },
  { password: lazy(() => S), note: `is ${S}` },
  { name: 'password', value: S },
  { rawHeaders: ['Cookie', S] },
  [['authorization', S]],
  new Map([['password', S]]),
  new Headers({ cookie: S }),
  new URLSearchParams({ password: S }),
  new URL(texts[0]),
  new Private(S),
  { password: S, toJSON: () => ({ renamed: S }) },
  Object.assign(new Error(`bad ${S}`), { password: S, toJSON: () => ({}) }),
  ...texts.flatMap((text) => [
    text,
    Object(text),
    Symbol(text),
    Buffer.from(text),
    { [text]: 1 },
    { toString: () => text },
    new Error(text),
    withOwnText(new Error('e'), text),
  ]),
);
const wrapped = (values) =>
  fc
    .tuple(values, fc.array(wrappers, { maxLength: 3 }))
    .map(([value, wraps]) => wraps.reduce((x, wrap) => wrap(x), value));
const formatters = [
  new Formatter(),
  new Formatter('%(msg)s %(args)s'),
  new JsonFormatter(),
  new PrettyFormatter(),
];

it('lets a planted secret reach no output with no set-up, whatever the shape of the call', () => {
  const { log } = setup();
  const handlers = formatters.map((formatter) => new Collect({ formatter }));
  log.handlers = handlers;
  const bytes = [...Buffer.from(S)];
  const traces = [S, bytes.join(), bytes.map((byte) => byte.toString(16)).join(' ')];
  const property = fc.property(wrapped(secrets), fc.constantFrom(...SHAPES), (value, call) => {
    call(log, value);
    const lines = handlers.flatMap((handler) => handler.lines.splice(0));
    expect(lines).toHaveLength(formatters.length);
    for (const trace of traces) expect(lines.join('\n')).not.toContain(trace);
  });
  fc.assert(property, { seed: 24, numRuns: 3000 });
});

/** A copy by these resolves lazy and boxed values, as any copy does, and masks nothing. */
const NO_RULES = new Rules([]);
const PIECES =
  'password token Token api_key apiKey cookie jwt iban e-mail Bearer Basic code state db_pass "input" a 12 true ' +
  `= : " \\" ' ? & , { } [ ] < > </ \t-- :// @ %3D %22 %5D \r\n \x1b[32m ghp_ eyJ ${S} ${S}${S} kim@shop.example`;
const randomText = fc
  .array(fc.constantFrom(' ', ...PIECES.split(' ')), { maxLength: 9 })
  .map((parts) => parts.join(''));

it.each([
  ['the default', rulesByDefault()],
  ['both presets', new FilterRules({ preset: ['secrets', 'personal'] })],
  [
    'keys, paths and patterns',
    new FilterRules({ keys: 'iban', paths: 'x.a, err.x, *.a[0]', patterns: [/12/] }),
  ],
])('writes what plain masking of a copy writes, with %s', (_, rules) => {
  const { log } = setup();
  const key = fc.constantFrom('a', 'x', 'password', 'token', 'iban', 'name', 'value', 'rawHeaders');
  const values = [randomText, key, fc.integer(), fc.boolean()];
  const anything = fc.anything({ key, values, withSet: true, withDate: true, maxDepth: 2, maxKeys: 2 });
  // A lazy value fits `%d`, but its copy may not.
  const calls = fc.constantFrom(...SHAPES.slice(1));
  const counts = { clean: 0, copied: 0 };
  let outputs: string[][] = [];
  log.addFilter((record) => {
    const data = dataOf(record);
    const scanned = maskRecord(data, rules);
    counts[scanned === data ? 'clean' : 'copied']++;
    outputs = [scanned, maskedCopy(data, rules)].map((each) =>
      [formatters[0], formatters[2]].map((formatter) => formatter.format(maskedCopy(each, NO_RULES)[PROXY])),
    );
    return false;
  });
  const property = fc.property(wrapped(fc.oneof(anything, anything, secrets)), calls, (value, call) => {
    outputs = [];
    call(log, value);
    expect(outputs).toHaveLength(2);
    expect(outputs[0]).toEqual(outputs[1]);
  });
  fc.assert(property, { seed: 24, numRuns: 1500 });
  expect(Math.min(counts.clean, counts.copied)).toBeGreaterThan(150);
});

it('finds with the guard all that the rules find without it', () => {
  const rows = [...namedValueRules(), ...defaultRules(), ...secretsRules()];
  const unguarded = new Rules(rows.map((row) => ('find' in row ? { find: row.find } : row)));
  const guarded = new Rules(rows);
  let hits = 0;
  const property = fc.property(randomText, (text) => {
    const spans = unguarded.find(text);
    hits += Math.min(spans.length, 1);
    expect(guarded.find(text)).toEqual(spans);
  });
  fc.assert(property, { seed: 24, numRuns: 20_000 });
  expect(hits).toBeGreaterThan(200);
});

it('leaves the default nothing to mask after the secrets preset', () => {
  const { log } = setup();
  const rules = new FilterRules({ preset: 'secrets' });
  let lines: string[] = [];
  log.addFilter((record) => {
    const once = maskRecord(dataOf(record), rules);
    lines = [once, maskRecord(once, rulesByDefault())].map((each) =>
      formatters[2].format(maskedCopy(each, NO_RULES)[PROXY]),
    );
    return false;
  });
  const values = wrapped(fc.oneof(randomText, secrets));
  const property = fc.property(values, fc.constantFrom(...SHAPES.slice(1)), (value, call) => {
    lines = [];
    call(log, value);
    expect(lines).toEqual([expect.any(String), lines[0]]);
  });
  fc.assert(property, { seed: 25, numRuns: 1500 });
});

it('reads a record once under the secrets preset, and twice under a narrower filter', () => {
  const readsWith = (options) => {
    const log = new Logger('alone', 'INFO');
    log.addFilter(new RedactFilter(options));
    log.addHandler(Object.assign(new Collect(), { emit() {} }));
    const read = vi.fn(() => 1);
    log.info('m', Object.defineProperty({}, 'a', { get: read, enumerable: true }));
    return read.mock.calls.length;
  };
  expect([readsWith({ preset: 'secrets' }), readsWith({ keys: ['ssn'] })]).toEqual([1, 2]);
});

const addSecret = (user, result) => Object.assign(user, { password: S }) && result;
const before = (owner, method, user) => {
  const own = owner[method];
  owner[method] = (record) => own.call(owner, addSecret(user, record));
};
const after = (owner, method, user) => {
  const own = owner[method];
  owner[method] = (record) => addSecret(user, own.call(owner, record));
};

it.each([
  ['a later filter', (log, user) => log.addFilter(() => addSecret(user, true))],
  ["an ancestor's filter", (_, user) => root.addFilter(() => addSecret(user, true), { inherit: true })],
  ["an override of the logger's filter", (log, user) => after(log, 'filter', user)],
  ["an override of the redactor's filter", (log, user) => after(log.filters[0], 'filter', user)],
  ['an override of callHandlers', (log, user) => before(log, 'callHandlers', user)],
])('masks what %s adds after the secrets preset', (_, arrange) => {
  const { log, last } = setup();
  const user = {};
  log.addFilter(new RedactFilter());
  arrange(log, user);
  log.info('m', { user });
  expect(last().json.user).toEqual({ password: '[REDACTED]' });
});
