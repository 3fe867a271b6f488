import { afterEach, expect, it, vi } from 'vitest';
import { checkConfig } from '../configure/configure.ts';

afterEach(() => vi.unstubAllEnvs());

const memory = (target) => ({ class: 'logging.handlers.MemoryHandler', capacity: 1, target });

it.each([
  [{ version: undefined }, /version: the configuration needs "version: 1"/],
  [{ version: 2 }, /version: the only version is 1, not 2/],
  [{ root: { level: true } }, /root.level: true is not a level/],
  [
    { root: { handlers: ['consol'] }, handlers: { console: { class: 'logging.NullHandler' } } },
    /root.handlers: .*Did you mean "console"/,
  ],
  [{ root: { filters: ['f'] } }, /root.filters: there is no filter called "f"/],
  [
    { handlers: { a: { class: 'logging.NullHandler', formatter: 'f' } } },
    /handlers.a.formatter: there is no formatter/,
  ],
  [{ handlers: { a: { clas: 'logging.NullHandler' } } }, /handlers.a.clas: .*Did you mean "class"/],
  [{ handlers: { a: { class: 'logging.Formatter' } } }, /handlers.a.class: Formatter is not a handler class/],
  [{ handlers: { a: { class: 'logging.FileHandler' } } }, /handlers.a.filename: FileHandler needs/],
  [{ handlers: { a: { class: 'logging.FileHandler', filename: 'a', mode: 'r' } } }, /handlers.a.mode: /],
  [
    { handlers: { a: { class: 'logging.StreamHandler', stream: 'sys.stdout' } } },
    /handlers.a.stream: .*Did you mean "ext:\/\/sys.stdout"/,
  ],
  [{ handlers: { a: memory('b') } }, /handlers.a.target: there is no handler called "b"/],
  [{ handlers: { a: memory('b'), b: memory('a') } }, /in a loop: a, b/],
  [
    { handlers: { a: { class: 'logging.handlers.QueueHandler', queue: 5 } } },
    /handlers.a.queue: expected a queue/,
  ],
  [
    { handlers: { a: { class: 'logging.handlers.QueueHandler', listener: 'logging.Formatter' } } },
    /handlers.a.listener: expected a QueueListener/,
  ],
  [
    { handlers: { a: { class: 'logging.NullHandler', '.': JSON.parse('{"__proto__": {}}') } } },
    /"__proto__" cannot be set/,
  ],
  [{ loggers: ['app'] }, /loggers: expected a mapping/],
  [
    { formatters: { a: { '()': 'one.A' } }, filters: { b: { '()': 'two.B' } } },
    /"one.A" cannot be resolved.*\n.*"two.B" cannot/,
  ],
])('refuses %j', (config, message) => {
  expect(() => checkConfig({ version: 1, ...config })).toThrow(message);
});

it('keeps a password out of an error', () => {
  const mail = {
    class: 'logging.handlers.SMTPHandler',
    mailhost: 'h',
    fromaddr: 'a',
    toaddrs: 'b',
    subject: 's',
    credentials: 'me: hunter2',
  };
  expect(() => checkConfig({ version: 1, handlers: { mail } })).toThrow(
    /^handlers.mail.credentials: (?!.*hunter2)/,
  );
});

it('takes what Python takes: numbers as levels and flags, and any text as true', () => {
  const { loggers, warnings } = checkConfig({
    version: 1,
    loggers: { a: { level: 20, propagate: 0 }, b: { propagate: 'no' } },
  });
  expect([loggers.a, loggers.b.propagate]).toEqual([{ level: 20, propagate: false, handlers: [] }, true]);
  expect(warnings).toEqual([expect.stringMatching(/^loggers.b.propagate: the text "no" counts as true/)]);
});

it('takes an empty list for an empty section', () => {
  expect(checkConfig({ version: 1, filters: [], loggers: { a: null } }).loggers.a.level).toBe(0);
});

it('reads a flag from the environment by its meaning', () => {
  vi.stubEnv('LOG_TEST_FLAG', 'no');
  const { loggers, warnings } = checkConfig({
    version: 1,
    loggers: { a: { propagate: 'env://LOG_TEST_FLAG', level: 'env://LOG_TEST_UNSET|15' } },
  });
  expect([loggers.a, warnings]).toEqual([{ level: 15, propagate: false, handlers: [] }, []]);
});
