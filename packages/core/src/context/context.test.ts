import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { addContext, bindContext, getContext, lazy, withContext } from '../index.ts';
import * as fields from '../record/fields.ts';
import { collectNotices, setup } from '../testing/setup.test-support.ts';
import { currentScope } from './scope.ts';

it('follows awaits, timers and callbacks, nests, and ends', async () => {
  const { log, lines } = setup();
  const job = (id, ms) =>
    withContext({ id, step: 0 }, async () => {
      await new Promise((resolve) => setTimeout(() => resolve(log.info('timer')), ms));
      withContext({ step: 1 }, () => log.getChild('other').info('inner'));
      log.info('after');
      return id;
    });
  expect(await Promise.all([job('a', 20), job('b', 0)])).toEqual(['a', 'b']);
  log.info('outside');
  const of = (id) => [`timer id=${id} step=0`, `inner id=${id} step=1`, `after id=${id} step=0`];
  expect(lines.toSorted()).toEqual([...of('a'), ...of('b'), 'outside'].sort());
});

it('adds fields for later records, in running inner scopes too, and to no other scope', async () => {
  const { log, text } = setup();
  const bound = log.bind({ b: 1 });
  const request = (id) =>
    withContext({ id }, async () => {
      bound.info('first');
      const inner = withContext({ step: 1 }, () => setImmediate().then(() => bound.info('inner')));
      await (async () => addContext({ user: await `u${id}` }))();
      await inner;
      log.info('last');
    });
  await Promise.all([request(1), request(2)]);
  const of = (id) => [
    `first id=${id} b=1`,
    `inner id=${id} user=u${id} step=1 b=1`,
    `last id=${id} user=u${id}`,
  ];
  expect(text.lines.toSorted()).toEqual([...of(1), ...of(2)].sort());
});

it('gives a copy of the context, and reports once an addContext that has no scope', () => {
  const notices = collectNotices();
  addContext({ a: 1 });
  addContext({ a: 2 });
  expect([getContext(), notices]).toEqual([{}, [expect.stringContaining('addContext() does nothing')]]);
  withContext({ a: lazy(() => 1) }, () => {
    getContext().a = 2;
    expect(getContext()).toEqual({ a: 1 });
  });
});

it('runs a bound function in the scope where it was bound, or in none', () => {
  const emitter = new EventEmitter();
  const seen = [];
  function listener(value) {
    seen.push([this === emitter, value, getContext()]);
  }
  emitter.on('e', bindContext(listener));
  withContext({ id: 1 }, () => emitter.on('e', bindContext(listener)));
  withContext({ other: 2 }, () => emitter.emit('e', 7));
  expect(seen).toEqual([
    [true, 7, {}],
    [true, 7, { id: 1 }],
  ]);
});

it('keeps the fields of scopes that nest without end', () => {
  const nest = (n) => (n === 40 ? getContext() : withContext({ [`k${n}`]: n }, () => nest(n + 1)));
  expect(Object.values(nest(0))).toEqual([...Array(40).keys()]);
});

it('copies the fields once for 3,000 added keys, not once for each', () => {
  withContext({ first: 0 }, () => {
    const sets = vi.spyOn(fields, 'FieldSet');
    for (let i = 0; i < 3000; i++) addContext({ [`key${i}`]: i });
    expect([Object.keys(getContext()).length, sets.mock.calls.length]).toEqual([3001, 1]);
    sets.mockRestore();
  });
});

it('starts afresh with inherit: false, and gives the outer scope back', async () => {
  const { log, lines } = setup();
  await withContext({ requestId: 'r' }, async () => {
    const work = async () => {
      await setImmediate();
      addContext({ n: 1 });
      log.info('inner');
      return currentScope().parent;
    };
    expect(await withContext({ job: 'j' }, work, { inherit: false })).toBeUndefined();
    withContext({ job: 'k' }, () => log.info('outer'), { inherit: undefined });
  });
  expect(lines).toEqual(['inner job=j n=1', 'outer requestId=r job=k']);
  expect(() => withContext({}, () => {}, { inherits: false })).toThrow(/no option 'inherits'.*inherit/);
});
