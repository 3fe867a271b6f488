import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { JsonFormatter, makeLogRecord } from '../../index.ts';

const err = Object.assign(new Error('x'), { stack: 'Error: x' });
const caller = { pathname: '/srv/app.js', lineno: 7, funcName: 'pay', process: 42 };
const ids = { trace_id: 'a1', span_id: 'b2', trace_flags: '01' };
const format = (options, record) =>
  new JsonFormatter(options).format(makeLogRecord({ name: 'app', levelno: 40, msg: 'm', ...record }));
const line = (options, record) => JSON.parse(format(options, record));

afterEach(() => vi.unstubAllEnvs());

it("gives an Error in a field the system's keys for gcp and ecs, and no other layout", () => {
  const shown = { type: 'Error', message: 'x', stack: 'Error: x' };
  expect(line('gcp', { err })).toMatchObject({ err: shown, error: shown, stack_trace: 'Error: x' });
  expect(line('ecs', { err }).error).toEqual({ type: 'Error', message: 'x', stack_trace: 'Error: x' });
  expect(Object.keys(line('ecs', { error: err })).slice(5)).toEqual(['error']);
  expect(Object.keys(line(null, { err })).slice(4)).toEqual(['err']);
});

it("links a gcp line to its trace and its source, in Google's names", () => {
  const options = { preset: 'gcp', attributes: ['pathname', 'lineno', 'funcName', 'process'] };
  vi.stubEnv('GOOGLE_CLOUD_PROJECT', 'shop');
  expect(Object.entries(line(options, { ...caller, ...ids })).slice(4)).toEqual([
    ['logging.googleapis.com/sourceLocation', { file: '/srv/app.js', line: '7', function: 'pay' }],
    ['process', 42],
    ['logging.googleapis.com/trace', 'projects/shop/traces/a1'],
    ['logging.googleapis.com/spanId', 'b2'],
    ['logging.googleapis.com/trace_sampled', true],
  ]);
  vi.stubEnv('GOOGLE_CLOUD_PROJECT', undefined);
  expect(Object.values(line('gcp', { ...ids, trace_flags: '00' })).slice(4)).toEqual(['a1', 'b2', false]);
});

it('puts no scalar where ECS has an object', () => {
  const options = { preset: 'ecs', attributes: ['filename', 'lineno', 'funcName', 'process'] };
  const fields = {
    error: 'timeout',
    user: 'kim',
    url: new URL('http://a/'),
    http: 2,
    log: {},
    host: { name: 'h' },
  };
  expect(Object.entries(line(options, { ...caller, ...ids, ...fields })).slice(1)).toEqual(
    Object.entries({
      ...{ 'log.level': 'error', message: 'm', 'ecs.version': '8.10.0', 'log.logger': 'app' },
      ...{
        'log.origin.file.name': 'app.js',
        'log.origin.file.line': 7,
        'log.origin.function': 'pay',
        'process.pid': 42,
      },
      ...{ 'trace.id': 'a1', 'span.id': 'b2', trace_flags: '01' },
      ...{ error: { message: 'timeout' }, user: { name: 'kim' }, url: { original: 'http://a/' } },
      ...{ _http: 2, _log: {}, host: { name: 'h' } },
    }),
  );
  expect(line('ecs', { error: 'timeout', exc_info: err })).toMatchObject({
    _error: { message: 'timeout' },
    error: { message: 'x' },
  });
});

const outgoing = { method: 'GET', host: 'api:81', path: '/a', status: 200 };

it("writes Datadog's reserved and standard attributes", () => {
  const options = { preset: 'datadog', attributes: ['funcName'], defaults: { service: 'shop' } };
  expect(line(options, { ...caller, ...ids, created: 1, err })).toEqual({
    ...{ timestamp: '1970-01-01T00:00:01.000Z', status: 'error', 'logger.name': 'app', message: 'm' },
    ...{ 'logger.method_name': 'pay', service: 'shop', ...ids },
    err: { type: 'Error', message: 'x', stack: 'Error: x' },
    error: { kind: 'Error', message: 'x', stack: 'Error: x' },
  });
  const cast = Object.assign(new TypeError('x'), { kind: 'ObjectId' });
  expect(line('datadog', { exc_info: cast }).error).toMatchObject({ kind: 'TypeError', _kind: 'ObjectId' });
  expect(line('datadog', { exc_info: 'oops' }).error).toEqual({ kind: 'string', message: 'oops' });
  expect(line('datadog', { levelno: 25, levelname: 'AUDIT' }).status).toBe('info');
});

