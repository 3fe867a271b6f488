import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { OutputHandler } from '../handler/output-handler.ts';
import { Logger } from '../index.ts';
import { collectNotices } from '../testing/setup.test-support.ts';

function setup(flush) {
  const [held, handler] = [[], new OutputHandler()];
  const log = Object.assign(new Logger('t', 'info'), { handlers: [handler] });
  handler.stream = { write: (text) => held.push(text), flush: () => flush(held, log) };
  return { log, handler, held };
}

it.each([1, 3])('waits for an async flush that has taken some of %i lines', async (count) => {
  const sent = [];
  const { log, handler } = setup(async (held) => {
    const batch = held.splice(0);
    if (batch.length > 0) await setTimeout(10);
    sent.push(...batch);
  });
  for (let round = 1; round <= 2; round++) {
    for (let i = 0; i < count; i++) log.info('line');
    await handler.flush();
    expect(sent).toHaveLength(count * round);
  }
});

it('does not flush again for a line that the flush logs', () => {
  const notices = collectNotices();
  const { log, held } = setup((_, log) => log.info('flushed'));
  log.info('a');
  log.info('b');
  expect([held.join(''), notices]).toEqual(['a\nflushed\nb\nflushed\n', []]);
});

it('reports a flush that fails, and flushes the next line', async () => {
  const notices = collectNotices();
  const failures = [() => Promise.reject(new Error('late')), () => JSON.parse('{')];
  const { log, held } = setup((held) => (failures.length > 0 ? failures.shift()() : held.splice(0)));
  for (const line of 'abc') await setTimeout(0, log.info(line));
  expect([held, notices.length]).toEqual([[], 2]);
});

it('leaves a flush that takes a callback alone', () => {
  const notices = collectNotices();
  const { log, handler, held } = setup(() => {});
  handler.stream = { write: (text) => held.push(text), flush: (done) => done() };
  log.info('a');
  expect([held, notices]).toEqual([['a\n'], []]);
  handler.stream = { write() {} };
});
