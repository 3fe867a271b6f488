import { inspect } from 'node:util';
import { afterEach, expect, it, vi } from 'vitest';
import { keepMask, maskForName, maskJson } from '../extend.ts';
import { LogRecord, lazy, NullHandler, RedactFilter, settings, withContext } from '../index.ts';
import { captureLogs } from '../testing/index.ts';
import { Collect, setup } from '../testing/setup.test-support.ts';

const M = '[REDACTED]';
const S = 'Zq9xTAILx7';
const LONG = `${S}${S}`;

function logged(...args) {
  const { log, last } = setup();
  log.info(...args);
  return last();
}
const isMasked = (value) => (key) => logged('m', { in: { [key]: value } }).json.in[key] === M;

afterEach(() => {
  settings.maskSecrets = true;
});

it('masks the names that are almost never anything else, in any spelling', () => {
  const secret =
    'password PassWord DB_PASSWORD PGPASSWORD user.password passwd passphrase secret client_secret x-api-key APIKEY ' +
    'privateKey secret_key AWS_SECRET_ACCESS_KEY accessToken refresh_token id_token IDToken googleIdToken authToken ' +
    'api-token X-Amz-Session-Token csrfToken X-XSRF-TOKEN Authorization proxy-authorization cookie Set-Cookie ' +
    'http.request.header.cookie password[]';
  const plain =
    'pwd passwordPolicy NextContinuationToken pageToken validToken androidToken token jwt key publicKey secretary ' +
    'secretName fortuneCookie preAuthorization auth credentials sessionId pass';
  expect(`${secret} ${plain}`.split(' ').filter(isMasked('v'))).toEqual(secret.split(' '));
  const names = ['token', 'JWT', 'NextContinuationToken'];
  expect(names.filter(isMasked(LONG))).toEqual(['token', 'JWT']);
  expect(names.filter(isMasked(LONG.slice(1)))).toEqual([]);
});

it('masks text, numbers, bytes and lists of them, and looks inside anything else', () => {
  const bytes = [Buffer.from('a'), new Uint8Array(2), new ArrayBuffer(2), Buffer.alloc(2000)];
  const texts = [1, 2n, Object('a'), lazy(() => 'a'), { toJSON: () => 'a' }, [null, 'a'], new Set(['a'])];
  for (const value of [...bytes, ...texts, Buffer.from('a').toJSON()])
    expect(isMasked(value)('password')).toBe(true);
  const others = {
    hasPassword: true,
    password: null,
    cookie: { maxAge: 1 },
    secret: [{ name: 'db' }],
    apiKey: [],
    passphrase: '',
  };
  expect(logged('m', others).json).toMatchObject(others);
  expect(logged('m', { secret: { name: 'db', password: S } }).json.secret).toEqual({
    name: 'db',
    password: M,
  });
});

const token = (prefix, length) => prefix + 'aB3'.repeat(length).slice(0, length);