it("keeps a record's fields out of Datadog's host, status and date", () => {
  const fieldsOf = (extra) =>
    Object.fromEntries(
      Object.entries(line({ preset: 'datadog', defaults: { host: 'me' } }, { extra })).slice(4),
    );
  expect(fieldsOf(outgoing)).toEqual({
    ...{ host: 'me', method: 'GET', path: '/a' },
    ...{ 'http.url_details.host': 'api:81', 'http.status_code': 200 },
  });
  expect(fieldsOf({ host: 'db', _host: 1, hostname: 'db', status: 'paid', '@timestamp': 0 })).toEqual({
    ...{ host: 'me', __host: 'db', _host: 1, _hostname: 'db', _status: 'paid', '_@timestamp': 0 },
  });
});

it("gives ECS the remote side of a request, and one spelling of a service's name", () => {
  const fieldsOf = (defaults, extra) =>
    Object.fromEntries(Object.entries(line({ preset: 'ecs', defaults }, { extra })).slice(5));
  const { host, ...request } = outgoing;
  expect(fieldsOf({ host: 'me' }, outgoing)).toEqual({
    host: { name: 'me' },
    'destination.address': host,
    ...request,
  });
  expect(fieldsOf({ 'host.name': 'me' }, outgoing)).toEqual({
    'host.name': 'me',
    'destination.address': host,
    ...request,
  });
  expect(fieldsOf({ host: 'me' }, request)).toEqual({ host: { name: 'me' }, ...request });
  const shop = { 'service.name': 'shop' };
  expect(fieldsOf(shop, { service: 'pay' })).toEqual({ 'service.name': 'pay' });
  expect(fieldsOf(shop, { service: { version: '1' } })).toEqual({ ...shop, service: { version: '1' } });
  expect(fieldsOf(shop, { service: { name: 'pay' } })).toEqual({ ...shop, _service: { name: 'pay' } });
  expect(fieldsOf({ service: 'pay' }, shop)).toEqual({ ...shop, _service: { name: 'pay' } });
});

it('gives each key of ours one type under ecs', () => {
  const failing = (more) => Object.assign(new Error('x'), more);
  const circular = failing({});
  circular.cause = circular;
  const values = [11000, 'ECONNRESET', true, 2n ** 64n, new Date(0), [1], failing({ code: 1 }), { code: 2 }];
  const errors = values.flatMap((value) =>
    ['code', 'id', 'message', 'cause', 'errors'].flatMap((key) => {
      const error = failing({ [key]: value });
      return [error, failing({ cause: error, inner: error, errors: [error, value] })];
    }),
  );
  const records = [
    ...[...errors, circular].flatMap((error) => [
      { exc_info: error },
      { extra: { err: error, in: { error } } },
    ]),
    ...values.flatMap((value) => [{ exc_info: value }, { extra: { error: value, trace_id: value } }]),
    ...values.slice(0, 6).map((value) => ({ extra: { user: value, span_id: value } })),
  ];
  const types = new Map();
  const note = (path, value) => {
    if (Array.isArray(value)) for (const item of value) note(path, item);
    else if (value !== null) {
      expect(`${path}: ${typeof value}`).toBe(`${path}: ${types.get(path) ?? typeof value}`);
      types.set(path, typeof value);
      if (typeof value === 'object') for (const key in value) note(`${path}.${key}`, value[key]);
    }
  };
  for (const record of records) note('', line('ecs', record));
  expect(line('ecs', { exc_info: failing({ code: 11000, cause: 'why' }) }).error).toMatchObject({
    code: '11000',
    cause: { type: 'string', message: 'why' },
  });
});

it.each([undefined, 'pino', 'ecs', 'gcp', 'datadog'])('renames its own keys with the preset %s', (preset) => {
  const rename = { message: 'text', time: 'když', level: 'l', error: 'e' };
  const extra = { text: 'mine', message: 'free', msg: 'free' };
  const shown = line({ preset, rename }, { ...caller, extra, exc_info: err, created: 1.234 });
  expect(shown).toMatchObject({
    text: 'm',
    _text: 'mine',
    message: 'free',
    msg: 'free',
    e: { message: 'x' },
  });
  expect([+new Date(shown.když), 'l' in shown]).toEqual([1234, true]);
});

it('refuses a rename that it cannot follow', () => {
  expect(() => new JsonFormatter({ rename: { mesage: 'text' } })).toThrow("Did you mean 'message'?");
  expect(() => new JsonFormatter({ rename: { message: 'level' } })).toThrow("'level' twice");
});

