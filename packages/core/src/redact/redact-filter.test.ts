import { IncomingMessage, ServerResponse } from 'node:http';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  Formatter,
  JsonFormatter,
  LogRecord,
  lazy,
  PrettyFormatter,
  RedactFilter,
  withContext,
} from '../index.ts';
import { Collect, setup } from '../testing/setup.test-support.ts';
import { Private, WRAPPERS } from './hiding-places.test-support.ts';

const M = '[REDACTED]';
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

function redacting(options) {
  const made = setup();
  made.log.addFilter(new RedactFilter(options));
  return made;
}

it('matches keys whole, in any case, at any depth', () => {
  const { log, last } = redacting({ keys: ['authorization', 'password', 'auth', 'key'] });
  const fields = {
    Authorization: 'x',
    a: { b: { c: { password: 1 } } },
    list: [{ PASSWORD: {} }],
    author: 'ann',
    keyboard: 'de',
  };
  const before = structuredClone(fields);
  log.info('m', fields);
  expect(last().json).toMatchObject({
    ...fields,
    Authorization: M,
    a: { b: { c: { password: M } } },
    list: [{ PASSWORD: M }],
  });
  expect(fields).toEqual(before);
});

it("matches a user's keys in any spelling, in fields and in queries, and reads a comma as between two", () => {
  const { log, last } = redacting({ keys: ['email, firstName'], paths: 'a.b, c["d,e"]' });
  log.info('/a?first-name=x', {
    EMAIL: 1,
    'e-mail': 2,
    first_name: 3,
    emails: 4,
    a: { b: 5 },
    c: { 'd,e': 6 },
  });
  expect(last().json).toMatchObject({ message: `/a?first-name=${M}`, EMAIL: M, 'e-mail': M, first_name: M });
  expect(last().json).toMatchObject({ emails: 4, a: { b: M }, c: { 'd,e': M } });
});

it('reads the keys of a list that came as one string, and refuses what is unclear', () => {
  for (const keys of ['[iban, ssn]', '["iban", "ssn"]', 'iban;ssn']) {
    const { log, last } = redacting({ keys });
    log.info('m', { iban: 1, ssn: 2 });
    expect(last().text).toBe(`m iban=${M} ssn=${M}`);
  }
  expect(() => new RedactFilter({ keys: '-iban -ssn' })).toThrow('one key or several?');
  expect(() => new RedactFilter({ patterns: ['/a+/g'] })).toThrow('without its slashes');
});

it('covers the subtree of its logger, however it was put there', () => {
  const { log, last } = redacting({ keys: ['iban'] });
  log.filters = [...log.filters, new RedactFilter({ keys: ['ssn'] })];
  log.getChild('a.b').info('m', { iban: 1, ssn: 2 });
  expect(last().text).toBe(`m iban=${M} ssn=${M}`);
});

it.each([
  [{ inherited: true }, "addFilter has no option 'inherited'. Did you mean 'inherit'?"],
  [true, 'addFilter takes one options object: addFilter({ inherit })'],
])('refuses addFilter(filter, %j)', (options, message) => {
  const { log } = setup();
  expect(() => log.addFilter(() => true, options)).toThrow(message);
  expect(log.filters).toEqual([]);
});

it('matches paths from the top only', () => {
  const { log, last } = redacting({ paths: ['user.id', 'cards[*].n', '*.pin', 'h["x.y"]'] });
  log.info('m', {
    id: 1,
    user: { id: 2, pin: 3 },
    cards: [{ n: 4, m: 5 }],
    o: { user: { id: 6 } },
    h: { 'x.y': 7 },
  });
  expect(last().json).toMatchObject({
    id: 1,
    user: { id: M, pin: M },
    cards: [{ n: M, m: 5 }],
    o: { user: { id: 6 } },
    h: { 'x.y': M },
  });
  expect(() => new RedactFilter({ paths: ['a..b'] })).toThrow("'a..b' is not a path");
});

it('masks a pattern that spans the message and its arguments, or is a number or a key', () => {
  const { log, last } = redacting({ patterns: [/token=\w+/i, '\\d{16}'] });
  log.info('Token=%s and token=b', 'abc', { card: 4111111111111111, by: { 'token=k': 1 } });
  expect(last().text).toBe(`${M} and ${M} card=${M} by={ '${M}': 1 }`);
});

