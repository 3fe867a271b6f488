import { expect, it } from 'vitest';
import { explain, Handler, loggerTree, root } from '../index.ts';
import { Collect } from '../testing/setup.test-support.ts';

function logAll(handler) {
  Object.assign(root, { handlers: [handler], level: 'DEBUG' });
  for (const method of ['debug', 'info', 'warning', 'error']) root[method](method);
  return handler.lines.splice(0);
}

it('takes the levels up to and including it, until it is changed or taken away', () => {
  const handler = new Collect({ level: 'info', maxLevel: 'Warning' });
  expect([handler.maxLevel, logAll(handler)]).toEqual([30, ['info', 'warning']]);
  handler.maxLevel = 'info';
  expect(logAll(handler)).toEqual(['info']);
  handler.maxLevel = null;
  expect([handler.maxLevel, logAll(handler)]).toEqual([null, ['info', 'warning', 'error']]);
});

it('adds nothing to a handler without one, also when a wrong level is refused', () => {
  const handler = new Collect();
  handler.maxLevel = null;
  expect(() => Object.assign(handler, { maxLevel: 'LOUD' })).toThrow('Unknown level');
  expect([handler.maxLevel, handler.handle]).toEqual([null, Handler.prototype.handle]);
});

it.each([{ level: 'ERROR', maxLevel: 'INFO' }, { maxLevel: 'NOTSET' }])('refuses %j', (options) => {
  expect(() => new Collect(options)).toThrow('Collect: maxLevel is below level');
});

it('holds for a subclass that replaces handle', () => {
  class Direct extends Collect {
    override handle(record) {
      this.emit(record);
      return true;
    }
  }
  expect(logAll(new Direct({ maxLevel: 'INFO' }))).toEqual(['debug', 'info']);
});

it.each([{ optionSpecs: { maxLevel: { type: 'integer' } } }, { parameters: ['maxLevel'] }])(
  "gives way to a subclass's option, declared by %j",
  (statics) => {
    class Nested extends Collect {
      constructor(options) {
        super(options);
        this.maxLevel = options.maxLevel;
      }
    }
    const handler = new (Object.assign(Nested, statics))({ level: 'INFO', maxLevel: 3 });
    expect([handler.maxLevel, logAll(handler)]).toEqual([3, ['info', 'warning', 'error']]);
  },
);

it("gives way to a subclass's field or accessor", () => {
  class WithField extends Collect {
    override maxLevel = 3;
  }
  class WithAccessor extends Collect {
    override get maxLevel() {
      return 3;
    }
  }
  for (const handler of [new WithField(), new WithAccessor()])
    expect([handler.maxLevel, logAll(handler).length]).toEqual([3, 4]);
});

it('is shown by explain and loggerTree', () => {
  root.handlers = [new Collect({ maxLevel: 'WARNING' }), new Collect({ level: 'INFO', maxLevel: 'WARNING' })];
  expect(explain('', 'WARNING').outputs).toHaveLength(2);
  expect(explain('', 'ERROR').emitted).toBe(false);
  expect(String(explain('', 'ERROR'))).toContain("skips it: the handler's maxLevel is WARNING.");
  expect(loggerTree()).toMatch(/Collect \[up to WARNING\]\n.*Collect \[INFO to WARNING\]/);
});
