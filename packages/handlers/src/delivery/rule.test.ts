import { describe, expect, it } from 'vitest';
import { seeded } from '../../../../tooling/faults/random.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { DeliveryRule } from './rule.ts';

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const failure = (kind, options = {}) => new DeliveryError(kind, { kind, ...options });
const failing = (kind) => ({ error: failure(kind) });
const TAKEN = { answer: undefined };
const KINDS = ['rejected', 'too-large', 'interrupted', 'server-error', 'unanswered', 'denied', 'unavailable'];

/** A line of numbered records under the rule. `server` gets a batch's numbers, and gives the outcome. */
function simulate(count, server, batchSize = 500) {
  let line = [];
  const random = seeded(1);
  const rule = new DeliveryRule(
    {
      oldest: (most, skipped) => line.filter((item) => !skipped.has(item)).slice(0, most),
      near: (position) => line[Math.round(position * (line.length - 1))],
    },
    batchSize,
    () => random(1000) / 1000,
  );
  const run = {
    rule,
    delivered: [],
    refused: [],
    later: [],
    requests: 0,
    pauses: 0,
    get waiting() {
      return line.map(({ n }) => n);
    },
    add(numbers) {
      line.push(...numbers.map((n) => ({ n })));
      return run;
    },
    /** Goes on until the line is empty, or has to wait once more than `pauses` times. */
    go(pauses = 0) {
      for (let left = pauses; run.requests < 100_000; ) {
        const batch = rule.next();
        if (batch.length === 0) {
          if (!rule.obstacle || left-- === 0) return run;
          run.pauses++;
          rule.resume();
          continue;
        }
        run.requests++;
        const outcome = server(
          batch.map(({ n }) => n),
          run,
        );
        const { delivered, refused, later } = rule.judge(batch, outcome);
        run.delivered.push(...delivered.map(({ n }) => n));
        run.refused.push(...refused.map(({ item }) => item.n));
        run.later.push(...later.map(({ item }) => item.n));
        const gone = new Set([...delivered, ...[...refused, ...later].map(({ item }) => item)]);
        line = line.filter((item) => !gone.has(item));
      }
      throw new Error('the rule never rests');
    },
  };
  return run.add(range(0, count));
}

const failsOn =
  (bad, kind = 'rejected') =>
  (batch) =>
    batch.some((n) => bad.includes(n)) ? failing(kind) : TAKEN;
const without = (numbers, bad) => numbers.filter((n) => !bad.includes(n));
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

describe('a server that refuses some records', () => {
  it('has one of 500 found in 25 requests and with no pause, wherever it is', () => {
    for (const bad of range(0, 500)) {
      const run = simulate(500, failsOn([bad])).go();
      expect([run.delivered, run.refused, run.waiting]).toEqual([without(range(0, 500), [bad]), [bad], []]);
      expect(run.requests).toBeLessThanOrEqual(25);
    }
  });

  it.each([
    ['the last three', [497, 498, 499]],
    ['every second', range(0, 250).map((n) => 2 * n)],
    ['the first 300', range(0, 300)],
    ['the first 100, and the newest', [...range(0, 100), 499]],
  ])('gets all the others when it refuses %s', (_, bad) => {
    const run = simulate(500, failsOn(bad)).go(5);
    expect([sorted(run.delivered), sorted(run.refused)]).toEqual([without(range(0, 500), bad), bad]);
    expect(run.requests).toBeLessThan(12 * bad.length + 25);
  });

  it('does not have a lone record given up until it has taken another', () => {
    const run = simulate(1, failsOn([0])).go(50);
    expect([run.refused, run.requests, run.rule.takesNewRecords]).toEqual([[], 51, true]);
    expect(run.add([1]).go()).toMatchObject({ delivered: [1], refused: [0], waiting: [] });
  });

  it('is sent batches that it finds small enough, and loses nothing', () => {
    const run = simulate(2000, (batch) => (batch.length > 50 ? failing('too-large') : TAKEN)).go();
    expect(run.delivered).toEqual(range(0, 2000));
    expect(run.requests).toBeLessThan(100);
  });
});

describe.each(KINDS)('a server that fails everything as %s', (kind) => {
  it.each([1, 500])('is an outage, which keeps every record and the order, in batches of %d', (batchSize) => {
    let isDown = true;
    const run = simulate(1200, () => (isDown ? failing(kind) : TAKEN), batchSize).go(100);
    expect(run.requests).toBeLessThanOrEqual(29 + 3 * 100);
    isDown = false;
    expect(run.go(1)).toMatchObject({ delivered: range(0, 1200), refused: [], later: [] });
  });

  it('condemns nothing, whichever request is the first to work again', () => {
    for (const count of range(1, 40)) {
      const run = simulate(100, (_, { requests }) => (requests <= count ? failing(kind) : TAKEN)).go(50);
      expect([sorted(run.delivered), run.refused, run.later]).toEqual([range(0, 100), [], []]);
    }
  });
});

