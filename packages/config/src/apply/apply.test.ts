import { Filter, getHandlerByName, getLogger, Handler } from '@log/core';
import { beforeEach, expect, it } from 'vitest';
import { dictConfig } from '../configure/configure.ts';

let events = [];

class Noting extends Handler {
  static optionSpecs = { tag: { type: 'string' }, target: { type: 'handler' } };
  options = this.checkedOptions();

  constructor(options = {}) {
    if (options.tag === 'bad') throw new Error('cannot open');
    super(options);
  }
  forwardsTo() {
    return this.options.target ? [this.options.target] : [];
  }
  close() {
    events.push(`close ${this.options.tag}`);
    super.close();
  }
}

const noting = (tag, more) => ({ class: Noting, tag, ...more });
const configure = (handlers, more) =>
  dictConfig({ version: 1, handlers, root: { handlers: Object.keys(handlers) }, ...more });

beforeEach(() => {
  configure({});
  events = [];
});

it('keeps an unchanged handler with its new level, and closes one that has changed', () => {
  configure({ a: noting('a'), b: noting('b') });
  const kept = getHandlerByName('a');
  configure({ a: noting('a', { level: 40 }), b: noting('b2') });
  expect(getHandlerByName('a')).toBe(kept);
  expect([kept.level, events]).toEqual([40, ['close b']]);
});

it('replaces a wrapper with its target, and closes the wrapper first', () => {
  const wrapping = (tag) => ({ inner: noting(tag), outer: noting('outer', { target: 'inner' }) });
  configure(wrapping('inner'));
  configure(wrapping('new'));
  expect(events).toEqual(['close outer', 'close inner']);
  expect(getHandlerByName('outer').forwardsTo()).toEqual([getHandlerByName('inner')]);
});

it('closes what it has made, and changes nothing, if a later handler cannot be made', () => {
  configure({ a: noting('old') });
  const before = getHandlerByName('a');
  expect(() => configure({ a: noting('new'), b: noting('bad') })).toThrow('handlers.b: cannot open');
  expect([getLogger().handlers, getHandlerByName('a'), events]).toEqual([[before], before, ['close new']]);
});

it("takes its own filters off a logger, and leaves the program's", () => {
  const own = new Filter('app');
  getLogger('app').addFilter(own);
  for (let i = 0; i < 3; i++)
    configure({}, { filters: { f: { name: 'x' } }, loggers: { app: { filters: 'f' } } });
  expect(getLogger('app').filters.map(({ name }) => name)).toEqual(['app', 'x']);
});
