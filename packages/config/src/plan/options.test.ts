import { Handler } from '@log/core';
import { expect, it } from 'vitest';
import { checkConfig } from '../configure/configure.ts';

it('knows a QueueHandler by its class, not by its methods', () => {
  class Mine extends Handler {
    static parameters = ['queue'];
    prepare() {}
    enqueue() {}
  }
  const { handlers } = checkConfig({ version: 1, handlers: { h: { class: Mine, queue: 'jobs' } } });
  expect([handlers.h.options, handlers.h.listener]).toEqual([{ queue: 'jobs' }, undefined]);
});

it("places a class's own error at the option that causes it, and masks secrets in it", () => {
  class Mine extends Handler {
    static optionSpecs = { region: { type: 'string' }, endpoint: { type: 'string', secret: true } };
    static checkOptions({ endpoint }) {
      if (endpoint) throw new Error(`no region has ${endpoint}`);
    }
  }
  const config = { version: 1, handlers: { h: { class: Mine, region: 'eu', endpoint: 'https://x/s3cret' } } };
  expect(() => checkConfig(config)).toThrow(/^handlers.h.endpoint: no region has \*\*\*$/);
});

it.each(['%APPDATA%', '{log_dir}', '$logdir', '$(pwd)', '<%= folder %>'])(
  'warns of %s in a file name',
  (folder) => {
    const handlers = { f: { class: 'logging.FileHandler', filename: `${folder}/job.log` } };
    expect(checkConfig({ version: 1, handlers }).warnings).toEqual([
      expect.stringContaining(`${folder} is not filled`),
    ]);
  },
);

it("keeps a subclass's option from the checks of its parent, as the constructor does", () => {
  class Parent extends Handler {
    static optionSpecs = { timeout: { type: 'number' } };
    static checkOptions({ timeout = 1 }) {
      if (!(timeout > 0)) throw new Error('it must be above 0');
    }
  }
  class Child extends Parent {
    static optionSpecs = { timeout: { type: 'string', oneOf: ['never'] } };
  }
  const check = (type, timeout) => checkConfig({ version: 1, handlers: { h: { class: type, timeout } } });
  expect(check(Child, 'never').handlers.h.options).toEqual({ timeout: 'never' });
  expect(() => new Child({ timeout: 'never' })).not.toThrow();
  expect(() => check(Parent, 0)).toThrow('handlers.h.timeout: it must be above 0');
  expect(() => new Parent({ timeout: 0 })).toThrow('it must be above 0');
});
