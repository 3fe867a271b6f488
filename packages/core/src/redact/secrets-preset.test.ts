import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { makeLogRecord, RedactFilter } from '../index.ts';

const M = '[REDACTED]';
const filter = new RedactFilter({ preset: 'secrets', keys: ['iban'], patterns: [/sk_\w+/] });
const masked = (msg) => filter.filter(makeLogRecord({ msg })).getMessage();
const isMasked = (key) => filter.filter(makeLogRecord({ extra: { [key]: 'v' } })).extra[key] === M;

it('masks the usual keys in any spelling, and leaves words that only look like them', () => {
  const secret =
    'apiKey api_key x-api-key APIKEY password PGPASSWORD passwordHash db.pwd accessToken refresh_token client_secret ' +
    'Authorization proxy-authorization cookie Set-Cookie privateKey secretAccessKey credentials auth sessionId iban ' +
    'DB_PASS smtpPass passcode authHeader password_digest refreshTokens POSTGRES_PASS';
  const plain =
    'author authority tokenCount maxTokens passed bypass key keyboard secretary monkey passwordPolicy firstPass';
  expect(`${secret} ${plain}`.split(' ').filter(isMasked)).toEqual(secret.split(' '));
});

it.each([
  ['postgres://kim:p@ss@db:5432/shop', `postgres://kim:${M}@db:5432/shop`],
  ['redis://:ab/cd+=@cache', `redis://:${M}@cache`],
  ['GET /a?page=2&api_key=abc&x=1', `GET /a?page=2&api_key=${M}&x=1`],
  ['user%5Bpassword%5D=abc&user[token]=d&iban=e', `user%5Bpassword%5D=${M}&user[token]=${M}&iban=${M}`],
  ['{"password": "a\\"b", "n": 1, "otp":123}', `{"password": "${M}", "n": 1, "otp":"${M}"}`],
  ['{"auth":{"user":"}","list":[1]},"ok":true}', `{"auth":"${M}","ok":true}`],
  [
    JSON.stringify(JSON.stringify({ token: 'a"b', n: 1 })),
    JSON.stringify(JSON.stringify({ token: M, n: 1 })),
  ],
  ['{"password":"cut off', `{"password":"${M}`],
  ["{ apiKey: 'abc' }", `{ apiKey: '${M}' }`],
  ['Cookie: a=1; b=2\r\nHost: shop', `Cookie: ${M}\r\nHost: shop`],
  ['sent Bearer abc.def and basic a2ltOnB3', `sent Bearer ${M} and basic ${M}`],
  ['got eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln today', `got ${M} today`],
  ['a -----BEGIN RSA PRIVATE KEY-----\nMIIE\n-----END RSA PRIVATE KEY----- b', `a ${M} b`],
  ['-----BEGIN PRIVATE KEY-----\nMIIE cut off', M],
  ['{"url":"https:\\/\\/kim:abc@db"}', `{"url":"https:\\/\\/kim:${M}@db"}`],
  ['cloning https://ghp_16C7e42F292c6912E77@git.example/a', `cloning https://${M}@git.example/a`],
  ['/login?next=%2Fa%3Ftoken%3Da%2Bb%26n%3D1&m=2', `/login?next=%2Fa%3Ftoken%3D${M}%26n%3D1&m=2`],
  ['?db=postgres%3A%2F%2Fkim%3Aabc%40db', `?db=postgres%3A%2F%2Fkim%3A${M}%40db`],
  ['Bearer 12|abc, Bearer a%2Fb, Bearer%20abc', `Bearer ${M}, Bearer ${M}, Bearer%20${M}`],
  ['authorization=Token abc n=1', `authorization=${M} n=1`],
  [
    'curl -H x-api-key:abc --password def --token --verbose',
    `curl -H x-api-key:${M} --password ${M} --token --verbose`,
  ],
  ['new token: 9f8a7b6c5d', `new token: ${M}`],
  ['API key: 9f8a7b6c5d, {"api key":"abc"}', `API key: ${M} {"api key":"${M}"}`],
  ['password     = abc', `password     = ${M}`],
  ['{"password":\n            "abc"}', `{"password":\n            "${M}"}`],
  [`Map(1) { 'token' => 'abc' } {"token"=>"abc"}`, `Map(1) { 'token' => '${M}' } {"token"=>"${M}"}`],
  ['{ password: `a\'b" c` }', `{ password: \`${M}\` }`],
  ['key sk_1', `key ${M}`],
  ['run --password "correct horse S" -v', `run --password "${M}" -v`],
  ["/a?password=it'sS&n=1", `/a?password=${M}&n=1`],
  [inspect({ password: 'a b', n: 1 }, { colors: true }), `{ password: ${M}'\x1b[39m, n: \x1b[33m1\x1b[39m }`],
  [
    '[{"name":"DB_PASS","value":"a"},{"name":"n","value":"b"}]',
    `[{"name":"DB_PASS","value":"${M}"},{"name":"n","value":"b"}]`,
  ],
  ['token:Zq9xTAILx7', `token:${M}`],
  ['{"Session ID":"abc"}', `{"Session ID":"${M}"}`],
  [
    '<password>a"b</password><w:Token id="1">c</w:Token>',
    `<password>${M}</password><w:Token id="1">${M}</w:Token>`,
  ],
  [encodeURIComponent('smtp://kim%40shop.example:abc@mx'), `smtp%3A%2F%2Fkim%2540shop.example%3A${M}%40mx`],
  [encodeURIComponent('smtp://kim@shop.example:abc@mx'), `smtp%3A%2F%2Fkim%40shop.example%3A${M}%40mx`],
  ...[encodeURIComponent, encodeURI].map((encode) =>
    ['a b', 'MASK'].map((password) =>
      `?variables=${encode(JSON.stringify({ password, n: 1 }))}`.replace('MASK', M),
    ),
  ),
  ['/auth/callback?code=Zq9xTAILx7&state=abc', `/auth/callback?code=${M}&state=abc`],
  ['got ghp_Zq9xTAILx7 and AKIAZq9xTAILx7', `got ${M} and ${M}`],
])('masks %j', (text, expected) => {
  expect(masked(text)).toBe(expected);
});