it.each([
  [`to postgres://kim:${S}@db/shop`, `to postgres://kim:${M}@db/shop`],
  [`GET /a?page=2&api_key=${S}&x=1`, `GET /a?page=2&api_key=${M}&x=1`],
  [`user%5Bpassword%5D=${S}&user[token]=${LONG}`, `user%5Bpassword%5D=${M}&user[token]=${M}`],
  [`GET '/a?password=it's${S}', then`, `GET '/a?password=${M}', then`],
  [`/cb#id_token=${S}&jwt=${LONG}&token=short`, `/cb#id_token=${M}&jwt=${M}&token=short`],
  [`DB_PASSWORD='a ${S}' user='kim'`, `DB_PASSWORD='${M}' user='kim'`],
  [`Server=a;Password="b;&${S}";User Id=c`, `Server=a;Password="${M}";User Id=c`],
  [`Password=b;,${S};User Id=c, secret=d, n=1`, `Password=${M};User Id=c, secret=${M}, n=1`],
  [`{"password":${S}}`, `{"password":"${M}"}`],
  [`Authorization: Basic ${S}\nHost: shop`, `Authorization: Basic ${M}\nHost: shop`],
  [`user=kim password="a ${S}" n=1`, `user=kim password="${M}" n=1`],
  [JSON.stringify({ url: `/a?secret=${S}`, n: 1 }), JSON.stringify({ url: `/a?secret=${M}`, n: 1 })],
  ...[{ password: `a"${S}` }, { password: 1234 }, { password: [S, S] }, { password: Buffer.from(S) }].flatMap(
    (data) => {
      const [given, shown] = [data, { password: M }].map((each) => ({ secret: { ...each, n: 1 } }));
      return [
        [JSON.stringify(given), JSON.stringify(shown)],
        [JSON.stringify(given, null, 2), JSON.stringify(shown, null, 2)],
        [JSON.stringify(JSON.stringify(given)), JSON.stringify(JSON.stringify(shown))],
      ];
    },
  ),
  [`{"db:password":"${S}","secret[]":1}`, `{"db:password":"${M}","secret[]":"${M}"}`],
  [`{"API Key":"${S}","cookie":"a=1"}`, `{"API Key":"${M}","cookie":"${M}"}`],
  [inspect({ n: 1, password: S }), inspect({ n: 1, password: M })],
  [`GET / HTTP/1.1\r\nCookie: a=${S}\r\nHost: shop`, `GET / HTTP/1.1\r\nCookie: ${M}\r\nHost: shop`],
  [`sent Bearer ${S}.`, `sent Bearer ${M}.`],
  ['a -----BEGIN EC PRIVATE KEY-----\nMIIE\n-----END EC PRIVATE KEY----- b', `a ${M} b`],
  ...[
    token('ghp_', 36),
    token('github_pat_', 82),
    token('npm_', 36),
    token('sk_live_', 24),
    token('AKIA', 16).toUpperCase(),
    token('AIza', 35),
    token('glpat-', 20),
    token('xoxb-1-2-', 24),
    token('sk-ant-api03-', 95),
    `${token('SG.', 22)}${token('.', 43)}`,
  ].map((each) => [`got (${each})`, `got (${M})`]),
  [token('/services/T01/B02/', 24), `/services/T01/B02/${M}`],
  [`${token('/bot1234567:', 35)}/getMe`, `/bot1234567:${M}/getMe`],
  [token('/api/webhooks/123456789012345678/', 68), `/api/webhooks/123456789012345678/${M}`],
])('masks %j', (text, expected) => {
  expect(logged(text).json.message).toBe(expected);
  expect(logged(expected).json.message).toBe(expected);
});

it.each([
  'Failed password for kim: invalid password: too short',
  'no secret: "db-credentials" was not found',
  'the Bearer token is missing; Bearer realm="shop"; Bearer authentication, Bearer token-based',
  'UPDATE users SET password=$1, secret=? WHERE id=$2',
  '{"hasPassword":true,"secret":null,"url":"/a?password=","token":"short"}',
  `?hasPassword=false&NextContinuationToken=${LONG}&cookie=1`,
  'docker://nginx:1.27@sha256:abcd if (password==null) a.map(secret=>1) SET password=:password, a=1',
  '-----BEGIN PRIVATE KEY----- is missing in a.pem',
  'ssh://git@git.example/a http://shop.example:8080/a@b',
  'password=*** and npm_config_user_agent and task-ant-colony-optimisation-round-two',
])('leaves %j alone', (text) => {
  expect(logged(text).json.message).toBe(text);
});

