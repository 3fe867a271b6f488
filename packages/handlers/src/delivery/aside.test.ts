import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { Aside } from './aside.ts';
import { inMemory, inSpool, makeCounters } from './protocol.ts';

function open(spool) {
  const counters = makeCounters();
  const backoff = { startMs: 1000, factor: 2, maxMs: 30_000 };
  return { counters, aside: new Aside({ counters, backoff, maxQueueBytes: 1000, spool }, new Set()) };
}

it('has half of the queue, and offers only a record that has failed 40 times to make room', () => {
  const { aside } = open(undefined);
  aside.add('x'.repeat(300), new Error('reset'));
  expect([aside.hasRoomFor('x'.repeat(100)), aside.hasRoomFor('x'.repeat(200))]).toEqual([true, false]);
  const { record } = aside.next(undefined);
  for (let failures = 1; failures < 40; failures++) {
    expect(aside.findHopeless()).toBeUndefined();
    aside.postpone(record, new Error('reset'));
  }
  expect(aside.findHopeless()).toBe(record);
});

it('keeps a record in the spool and not in memory, until it is removed', () => {
  const folder = tempFolder();
  const { aside, counters } = open({ folder, maxBytes: 1000, label: 'v2.k', id: '1-a', owner: 'me' });
  aside.add('\xff\x00', new Error('reset'));
  const { record } = aside.next(undefined);
  expect([inMemory(counters), inSpool(counters), aside.packetOf(record)]).toEqual([0, 1, '\xff\x00']);
  aside.remove(record);
  expect([inSpool(counters), readdirSync(folder)]).toEqual([0, []]);
});