it.each([
  'Basic authentication failed: the Bearer token is missing',
  'invalid token: expired',
  '/countries?code=NO&state=Oslo and /cart?code=SUMMER2026',
  'plan=basic user=42',
  'GET /plans/basic HTTP/1.1',
  'loaded basic config.json',
  'at SurveyJobRunner.prototype.run',
  'usage: login <password> <user>',
  'hasPassword: true, pwd=/srv/app',
  'http://shop.example:8080/a@b?author=kim&tokenCount=3',
  '{"url":"http://shop.example:80","email":"kim@shop.example"}',
  'at login (/srv/app/auth:12:3)',
  'at login (/srv/app/password:12:3)',
  'event user:password:reset',
  'http://[::1]:80/@kim and ssh://git@git.example/a',
  'invalid API key: expired',
  'password= user=kim',
  'tokens.map(token => token === other)',
])('leaves %j alone', (text) => {
  expect(masked(text)).toBe(text);
});

it('leaves values that only have the name of a secret', () => {
  const extra = {
    credentials: 'include',
    hasPassword: true,
    pwd: '/srv/app',
    address: { code: 'NO', state: 'Oslo' },
  };
  const record = makeLogRecord({ msg: 'included 3 files', extra });
  expect(filter.filter(record)).toBe(record);
});

it('is what a filter with no rules of its own runs', () => {
  for (const each of [new RedactFilter(), new RedactFilter({ keys: [], mask: M })])
    expect(each.filter(makeLogRecord({ extra: { sessionId: 's' } })).sessionId).toBe(M);
});

it('masks a secret that a placeholder puts after its key', () => {
  const record = filter.filter(makeLogRecord({ msg: 'GET /?token=%s&n=%d', args: ['abc', 1] }));
  expect([record.getMessage(), record.args]).toEqual([`GET /?token=${M}&n=1`, []]);
});

it.each([
  ['POST %s %d', ['/oauth/token', 200], 'POST /oauth/token 200'],
  ['%s has a new password', ['kim'], 'kim has a new password'],
  ['the new token is', ['fine'], 'the new token is fine'],
  ['new token %s', ['abc'], `new token ${M}`],
])('takes only a name for the key of the next argument: %j', (msg, args, expected) => {
  expect(filter.filter(makeLogRecord({ msg, args })).getMessage()).toBe(expected);
});

// A quadratic pattern would need hours for these, and so meet the runner's time limit.
it.each([
  'a',
  '://a:',
  '://',
  'eyJ',
  'eyJ-',
  'token=',
  'token:"',
  'auth:{',
  '"\\',
  'Bearer ',
  '-----BEGIN PRIVATE KEY-----',
  'a: ',
  '%3A%2F%2Fa%3A',
  '%26token%3D',
  'token: ',
  'Bearer a|',
  'pwd=/',
  '<token>',
  '<token><![CDATA[',
  '"input":[',
  'Failed query: \nparam',
  '--token ',
  'Basic ',
  '&code=',
])('gets through two million characters of %j', (unit) => {
  expect(masked(`${unit.repeat(2e6 / unit.length)} sk_1=@`)).not.toContain('sk_1');
});

it("does not take the tokens of a parser for secrets, as a GraphQL error holds its query's", () => {
  const token = { kind: 'Name', value: 'orders', line: 1, next: { kind: ':' } };
  const error = Object.assign(new Error('Cannot query field "orders"'), {
    nodes: [{ loc: { startToken: token, endToken: token } }],
    toJSON: () => ({ path: ['orders'], line: 1 }),
  });
  expect(filter.filter(makeLogRecord({ exc_info: error })).exc_info).toBe(error);
});

it('masks one or two characters that an object hides only where they are not part of a word or an id', () => {
  const value = {
    auth: { password: 'x', tries: 12, pin: 4321 },
    toJSON: () => ({ host: 'example.com:8120', login: 'kim:x', code: 'a12f 04321' }),
  };
  expect(filter.filter(makeLogRecord({ extra: { value } })).extra.value).toEqual({
    host: 'example.com:8120',
    login: `kim:${M}`,
    code: `a12f 0${M}`,
  });
});

it('keeps the other values of a document whose secret part leads back to the whole, as in Mongoose', () => {
  class Part {
    constructor(_doc, path) {
      Object.assign(this, { _doc, path, $__: { states: { password: 'modify' } } });
    }
    toJSON() {
      return this.path ? this._doc[this.path] : this._doc;
    }
    get auth() {
      return this.path ? undefined : new Part(this._doc, 'auth');
    }
  }
  const user = new Part({ name: 'Trinity', auth: { code: 'zq7-long' } });
  const record = filter.filter(makeLogRecord({ msg: 'cannot modify zq7-long', extra: { user } }));
  expect([record.getMessage(), record.extra.user]).toEqual([
    `cannot modify ${M}`,
    { name: 'Trinity', auth: M },
  ]);
});