it('condemns no good record when an outage starts in the middle of a search', () => {
  for (const start of range(1, 25)) {
    const isDown = ({ requests, pauses }) => requests > start && pauses < 5;
    const run = simulate(500, (batch, state) =>
      isDown(state) ? failing('rejected') : failsOn([300])(batch),
    );
    expect(run.go(10).refused).toEqual([300]);
  }
});

it.each(['interrupted', 'server-error', 'unanswered'])(
  'tries a record that keeps failing as %s again behind the others, and never gives it up',
  (kind) => {
    const run = simulate(500, failsOn([7, 300, 499], kind)).go(3);
    expect(run).toMatchObject({ later: [7, 300, 499], refused: [], waiting: [] });
    const record = {};
    for (const n of range(500, 600)) {
      run.add([n]).go();
      expect(run.rule.judgeAside(record, failing(kind)).later).toHaveLength(1);
    }
  },
);

it('gives up no record while 70% of requests are reset at random', () => {
  for (const seed of range(0, 50)) {
    const random = seeded(seed);
    const run = simulate(300, () => (random(10) < 7 ? failing('interrupted') : TAKEN), 10).go(10_000);
    expect([sorted([...run.delivered, ...run.later]), run.refused]).toEqual([range(0, 300), []]);
  }
});

it('stops believing a server that refuses records and then takes them', () => {
  for (const period of [2, 3, 4, 7]) {
    const run = simulate(300, (_, { requests }) => (requests % period ? failing('rejected') : TAKEN), 1).go(
      1000,
    );
    expect([sorted(run.delivered), run.refused]).toEqual([range(0, 300), []]);
  }
  const random = seeded(5);
  const lost = simulate(3000, () => (random(2) ? failing('rejected') : TAKEN), 10).go(1000).refused;
  expect(lost).toEqual([]);
});

it('condemns nothing because one request gets through in the middle of an outage', () => {
  for (const lucky of range(1, 40)) {
    const isTaken = ({ requests, pauses }) => requests === lucky || pauses > 20;
    const run = simulate(300, (_, state) => (isTaken(state) ? TAKEN : failing('rejected'))).go(30);
    expect([sorted(run.delivered), run.refused]).toEqual([range(0, 300), []]);
  }
});

it('finds a bad record though the server allows one request between pauses', () => {
  const limited = (batch, { requests }) =>
    requests % 2 === 0 ? failing('unavailable') : failsOn([0])(batch);
  expect(simulate(20, limited).go(100)).toMatchObject({ delivered: range(1, 20), refused: [0] });
});

describe('an answer for each record', () => {
  const answering = (errorOf) => (batch) => ({ answer: batch.map(errorOf) });

  it('settles the delivered and the refused at once, and has the others tried again', () => {
    const kinds = { 1: 'rejected', 2: 'unavailable' };
    const run = simulate(
      4,
      answering((n) => kinds[n] && failure(kinds[n])),
    ).go();
    expect(run).toMatchObject({ delivered: [0, 3], refused: [1], waiting: [2] });
    delete kinds[2];
    expect(run.go(1).delivered).toEqual([0, 3, 2]);
  });

  it('does not make the line wait for a few that are deferred, but does for most of a batch', () => {
    const deferringOnce = (isDeferred, seen = new Set()) =>
      answering((n) => isDeferred(n) && !seen.has(n) && seen.add(n) && failure('unavailable'));
    expect(
      sorted(
        simulate(
          5000,
          deferringOnce((n) => n % 100 === 0),
        ).go().delivered,
      ),
    ).toEqual(range(0, 5000));
    expect(
      simulate(
        5000,
        deferringOnce((n) => n % 100 > 0),
      ).go().requests,
    ).toBe(1);
  });

  it('lets a record that is always deferred hold up no other', () => {
    for (const batchSize of [1, 10]) {
      const run = simulate(
        100,
        answering((n) => (n === 0 ? new Error('later') : 'ok')),
        batchSize,
      ).go(3);
      expect(run).toMatchObject({ delivered: range(1, 100), later: [0], refused: [] });
    }
  });

  it('is an outage if it refuses them all', () => {
    const run = simulate(
      50,
      answering(() => failure('rejected')),
    ).go(10);
    expect([run.refused, run.waiting]).toEqual([[], range(0, 50)]);
  });

  it('never has the part that was taken sent again', () => {
    const run = simulate(
      1,
      answering(() => failure('unavailable', { remainder: 'rest' })),
    ).go();
    expect(run).toMatchObject({ later: [0], waiting: [], requests: 1 });
  });
});

it.each([
  [2, []],
  [5, range(0, 5)],
])('never sends a partial success again, in which %d of 5 were lost', (lost, refused) => {
  const run = simulate(5, () => ({ error: failure('rejected', { lost }) })).go(5);
  expect(run).toMatchObject({ requests: 1, waiting: [], refused });
});

it('gives up a record that was set aside once it is refused while others are taken', () => {
  const run = simulate(0, () => TAKEN);
  const record = {};
  const isRefused = () => run.rule.judgeAside(record, failing('rejected')).refused.length > 0;
  expect(range(0, 10).some(isRefused)).toBe(false);
  expect(range(0, 5).map((n) => run.add([n]).go() && isRefused())).toEqual([
    false,
    false,
    false,
    false,
    true,
  ]);
});