it("masks an HTTP client's error that is a cause, and keeps it an error", () => {
  const { log, last } = redacting({ keys: ['authorization'] });
  const cause = Object.assign(new TypeError('401'), {
    config: { headers: new Headers({ Authorization: 'Bearer s3cr3t-t0k3n' }) },
    raw: 'GET / HTTP/1.1\r\nAuthorization: Bearer s3cr3t-t0k3n',
  });
  log.error('failed', new Error('upstream', { cause }));
  expect(last().text + JSON.stringify(last().json)).not.toContain('s3cr3t');
  expect(last().json.error.cause).toMatchObject({
    type: 'TypeError',
    config: { headers: { authorization: M } },
  });
  expect(last().record.exc_info.cause).toBeInstanceOf(TypeError);
});

it("leaves other handlers' records alone", () => {
  const { log, text, last } = setup();
  text.addFilter(new RedactFilter({ keys: ['pin'], mask: '***' }));
  log.info('pin %(pin)s', { pin: 12 });
  expect([last().text, last().json.message, last().json.pin]).toEqual(['pin ***', 'pin 12', 12]);
});

it('lets a redacted value reach no output, wherever it is put', () => {
  class Box {
    constructor(inner) {
      this.inner = inner;
    }
    toString() {
      return JSON.stringify(this.inner) ?? '';
    }
  }
  class Shy {
    constructor(password) {
      this.password = password;
    }
    toString = () => `Shy(${this.password})`;
    toJSON = () => ({ shy: true });
  }
  class Renaming extends Shy {
    toJSON = () => ({ pw: this.password });
  }
  const wrappers = fc.constantFrom(...WRAPPERS, (x) => new Box(x));
  const calls = fc.constantFrom(
    (log, x) => log.info('m', { x }),
    (log, x) => log.info(x),
    (log, x) => log.info('%s %r %j', x, x, x),
    (log, x) => log.info('%(x)s', { x }),
    (log, x) => log.info('%d', x),
    (log, x) => log.exception('m', x),
    (log, x) => log.bind({ x }).info('m'),
    (log, x) => withContext({ x }, () => log.info('m')),
  );
  const secrets = fc.constantFrom(
    { PassWord: 'zq7' },
    { password: { deep: 'zq7' } },
    new Map([['password', 'zq7']]),
    new URLSearchParams('password=zq7'),
    { password: 'zq7-"long"', url: 'db://u:zq7-"long"@h' },
    'key sk_zq7 here',
    new Error('bad sk_zq7'),
    new URL('postgres://kim:zq7%40@db/shop'),
    new URL('https://shop.example/?a=1&password=zq7'),
    new Shy('zq7'),
    new Private('zq7'),
    new Renaming('zq7'),
    Object.assign(new Error('bad zq7-long'), { password: 'zq7-long', toJSON: () => ({}) }),
    { password: lazy(() => 'zq7-long'), note: lazy(() => 'is zq7-long') },
    [['password', 'zq7']],
    ['host', 'shop', 'Password', 'zq7'],
    { name: 'password', value: 'zq7' },
    Symbol('sk_zq7'),
    Object.assign(new Error('e'), { name: 'sk_zq7' }),
    { [INSPECT]: () => 'sk_zq7' },
  );
  const raw = {
    format: (record) =>
      JSON.stringify([record.message, record.msg, record.args], (_, v) => (v instanceof Map ? [...v] : v)),
  };
  const formatters = [
    new Formatter(),
    new Formatter('%(msg)s %(args)s'),
    new JsonFormatter(),
    new PrettyFormatter(),
    raw,
  ];
  const { log } = setup();
  const filters = [new RedactFilter({ keys: ['password'], patterns: [/sk_\w+/] })];
  const handlers = formatters.map((formatter) => new Collect({ formatter, filters }));
  for (const handler of handlers) log.addHandler(handler);
  const property = fc.property(
    secrets,
    fc.array(wrappers, { maxLength: 3 }),
    calls,
    (secret, wraps, call) => {
      call(
        log,
        wraps.reduce((value, wrap) => wrap(value), secret),
      );
      const lines = handlers.flatMap((handler) => handler.lines.splice(0));
      expect(lines).toHaveLength(formatters.length);
      expect(lines.join('\n')).not.toContain('zq7');
    },
  );
  fc.assert(property, { seed: 6, numRuns: 4000 });
});

