import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { sleepSync } from '../runtime/sleep-sync.ts';
import { Inbox, Mailbox } from './inbox.ts';

function filled(onHandled: (inbox: Inbox) => void = () => {}) {
  const handled: string[] = [];
  const inbox: Inbox = new Inbox((message) => {
    onHandled(inbox);
    handled.push(message);
  });
  const [busy, quiet] = [new Mailbox(() => {}), new Mailbox(() => {})];
  for (const message of ['a1', 'a2', 'a3']) inbox.put(busy, message);
  for (const message of ['b1', 'b2']) inbox.put(quiet, message);
  return { inbox, quiet, handled };
}

it('takes one record of each worker in turn', () => {
  const { inbox, handled } = filled();
  inbox.drain();
  expect(handled).toEqual(['a1', 'b1', 'a2', 'b2', 'a3']);
});

it('lets the event loop turn between slow records, and goes on by itself', async () => {
  const { inbox, handled } = filled(() => sleepSync(25));
  inbox.work();
  expect(handled.length).toBeLessThan(2);
  for (let turns = 0; turns < 100 && handled.length < 5; turns++) await setImmediate();
  expect(handled).toHaveLength(5);
});

it('serves a worker that has ended before the others', () => {
  const { inbox, quiet, handled } = filled();
  inbox.drain(quiet);
  expect(handled.slice(0, 2)).toEqual(['b1', 'b2']);
});

it('keeps the order when a handler flushes from its emit', () => {
  const { inbox, handled } = filled((each) => each.drain());
  inbox.drain();
  expect(handled).toEqual(['a1', 'b1', 'a2', 'b2', 'a3']);
});
