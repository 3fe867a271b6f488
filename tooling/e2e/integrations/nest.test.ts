import { existingLoggers, getLogger } from '@log/core';
import { NestLogger } from '@log/integrations/nest';
import { ConsoleLogger } from '@nestjs/common';
import { expect, it } from 'vitest';
import { seeded } from '../../faults/random.ts';
import { collectLines } from './lines.ts';

/** Keeps what Nest would print for a call. */
class Original extends ConsoleLogger {
  printMessages(messages, context, _level, _stream, stack, params) {
    const isFields = (value) => value?.constructor === Object;
    const texts = messages.filter((value) => !isFields(value)).map((value) => this.stringifyMessage(value));
    this.read = { texts, context, stack, fields: Object.assign({}, ...messages.filter(isFields), params) };
  }
  printStackTrace() {}
}

const STACK = 'TypeError: bad\n    at run (/app/main.js:1:2)';
const CONTEXTS = ['Users', 'OrdersService'];
const VALUES = [
  ...CONTEXTS,
  'could not connect',
  '50% %s',
  7,
  null,
  undefined,
  true,
  () => 'lazy',
  () => () => 3,
  Original,
  { id: 1 },
];

it("reads random calls as Nest's ConsoleLogger does", () => {
  const lines = collectLines('TRACE');
  const [original, ours] = [new Original({ colors: false }), new NestLogger('app')];
  const next = seeded(5);
  const pick = (list) => list[next(list.length)];
  for (let i = 0; i < 4000; i++) {
    const method = pick(['verbose', 'debug', 'log', 'warn', 'error', 'error', 'fatal']);
    const args = Array.from({ length: 1 + next(4) }, () => pick(VALUES));
    if (/error|fatal/.test(method) && next(2)) args.push(STACK, ...(next(2) ? [pick(CONTEXTS)] : []));
    original[method](...args);
    ours[method](...args);
    const { texts, context, stack, fields } = original.read;
    const isNamed = CONTEXTS.includes(context);
    const hasStack = stack === STACK || context === STACK;
    const words = [
      ...texts,
      ...[stack, isNamed ? undefined : context].filter((text) => text && text !== STACK),
    ];
    const { time, level, error, ...line } = lines[i];
    expect([line, error?.stack], `${method} ${args.map(String)}`).toEqual([
      {
        logger: isNamed ? `app.${context}` : 'app',
        message: words.length === 0 && hasStack ? 'bad' : words.join(' '),
        ...fields,
      },
      hasStack ? STACK : undefined,
    ]);
  }
});

it('makes no logger of free text, and a bounded number of any text', () => {
  const lines = collectLines();
  const log = new NestLogger('free');
  log.log('first');
  const before = existingLoggers().length;
  const reasons = ['no such user', 'timeout', 'ECONNRESET', 'User1234'];
  for (const reason of reasons) log.error('failed', reason);
  expect([lines.slice(1).map(({ message }) => message), existingLoggers().length]).toEqual([
    reasons.map((reason) => `failed ${reason}`),
    before,
  ]);
  getLogger('free.My Service');
  log.log('named by the program', 'My Service');
  expect(lines.at(-1).logger).toBe('free.My Service');
  for (let i = 0; i < 3000; i++)
    log.log('x', `Name${i.toString(26).replace(/\d/g, (digit) => 'QRSTUVWXYZ'[digit])}`);
  expect(existingLoggers().length).toBe(before + 1001);
});

it('calls a function only when its level is on', () => {
  const lines = collectLines('INFO');
  const log = new NestLogger();
  let calls = 0;
  log.debug(() => calls++);
  log.log(() => 'text');
  expect([calls, lines]).toMatchObject([0, [{ message: 'text' }]]);
});

it('takes the message from an object that stands for the whole call', () => {
  const lines = collectLines();
  const log = new NestLogger();
  const error = new Error('bad');
  log.log({ message: '50% %s', id: 1 }, 'Users');
  log.error({ err: error });
  log.error({ msg: 'failed' }, STACK, 'Users');
  log.error({ id: 1 }, error);
  expect(lines).toMatchObject([
    { logger: 'Users', message: '50% %s', id: 1 },
    { message: 'bad', err: { message: 'bad' } },
    { message: 'failed', error: { stack: STACK } },
    { message: 'bad', id: 1, error: { message: 'bad' } },
  ]);
});
