import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { format } from 'node:util';
import { getLogger, RedactFilter } from '@log/core';
import { captureConsole } from '@log/integrations/node';
import axios from 'axios';
import { expect, it, onTestFinished } from 'vitest';
import { seeded } from '../../faults/random.ts';
import { collectLines } from './lines.ts';

/** The lines for calls of `console.log`. */
function captured(calls, logger = 'console') {
  const lines = collectLines();
  const undo = captureConsole(logger);
  try {
    for (const args of calls) console.log(...args);
  } finally {
    undo();
  }
  return lines;
}

class User {
  #id = 1;
  name = 'kim';
  password = 'zq7secret';
  toJSON() {
    return { id: this.#id };
  }
}

const cycle = { a: 1 };
cycle.self = cycle;
const PIECES = [
  '%s',
  '%d',
  '%i',
  '%f',
  '%j',
  '%o',
  '%O',
  '%c',
  '%%',
  '%',
  '% ',
  '%x',
  '%(a)s',
  '%5.1f',
  'text ',
  '\n',
];
const VALUES = [
  '',
  'word',
  '%s',
  "it's",
  '12px',
  0,
  -0,
  1.5,
  Number.NaN,
  true,
  null,
  undefined,
  Symbol('s'),
  Math.max,
  User,
  new User(),
  cycle,
  {},
  [],
  [1, 'a', [2]],
  { msg: 'm', a: { b: { c: { d: 1 } } } },
  new Map([['k', { v: 1 }]]),
  new Set([1]),
  new Date(0),
  /x/g,
  Buffer.from('ab'),
  new URL('http://a.test/b'),
  Array.from({ length: 120 }, (_, i) => i),
  Object.create(null),
  { toString: () => 'own' },
  {
    get a() {
      return 1;
    },
    [Symbol('k')]: 2,
  },
];

it.each([
  ['with no filter', 'console'],
  ['through a filter that finds nothing', 'console.filtered'],
])("gives the text of Node's console for random calls, %s", (_, logger) => {
  getLogger('console.filtered').addFilter(new RedactFilter({ keys: ['absent'] }));
  const next = seeded(12);
  const some = (list) => Array.from({ length: next(5) }, () => list[next(list.length)]);
  const calls = [
    ['10% discount', 42],
    ['user', { id: 1 }, 'became', { id: 2 }],
    [10n, 1n],
  ];
  while (calls.length < 4000) {
    const args = [...(next(4) ? [some(PIECES).join('')] : []), ...some(VALUES)];
    try {
      format(...args);
      calls.push(args);
    } catch {
      // Node itself refuses this call.
    }
  }
  const lines = captured(calls, logger);
  for (const [i, args] of calls.entries()) {
    const expected = format(...args);
    if (expected.includes("'zq7secret'")) expect(lines[i].message).not.toContain("'zq7secret'");
    else expect(lines[i].message, format('%O', args)).toBe(expected);
  }
});

it('makes the first error the error of the record', () => {
  const error = new Error('5%d');
  expect(captured([['failed:', error, 2], [error]])).toMatchObject([
    { message: 'failed: 2', error: { stack: error.stack } },
    { message: '5%d', error: { stack: error.stack } },
  ]);
});

it('lets a RedactFilter mask what Node would print', () => {
  getLogger('masked').addFilter(new RedactFilter({ keys: ['password'] }));
  const password = 'zq7secret';
  const values = [
    { password },
    { password: 12 },
    new User(),
    [new User()],
    new Map([['password', password]]),
  ];
  const calls = values.flatMap((value) => [
    [value],
    ['got', value],
    ['%s', value],
    ['%o', value],
    ['%j', value],
  ]);
  const lines = captured([...calls, ['password', password]], 'masked');
  expect(lines[1].message).toBe("got { password: '[REDACTED]' }");
  expect(lines.map(({ message }) => message).join('\n')).not.toMatch(/zq7|12/);
});

it('summarises live objects wherever they stand', async () => {
  let request: IncomingMessage;
  const server = createServer((req, res) => {
    request = req;
    res.writeHead(500).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/a?token=zq7`;
  const error = await axios.get(url, { proxy: false, headers: { cookie: 'zq7' } }).catch((thrown) => thrown);
  const values = [
    request,
    { request },
    [[request]],
    new Map([[1, request]]),
    new Set([request.socket]),
    error,
    { error },
    error.response,
    error.config,
  ];
  const lines = captured(values.flatMap((value) => [[value], ['%s', value], ['%o', value], ['%j', value]]));
  expect(lines[4].message).toBe("{ request: { method: 'GET', path: '/a' } }");
  expect(JSON.stringify(lines)).not.toContain('zq7');
});