const TOKEN = 'zq7zq7zq7zq7zq7zq7';

it.each([
  ['as a key', TOKEN, { sessions: { [TOKEN]: 1 } }, 'zq7'],
  ['as a bigint', 70707070707n, { id: 70707070707n }, '70707070707'],
  ['in a Buffer', TOKEN, { body: Buffer.from(`t=${TOKEN}`) }, 'zq7'],
  ['in a path', 'zq7 @/!x', { url: `/${encodeURIComponent('zq7 @/!x')}` }, 'zq7'],
  ['in a query', 'zq7 @/!x', { url: `/?${new URLSearchParams({ t: 'zq7 @/!x' })}` }, 'zq7'],
  ['in JSON text', 'zq7"\\\ud800x', { body: JSON.stringify({ t: 'zq7"\\\ud800x' }) }, 'zq7'],
])('masks a secret that the record repeats %s', (_, token, fields, trace) => {
  const { log, last } = redacting({ keys: ['token'] });
  log.info('m', { token, ...fields });
  expect(last().json).toMatchObject({ token: M });
  expect(last().text + JSON.stringify(last().json)).not.toContain(trace);
});

it('keeps a key that is spelt like a short secret, and a Buffer with none in it', () => {
  const { log, last } = redacting({ keys: ['password'], patterns: [/sk_\w+/] });
  log.info('m', { password: 'password', plain: Buffer.from('hi'), body: Buffer.from('a sk_1') });
  expect(last().json).toMatchObject({ password: M, plain: { type: 'Buffer' }, body: `a ${M}` });
});

it("masks headers in the raw forms that Node's requests and responses keep", () => {
  const { log, last } = redacting({ keys: ['authorization'] });
  const rawHeaders = ['Vary', 'Authorization', 'Host', 'shop', 'Authorization', `Bearer ${TOKEN}`];
  const { _header } = new ServerResponse(new IncomingMessage(null)).writeHead(200, {
    Authorization: 'zq7',
    Server: 'shop',
  });
  log.error('m', { rawHeaders, _header });
  expect(last().json.rawHeaders).toEqual(['Vary', 'Authorization', 'Host', 'shop', 'Authorization', M]);
  expect(last().json._header).toContain(`Authorization: ${M}\r\nServer: shop\r\n`);
  expect(last().text).not.toContain('zq7');
});

it.each(['error', 'err', '*'])("reaches the record's error by a path that starts with %s", (top) => {
  const { log, last } = redacting({ paths: [`${top}.config.pin`] });
  log.error(Object.assign(new Error('e'), { config: { pin: 1, n: 2 } }));
  expect(last().json.error.config).toEqual({ pin: M, n: 2 });
});

it('copies an error whose cause is a getter on private state', () => {
  class Private extends Error {
    #cause;
    get cause() {
      return this.#cause;
    }
  }
  const { log, last } = redacting({ keys: ['password'] });
  log.error(new Private('e'));
  expect(last().json.error).not.toHaveProperty('cause');
});

const deep = (levels, inner) => (levels === 0 ? inner : { in: deep(levels - 1, inner) });
const tokens = (count) => Array.from({ length: count }, (_, i) => ({ authorization: `token-number-${i}` }));

it.each([
  ['after 200 other secrets', TOKEN, { list: tokens(200), password: TOKEN }],
  [
    'after too many to look for',
    TOKEN,
    { list: tokens(20_000), texts: Array(20_000).fill('some text'), password: TOKEN },
  ],
  ['of 100,000 characters', TOKEN.repeat(6000), { password: TOKEN.repeat(6000) }],
  ['below the depth that a line shows', TOKEN, deep(40, { password: TOKEN })],
  ['past the items that a line shows', TOKEN, { list: [...Array(100_001).fill(0), { password: TOKEN }] }],
  ['past the items that are searched', TOKEN, { list: [...Array(1_000_001).fill({}), { password: TOKEN }] }],
])('keeps the line and masks a repeated secret %s', (_, secret, fields) => {
  const { log, last } = redacting({ keys: ['password', 'authorization'] });
  log.info(`it is ${secret}`, fields);
  expect(last().json.message).toMatch(/^(it is )?\[REDACTED\]$/);
  expect(last().text).not.toContain('zq7');
});

