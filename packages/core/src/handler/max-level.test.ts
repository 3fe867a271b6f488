import { expect, it } from 'vitest';
import { explain, Handler, loggerTree, root } from '../index.ts';
import { Collect } from '../testing/setup.test-support.ts';
import { setMaxLevel } from './max-level.ts';

function logAll(handler) {
  Object.assign(root, { handlers: [handler], level: 'DEBUG' });
  for (const method of ['debug', 'info', 'warning', 'error']) root[method](method);
  return handler.lines.splice(0);
}

it('takes the levels up to and including it', () => {
  const handler = new Collect({ level: 'info', maxLevel: 'Warning' });
  expect(logAll(handler)).toEqual(['info', 'warning']);
  setMaxLevel(handler, 40);
  expect(logAll(handler)).toEqual(['info', 'warning', 'error']);
});

it('adds no check to a handler without one', () => {
  expect(new Collect({ maxLevel: null }).handle).toBe(Handler.prototype.handle);
});

it.each([{ level: 'ERROR', maxLevel: 'INFO' }, { maxLevel: 'NOTSET' }])('refuses %j', (options) => {
  expect(() => new Collect(options)).toThrow('Collect: no record would pass this maxLevel');
});

it('allows a handler that is turned off', () => {
  expect(logAll(new Collect({ level: 'off', maxLevel: 'INFO' }))).toEqual([]);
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

it("leaves a subclass's property of that name alone", () => {
  class Highest extends Collect {
    override emit(record) {
      this.maxLevel = Math.max(this.maxLevel ?? 0, record.levelno);
      super.emit(record);
    }
  }
  const handler = new Highest();
  expect([logAll(handler).length, handler.maxLevel]).toEqual([4, 40]);
});

it('is shown by explain and loggerTree', () => {
  root.handlers = [new Collect({ maxLevel: 'WARNING' }), new Collect({ level: 'INFO', maxLevel: 'WARNING' })];
  expect(explain('', 'WARNING').outputs).toHaveLength(2);
  expect(explain('', 'ERROR').emitted).toBe(false);
  expect(String(explain('', 'ERROR'))).toContain("skips it: the handler's maxLevel is WARNING.");
  expect(loggerTree()).toMatch(/Collect \[up to WARNING\]\n.*Collect \[INFO to WARNING\]/);
});
