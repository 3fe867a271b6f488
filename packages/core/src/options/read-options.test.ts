import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { readOptions } from '../extend.ts';
import { Filter, Formatter, Handler, NullHandler } from '../index.ts';

class Recent extends Handler {
  static parameters = ['capacity'];
  static optionSpecs = {
    capacity: { type: 'integer', min: 1, required: true },
    alertLevel: { type: 'level' },
  };
  static checkOptions({ capacity, alertLevel }) {
    if (alertLevel && capacity < 2) throw new TypeError('too small for alerts');
  }
  options = this.checkedOptions();
}

it("gives a lone value to the subclass's first parameter", () => {
  for (const capacity of [100, 50])
    expect(new Recent(capacity)).toMatchObject({ level: 0, options: { capacity } });
  expect(() => new Recent(0)).toThrow('capacity cannot be 0');
});

it('applies required, checkOptions and level types', () => {
  expect(new Recent({ capacity: 2, alertLevel: 'error' }).options.alertLevel).toBe(40);
  expect(() => new Recent({ capacity: 1, alertLevel: 'error' })).toThrow('too small');
  class Unread extends Handler {
    static optionSpecs = Recent.optionSpecs;
  }
  for (const Type of [Recent, Unread])
    expect(() => new Type({ level: 10 })).toThrow("needs the option 'capacity'");
  class Tenant extends Filter {
    static parameters = ['tenant'];
    constructor(...args) {
      const options = readOptions(Tenant, new.target, args);
      super(options);
      this.options = options;
    }
  }
  expect(new Tenant('acme')).toMatchObject({ name: '', options: { tenant: 'acme' } });
});

it.each([
  [[], 0],
  [[{ level: 'ERROR' }], 40],
  [[{}], 0],
])('lets a subclass keep its options, and pass %j to super', (args, level) => {
  class Own extends Handler {
    static parameters = ['capacity'];
    static optionSpecs = Recent.optionSpecs;
    constructor({ capacity }) {
      super(...args);
      this.capacity = capacity;
    }
  }
  expect(new Own({ capacity: 5 })).toMatchObject({ capacity: 5, level });
});

it('reads a lone value in the same way, however the constructor is written', () => {
  class Tagged extends Handler {
    static parameters = ['tag'];
    static optionSpecs = { tag: { type: 'string', required: true } };
  }
  class Commented extends Tagged {
    constructor(options = {}) {
      // super() comes first.
      super(options);
      this.tag = this.checkedOptions().tag;
    }
  }
  class Renaming extends Tagged {
    constructor(...args) {
      const given = args[0];
      super(given);
      this.tag = this.checkedOptions().tag;
    }
  }
  for (const Type of [Commented, Renaming]) {
    expect(new Type('error')).toMatchObject({ tag: 'error', level: 0 });
    expect(() => new Type({})).toThrow("needs the option 'tag'");
  }
});

it("gives a lone value to the parent's first parameter if the subclass lists none", () => {
  class Errors extends Handler {
    constructor() {
      super('ERROR');
    }
  }
  class Bare extends Filter {
    static parameters = [];
  }
  expect(new Errors().level).toBe(40);
  expect(() => new Bare('app')).toThrow('takes one options object');
});

it("hides a parent's option behind a subclass's of the same name", () => {
  class Styled extends Formatter {
    static optionSpecs = { style: { type: 'string', oneOf: ['bold'] } };
    constructor(...args) {
      const options = readOptions(Styled, new.target, args);
      super(options);
      this.own = options.style;
    }
  }
  expect(new Styled({ style: 'BOLD', fmt: '%(name)s' })).toMatchObject({ own: 'bold', fmt: '%(name)s' });
  expect(() => new Styled({ style: '{' })).toThrow('style cannot be');
});

it("shows handlers and filters in Python's form", () => {
  const shown = [String(new NullHandler()), inspect(new Handler('INFO')), inspect(new Filter('app'))];
  expect(shown).toEqual(['<NullHandler (NOTSET)>', '<Handler (INFO)>', '<Filter app>']);
});
