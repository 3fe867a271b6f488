// A record must read the same in the parent as it would have in the worker, with and without a redactor.
import { EventEmitter } from 'node:events';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import {
  Formatter,
  JsonFormatter,
  Logger,
  type LogRecord,
  lazy,
  makeLogRecord,
  RedactFilter,
} from '@log/core';
import { expect, it } from 'vitest';
import { MAX_RECORD_BYTES } from '../socket/limits.ts';
import { decodeRecord, encodeRecord } from './record-codec.ts';

const redactor = new RedactFilter({ keys: ['password', 'authorization'] });
const formatters = [new Formatter(), new JsonFormatter()];

/** The lines of a call as the worker would write them, and as its parent does. */
function linesOf(call: (log: Logger) => void): string[][] {
  const lines: string[][] = [];
  const log = new Logger('app', 1);
  log.addFilter((record: LogRecord) => {
    for (const each of [record, decodeRecord(encodeRecord(record))]) {
      lines.push([redactor.filter(each), each].flatMap((one) => formatters.map((form) => form.format(one))));
    }
    return false;
  });
  call(log);
  expect(lines).toHaveLength(2);
  return lines;
}

const url = new URL('postgres://kim:secret-1@db/shop?password=secret-2');
class Account {
  password = 'secret-1';
}
class Declined extends Error {}
const throwing = {
  get broken() {
    throw new Error('no');
  },
};

const VALUES = {
  'a URL': url,
  'a URL deep inside': { settings: [new Map([['db', url]])] },
  'a query': new URLSearchParams('password=secret-1&a=1&a=2'),
  headers: new Headers({ authorization: 'Bearer secret-1' }),
  'an instance': new Account(),
  'an instance whose toString shows a secret': Object.assign(new Account(), {
    toString: () => 'ann:secret-1',
    toJSON: () => ({ id: 7 }),
  }),
  'an instance whose toJSON shows a secret': Object.assign(new Account(), { toJSON: () => 'key secret-1' }),
  'an instance that shows the URL that it holds': { url, toJSON: () => ({ to: url.href }) },
  'an object that describes itself': {
    inner: new Account(),
    [Symbol.for('nodejs.util.inspect.custom')]: () => 'Vault<secret-1>',
  },
  'a lazy value': lazy(() => ({ password: 'secret-1', url })),
  'an error that repeats its secret': Object.assign(new Declined('bad secret-1'), new Account()),
  'errors inside a value': [new AggregateError([new Error('a', { cause: url }), 'b'], 'both')],
  'an error that holds a client': Object.assign(new Error('lost'), { client: new EventEmitter(), type: 'x' }),
  'what JSON lacks': [undefined, Number.NaN, -0, 5n, 2n ** 70n, { gone: undefined }, Symbol('s'), () => 1],
  'built-in objects': [new Date(0), new Date(Number.NaN), /x/g, new Set([1]), Promise.resolve(), Object(1)],
  bytes: { buffer: Buffer.from('hi'), floats: new Float32Array([1.5]), raw: new ArrayBuffer(2) },
  'a Buffer': Buffer.from('hi'),
  'a pattern': /x/,
  'a request': Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/a?b' }),
  'a getter that throws': throwing,
  'odd keys': JSON.parse('{ "__proto__": ["url", "x"], "toString": 1, "toJSON": 2, "constructor": 3 }'),
  'too many items': Array(100_005).fill(0),
  undefined: undefined,
};

it.each(Object.entries(VALUES))('%s reads the same in the parent', (_, value) => {
  const calls = [
    (log: Logger) => log.info('field', { value }),
    (log: Logger) => log.info('%s and %r and %j', value, value, value),
    (log: Logger) => log.info(value),
  ];
  for (const call of calls) {
    const [inWorker, inParent] = linesOf(call);
    expect(inParent).toEqual(inWorker);
  }
});

it('ends a cycle where a line does', () => {
  const cycle: Record<string, unknown> = { n: 1 };
  cycle.self = cycle;
  const [, inParent] = linesOf((log) => log.info('%s', cycle));
  expect(inParent?.[2]).toBe('{ n: 1, self: [Circular] }');
});

it('cuts a record that is too large, and still lets its arguments be redacted', () => {
  const [, [line = ''] = []] = linesOf((log) => log.info('%j %s', new Account(), 'x'.repeat(17_000_000)));
  expect([line.slice(0, 30), line.slice(-34)]).toEqual([
    '{"password":"[REDACTED]"} xxxx',
    '...[truncated from 17000000 bytes]',
  ]);
});

it.each([
  ['long lists', 30, Array(99_000).fill(1.2345678)],
  ['fields', 90_000, 'x'.repeat(300)],
])('cuts a record of too many %s to what a receiver takes', (_, count, value) => {
  const extra = Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, value]));
  const text = encodeRecord(makeLogRecord({ msg: 'kept', extra: { id: 7, ...extra } }));
  expect(text.length).toBeLessThan(MAX_RECORD_BYTES);
  expect(text).toContain('[Cut: too large]');
  expect(decodeRecord(text)).toMatchObject({ msg: 'kept', id: 7 });
});