it.each([
  [['reset password %s', 'kim'], 'reset password kim'],
  [['wrong password', 'kim'], 'wrong password kim'],
  [['password=%s for %s', `a ${S}`, 'kim'], `password=${M} for kim`],
  [
    ['m', { password: '123456', at: 1712345678901, url: '/%20123456' }],
    `m password=${M} at=1712345678901 url=/%20${M}`,
  ],
  [['to postgres', { user: 'postgres', password: 'postgres' }], `to postgres user=postgres password=${M}`],
  [['m', { by: { 'a://u:1x@h': 1, 'a://u:2x@h': 2 } }], `m by={ 'a://u:${M}@h': 1, 'a://u:${M}@h#1': 2 }`],
  [['m', { all: new Set(['a://u:1x@h', 'a://u:2x@h']) }], `m all=[ 'a://u:${M}@h', 'a://u:${M}@h' ]`],
  [['%s', new URLSearchParams({ a: 'b c', password: S })], `a=b+c&password=${M}`],
  [['%s', Object.assign(new Error('e'), { password: S, toString: () => `E1 ${S}` })], `E1 ${M}`],
  [['password=%s', true], 'password=true'],
  [['m', { missing: ['password', 'email'] }], "m missing=[ 'password', 'email' ]"],
  [['%s://%s:%s@db', 'postgres', 'kim', S], `postgres://kim:${M}@db`],
  [['%s=%s', 'password', lazy(() => S)], `password=${M}`],
  [
    ['m', { rawHeaders: ['Vary', 'Cookie', 'Cookie', S] }],
    `m rawHeaders=[ 'Vary', 'Cookie', 'Cookie', '${M}' ]`,
  ],
  [['m', { headers: [['cookie', S]] }], `m headers=[ [ 'cookie', '${M}' ] ]`],
  [['m', { env: { name: 'DB_PASSWORD', value: S } }], `m env={ name: 'DB_PASSWORD', value: '${M}' }`],
  [[`tried ${S}`, { password: S }], `tried ${M} password=${M}`],
  [['%s', new URL('amqp://guest:guest@mq/a')], `amqp://guest:${M}@mq/a`],
])('reads the call %j', (args, text) => {
  expect(logged(...args).text).toBe(text);
});

it('masks the field that a named placeholder has put in the place of a secret', () => {
  const { json } = logged('db://%(user)s:%(pw)s@host', { user: 'kim', pw: 'abc' });
  expect(json).toMatchObject({ message: `db://kim:${M}@host`, user: 'kim', pw: M });
});

it("keeps an object's own text, and shows none of its other properties", () => {
  class User {
    password = 'abc';
    address = 'Oslo';
    toString = () => 'User(kim)';
  }
  const dsn = Object.assign(new User(), { toString: () => 'kim/abc' });
  expect(logged('%s', new User()).text).toBe('User(kim)');
  expect(logged('%s', dsn).text).toBe(`kim/${M}`);
});

it("runs after the logger's filters and before the handler's, and changes none of the caller's objects", () => {
  const { log, text } = setup();
  const seen = [];
  const fields = Object.freeze({ password: S });
  log.addFilter((record) => seen.push(record.password) && Object.assign(record, { apiKey: 'k' }));
  text.addFilter((record) => seen.push(record.password, record.apiKey, record.cookie));
  withContext({ cookie: 'a=1' }, () => log.info('m', fields));
  expect(seen).toEqual([S, M, M, M]);
  expect(captureLogs(() => log.info('m', fields))[0].extra.password).toBe(M);
});

it('passes a clean record on as it is, and keeps the format of one with a secret in a field', () => {
  const { log, last } = setup();
  const [user, error] = [{ name: 'kim' }, new Error('e')];
  log.error('%s failed', user, error);
  expect(last().record.args[0]).toBe(user);
  expect(last().record.exc_info).toBe(error);
  log.info('password=%s for %s', true, 'kim', { password: S });
  expect(last().record.msg).toBe('password=%s for %s');
});

it("shows what a handler's filter makes of a message that has been searched", () => {
  const changes = [
    (record) => record.args.fill('b'),
    (record) => Object.assign(record, { args: ['b'] }),
    (record) => Object.defineProperty(record, 'msg', { value: 'is b%.0s' }),
  ];
  for (const change of changes) {
    const { log, text, last } = setup();
    text.addFilter((record) => !!change(record));
    log.info('is %s', 'a');
    expect(last().text).toBe('is b');
  }
});

