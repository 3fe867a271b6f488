import { Formatter, gmtime, JsonFormatter } from '@log/core';
import { afterEach, expect, it, vi } from 'vitest';
import { BaseConfigurator } from './base-configurator.ts';

afterEach(() => vi.unstubAllEnvs());

const config = {
  mail: { to: ['a', 'b'], 'the subject': 'hi', codes: { 123: 'x' }, 'file-name': 'cfg://mail.to[0]' },
  loop: ['cfg://loop'],
};
const convert = (value, options) => new BaseConfigurator(config, options).convert(value);

it.each([
  ['cfg://mail.to[1]', 'b'],
  ['cfg://mail[the subject]', 'hi'],
  ['cfg://mail.codes.123', 'x'],
  ['cfg://mail.codes[123]', 'x'],
  ['cfg://mail.file-name', 'a'],
  ['ext://logging.WARN', 30],
  ['ext://socket.SOCK_STREAM', 1],
  ['ext://time.gmtime', gmtime],
  ['ext://logging.Formatter', Formatter],
  ['ext://@log/core.JsonFormatter', JsonFormatter],
  ['https://example.org', 'https://example.org'],
  [{ deep: [{ x: 'cfg://mail.to' }] }, { deep: [{ x: ['a', 'b'] }] }],
])('converts %j', (value, expected) => {
  expect(convert(value)).toEqual(expected);
});

it.each([
  ['cfg://mail.too', /mail has no "too". Did you mean "to"/],
  ['cfg://mail.to[2]', /leads nowhere/],
  ['cfg://mail.to.length', /leads nowhere/],
  ['cfg://mail.constructor', /leads nowhere/],
  ['cfg://mail..to', /not a path/],
  ['cfg://loop', /loop: cfg:\/\/loop → cfg:\/\/loop/],
  ['ext://logging.Formater', /Did you mean "logging.Formatter"/],
  ['ext://sys.stdot', /Did you mean "sys.stdout"/],
  ['ext://logging.Formatter.constructor', /only exports and their static members/],
  ['ext://logging.Formatter.prototype.format', /only exports and their static members/],
  ['ext://logging.Formatter.call', /does not exist/],
  ['ext://logging.shutdown', /does not exist/],
  ['ext://fs.rmSync', /"fs.rmSync" cannot be resolved: pass its module in `modules`, or give an `importer`/],
  ['env://LOG_TEST_UNSET', /"LOG_TEST_UNSET" is not set/],
  ['env://toString', /is not set/],
])('refuses %s', (value, message) => {
  expect(() => convert(value)).toThrow(message);
});

it('reads the environment, with a default for a variable that is unset or empty', () => {
  vi.stubEnv('LOG_TEST_SET', 'a|b');
  vi.stubEnv('LOG_TEST_EMPTY', '');
  const values = [
    'env://LOG_TEST_SET|x',
    'env://LOG_TEST_EMPTY',
    'env://LOG_TEST_EMPTY|x',
    'env://LOG_TEST_UNSET|x|y',
    'env://LOG_TEST_UNSET|cfg://mail.to[0]',
  ];
  expect(convert(values)).toEqual(['a|b', '', 'x', 'x|y', 'a']);
});

it('passes on an object with methods as itself', () => {
  const stream = { lines: ['ext://nothing'], write() {} };
  expect(convert({ stream }).stream).toBe(stream);
});

it('finds names in `modules`, static members included', () => {
  class Parent {
    static LIMIT = 3;
    size = 0;
  }
  const modules = { app: { log: { Child: class extends Parent {} } }, 'my.package': { x: 1 } };
  expect(convert(['ext://app.log.Child.LIMIT', 'ext://my.package.x'], { modules })).toEqual([3, 1]);
});

it('asks the importer for ever longer names, and reports a module that fails', () => {
  const asked = [];
  const importer = (name) => {
    asked.push(name);
    if (name === 'broken')
      throw Object.assign(new Error("Cannot find module 'left-pad'"), {
        code: 'MODULE_NOT_FOUND',
        requireStack: ['broken.js'],
      });
    if (name === 'app/log' || name === './filters.js') return { x: name };
    throw Object.assign(new Error(`Cannot find module '${name}'`), { code: 'MODULE_NOT_FOUND' });
  };
  expect(convert('ext://app.log.x', { importer })).toBe('app/log');
  expect(asked).toEqual(['app', 'app.log', 'app/log']);
  expect(convert('ext://./filters.js.x', { importer })).toBe('./filters.js');
  expect(() => convert('ext://broken.x', { importer })).toThrow(/importing "broken" failed: .*left-pad/);
  expect(() => convert('ext://app.x', { importer: async () => ({}) })).toThrow(/returned a promise/);
});

it('takes an importer from the class or the instance, and a new prefix from a subclass', () => {
  class Custom extends BaseConfigurator {
    static importer = () => ({ x: 'class' });
    static value_converters = { ...BaseConfigurator.value_converters, upper: 'upper_convert' };
    upper_convert(text) {
      return text.toUpperCase();
    }
  }
  expect(new Custom({}).convert(['ext://a.x', 'upper://abc'])).toEqual(['class', 'ABC']);
  expect(Object.assign(new Custom({}), { importer: () => ({ x: 'instance' }) }).resolve('a.x')).toBe(
    'instance',
  );
});