it('cuts the longest values to maxLineBytes, and keeps the small fields', () => {
  const extra = { body: 'é'.repeat(5000), rows: Array(500).fill({ id: 1 }), id: 2n ** 64n, ok: true };
  const text = format({ maxLineBytes: 1000 }, { extra, exc_info: new Error('why') });
  expect(Buffer.byteLength(text)).toBeGreaterThan(900);
  expect(text).toContain('"id":18446744073709551616,"ok":true,"error":{"type":"Error","message":"why"');
  expect(JSON.parse(text)).toMatchObject({
    message: 'm',
    body: expect.stringMatching(/^é+\[Cut: too large\]$/),
  });
  expect(JSON.parse(text).rows.slice(-2)).toEqual([{ id: 1 }, { _cut: '[Cut: too large]' }]);
});

it('cuts a line so that Elasticsearch still takes it: objects stay objects, and no key is only dots', () => {
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`k${i}`, 'x'.repeat(40)]));
  const extra = { http: wide, users: Array(40).fill(wide), tags: Array(400).fill('tag'), ...wide };
  const seen = new Set();
  for (let maxLineBytes = 256; maxLineBytes < 6000; maxLineBytes += 149) {
    const text = format({ preset: 'ecs', maxLineBytes }, { extra, exc_info: new Error('why') });
    const { http = {}, error = {}, users = [], tags = [] } = JSON.parse(text);
    expect(text).not.toMatch(/"\.+":/);
    expect(new Set([http, error, ...users].map((each) => each.constructor))).toEqual(new Set([Object]));
    expect(tags.filter((tag) => !/^(tag|\[Cut: too large\])$/.test(tag))).toEqual([]);
    seen.add(JSON.stringify(error));
  }
  expect([...seen].some((error) => error.includes('[Cut: too large]'))).toBe(true);
});

it.each([60, 90, 100, 1000])('keeps the error and the small fields after %d long ones', (count) => {
  const long = Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, 'x'.repeat(200)]));
  const error = new RangeError('the card was declined by its issuer, who gave no reason for it');
  const orderId = '0b0c6f0e-41d8-4b6a-9c2e-700000000001';
  for (const [key, given] of [
    ['error', { extra: { ...long, orderId }, exc_info: error }],
    ['err', { extra: { ...long, orderId, err: error } }],
  ]) {
    const text = format({ maxLineBytes: 4096 }, { ...given, msg: 'm'.repeat(300) });
    expect(text.length).toBeLessThan(4096);
    expect(JSON.parse(text)).toMatchObject({
      message: 'm'.repeat(300),
      orderId,
      [key]: { type: 'RangeError', message: error.message },
    });
  }
});

it('keeps any line valid and within maxLineBytes', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab"\\\0é中😀{[,:'), maxLength: 150, size: 'max' });
  const value = fc.anything({
    key: text,
    values: [text, fc.integer(), fc.bigInt()],
    maxDepth: 2,
    maxKeys: 6,
  });
  let cut = 0;
  const property = fc.property(
    text,
    fc.dictionary(text, value, { maxKeys: 12 }),
    fc.integer({ min: 256, max: 2000 }),
    (msg, extra, maxLineBytes) => {
      const record = { msg, extra, created: 1 };
      const [whole, limited] = [format({}, record), format({ maxLineBytes }, record)];
      expect(Buffer.byteLength(`${limited}\n`)).toBeLessThanOrEqual(maxLineBytes);
      expect(JSON.parse(limited)).toMatchObject({ level: 'ERROR', logger: 'app' });
      if (Buffer.byteLength(whole) < maxLineBytes) expect(limited).toBe(whole);
      else expect([limited, cut++][0]).toContain('[Cut: too large]');
      expect(limited).not.toContain('\ufffd');
    },
  );
  fc.assert(property, { seed: 13, numRuns: 600 });
  expect(cut).toBeGreaterThan(200);
});

it("shapes the pino preset's level, time and name as pino's options do", () => {
  const options = { preset: 'pino', levelLabels: 'upper', isoTime: true, base: false };
  expect(format(options, { levelno: 30, name: 'root', created: 1.5 })).toBe(
    '{"time":"1970-01-01T00:00:01.500Z","level":"WARN","msg":"m"}',
  );
  expect(
    format('pino', { extra: { name: 'db' } })
      .match(/name":"\w+"/g)
      .at(-1),
  ).toBe('name":"db"');
  expect(format('pino', { extra: { name: 'db' } })).not.toMatch(/"app"|_name/);
  expect(line({ preset: 'pino', rename: { logger: 'logger' } }, { extra: { name: 'db' } })).toMatchObject({
    logger: 'app',
    name: 'db',
  });
  expect(() => new JsonFormatter({ isoTime: true })).toThrow("need the preset 'pino'");
});