it('keeps a URL readable, and masks an argument that a pattern matches whole or a key names', () => {
  const { log, last } = redacting({ keys: ['password'], patterns: [/^sk_\w+$/] });
  log.info('%s %s=%s', 'sk_1', 'password', 'x', { db: new URL('postgres://kim:secret-1@db/shop?ssl=1') });
  expect(last().text).toBe(`${M} password=${M} db="postgres://kim:${M}@db/shop?ssl=1"`);
});

it("keeps a subclass's record that has a private field, and masks what that adds", () => {
  class Tagged extends LogRecord {
    #tag = `[${TOKEN}]`;
    getMessage() {
      return `${this.#tag} ${super.getMessage()}`;
    }
  }
  const { log, last } = redacting({ keys: ['password'] });
  const record = new Tagged({ level: 20, msg: 'is %s', args: [{ password: TOKEN }] });
  log.handle(record);
  expect(last().text).toBe(`[${M}] is { password: '${M}' }`);
  expect(record.args).toEqual([{ password: TOKEN }]);
});

it('leaves every value that holds no secret as it would have printed', () => {
  class Point {
    x = 1;
  }
  class Money extends Point {
    toString = () => '1 EUR';
  }
  const special = fc.constantFrom(
    new Point(),
    new Money(),
    new URL('https://kim@shop.example/a?b#c'),
    /a/g,
    Buffer.from('hi'),
    new URLSearchParams('a=1'),
    new Map([[1, new Point()]]),
    { toJSON: () => [1] },
    { [INSPECT]: () => 'Mine' },
    new Response(''),
    new IncomingMessage(null),
    new AggregateError([new Error('a')], 'b', { cause: new Point() }),
    Object.assign(new Error('e'), { hidden: 1, toJSON: () => ({ code: 2 }) }),
  );
  const anything = fc.anything({
    key: fc.constantFrom('a', 'b'),
    values: [special, fc.integer()],
    withSet: true,
    withDate: true,
    maxDepth: 2,
    maxKeys: 3,
  });
  const [plain, masked] = [setup(), redacting({ preset: 'secrets' })];
  const property = fc.property(fc.oneof(special, anything), (value) => {
    const [expected, actual] = [plain, masked].map(({ log, last }) => {
      log.info('%s %j', value, value, { value });
      return [last().text, last().json.value];
    });
    expect(actual).toEqual(expected);
  });
  fc.assert(property, { seed: 15, numRuns: 400 });
});

it.each([
  [['%s=%s', 'password', lazy(() => 'abc')]],
  [['password', Buffer.from('abc')]],
  [['password', Object('abc')]],
  [['ssm', { parameter: { Name: 'password', Value: 'abc' } }]],
  [['invalid', { errors: [{ path: 'password', value: 'abc' }] }]],
  [['invalid', { errors: [{ property: 'password', value: 'abc' }] }]],
  [['spawned', { argv: ['-v', '--password', 'abc'] }]],
])('masks a value that something beside it names: %j', (args) => {
  const { log, last } = redacting({ keys: ['password'] });
  log.info(...args);
  expect(last().text).toContain(M);
  expect(last().text).not.toContain('abc');
});

it.each([
  [['card %d of %s', 4111111111111111, 'kim'], `card ${M} of kim`],
  [['%s is %04d', 'pin', 12], `pin is ${M}`],
  [['%(user)s has %(pin)d', { user: 'kim', pin: 12 }], `kim has ${M}`],
])('puts a mask in the placeholder of a number: %j', (args, message) => {
  const { log, last } = redacting({ keys: ['pin'], patterns: [/\d{16}/] });
  log.info(...args);
  expect(last().json.message).toBe(message);
});

it('still masks the keys of a subclass that declares that option anew', () => {
  class Strict extends RedactFilter {
    static optionSpecs = { keys: { type: 'array', required: true } };
  }
  const { log, last } = setup();
  log.addFilter(new Strict({ keys: ['ssn'] }));
  log.info('m', { ssn: '123-45-6789' });
  expect(last().text).toBe('m ssn=[REDACTED]');
});