it('makes no lazy value for a record that no handler takes', () => {
  const { log } = setup();
  const make = vi.fn();
  log.handlers = [new NullHandler(), new Collect({ level: 'ERROR' })];
  log.info('m', { value: lazy(make) });
  expect(make).not.toHaveBeenCalled();
});

it('stays on for anything but false', () => {
  settings.maskSecrets = undefined;
  expect(logged('m', { password: S }).json.password).toBe(M);
});

it('can be turned off, which leaves a RedactFilter on', () => {
  settings.maskSecrets = false;
  const { log, last } = setup();
  expect([maskForName(log, 'token'), maskJson('{"password":1}')]).toEqual([undefined, '{"password":1}']);
  log.addFilter(new RedactFilter({ keys: ['pin'], mask: '#' }));
  log.info('m', { password: S, pin: 1 });
  expect([last().text, maskForName(log, 'pin')]).toEqual([`m password=${S} pin=#`, '#']);
});

it("leaves a filter's own mask, and lets a handler's filter put in its own", () => {
  const { log, text, last } = setup();
  log.addFilter(new RedactFilter({ keys: ['password'], mask: '<gone>' }));
  text.addFilter(new RedactFilter({ keys: ['secret'], mask: '<x>' }));
  keepMask('…7');
  log.info('m', { password: S, secret: 1, apiKey: '…7' });
  expect(last().text).toBe('m password=<gone> secret=<x> apiKey=…7');
  expect(last().json).toMatchObject({ password: '<gone>', secret: M });
});

it('keeps the line, and nothing of what it holds, if the record cannot be read', () => {
  class Broken extends LogRecord {
    getMessage() {
      throw new Error(S);
    }
  }
  const { log, last } = setup();
  settings.raiseExceptions = false;
  log.handle(new Broken({ level: 20, msg: S }));
  settings.raiseExceptions = true;
  expect(last().text).toBe(M);
});

it('searches only the nearest of what a model hides, and never masks a whole line for its size', () => {
  const rows = [];
  const rowOf = (id) => ({ id, rows, toJSON: () => id });
  for (let id = 0; id < 50_000; id++) rows.push(rowOf(id));
  expect(logged('all fifty thousand', { rows }).json.rows).toHaveLength(50_000);
  expect(logged('too many of them', { list: Array(1_100_000).fill({}) }).json.message).toBe(
    'too many of them',
  );
});

// A quadratic pattern would need hours for these, and so meet the runner's time limit.
it.each([
  'token=',
  '&token=',
  '"secret":{',
  '{secret:[',
  '://a:',
  'Bearer Token',
  'sk-',
  '\r\ncookie:',
  'secret:\\',
])('gets through two million characters of %j', (unit) => {
  expect(logged(`${unit.repeat(2e6 / unit.length)} x://a:${S}@b`).json.message).not.toContain(S);
});

it.each([
  [
    `{"a":1,"a":{"password":"${S}"},"n":12345678901234567890,"m":"is ${S}"}\n`,
    `{"a":1,"a":{"password":"${M}"},"n":12345678901234567890,"m":"is ${M}"}\n`,
  ],
  [
    '{ "secretKey":{"0":1},"m":"-----BEGIN PRIVATE KEY-----a","n":1}\r\n',
    `{ "secretKey":"${M}","m":"${M}","n":1}\r\n`,
  ],
  [`{"time":noon,"password":"${S}"}`, `{"time":noon,"password":"${M}"}`],
  ['{"key":"\\u0041","hasPassword":true}', '{"key":"\\u0041","hasPassword":true}'],
])('masks the JSON line %j entry by entry', (line, expected) => {
  expect(maskJson(line)).toBe(expected);
});
