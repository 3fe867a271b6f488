import { describe, expect, it } from 'vitest';
import { checkConfig } from '../configure/configure.ts';

describe('unknown classes', () => {
  const config = {
    version: 1,
    formatters: { f: { '()': 'my.Formatter', fmt: '{levelname}!', style: '{', processor: 'ext://my.thing' } },
    filters: { hide: { '()': 'my.Hide' } },
    handlers: {
      h: { class: 'django.utils.log.AdminEmailHandler', level: 40, formatter: 'f', filters: ['hide'], a: 1 },
    },
    root: { handlers: ['h'] },
  };

  it('are refused, with the option named', () => {
    expect(() => checkConfig(config)).toThrow("unknownClasses: 'fallback'");
  });

  it('fall back, each with a warning', () => {
    const { handlers, warnings } = checkConfig(config, { unknownClasses: 'fallback' });
    expect(handlers.h).toMatchObject({
      class: 'StreamHandler',
      level: 40,
      formatter: { fmt: '{levelname}!' },
    });
    expect(warnings.join('\n')).toMatch(/same format.*\n.*whatever it hid will now be logged\n.*on stderr/);
  });

  const fallingBack = (parts) => checkConfig({ version: 1, ...parts }, { unknownClasses: 'fallback' });

  it.each([
    { class: 'handlers.MyHandler' },
    { class: 'MyHandler' },
    { '()': 'ext://my.Handler' },
    { class: 'logging.FileHandler', filename: 'ext://settings.LOG_FILE' },
  ])('include the handler %j', (h) => {
    expect(() => checkConfig({ version: 1, handlers: { h } })).toThrow();
    expect(fallingBack({ handlers: { h } })).toMatchObject({
      handlers: { h: { class: 'StreamHandler' } },
      warnings: [expect.stringContaining('on stderr')],
    });
  });

  it("include a filter's callback, a listener and a queue", () => {
    const { handlers, warnings } = fallingBack({
      filters: { f: { '()': 'django.utils.log.CallbackFilter', callback: 'ext://my.skip' } },
      handlers: {
        h: { class: 'logging.StreamHandler' },
        q: {
          class: 'logging.handlers.QueueHandler',
          listener: 'my.Listener',
          queue: { '()': 'my.Queue' },
          handlers: ['h'],
        },
      },
    });
    expect(handlers.q).toMatchObject({ class: 'QueueHandler', listener: { handlers: ['h'] } });
    expect(warnings.join('\n')).toMatch(/my.skip.* now be logged\n.*my.Queue.*\n.*my.Listener/);
  });

  it('keep a format whose style was the default of the class', () => {
    const { handlers } = fallingBack({
      formatters: { f: { '()': 'my.BraceFormatter', format: '{name} {message}' } },
      handlers: { h: { class: 'logging.StreamHandler', formatter: 'f' } },
    });
    expect(handlers.h.formatter.fmt).toBe('{name} {message}');
  });
});

describe('an unknown class in a known module', () => {
  const naming = (name) => ({ version: 1, handlers: { out: { class: name } } });

  it.each([
    'logging.PagerOutput',
    'logging.handlers.LockingRotatingFileHandler',
    'concurrent_log_handler.ConcurrentDailyFileHandler',
  ])('%s is refused with a word on the fallback, which loads it', (name) => {
    expect(() => checkConfig(naming(name))).toThrow("unknownClasses: 'fallback'");
    expect(checkConfig(naming(name), { unknownClasses: 'fallback' }).handlers.out.class).toBe(
      'StreamHandler',
    );
  });

  it.each(['logging.FileHandlr', 'logging.handlers.RotatingFile', '@log/handlers.PagerOutput'])(
    '%s stays an error',
    (name) =>
      expect(() => checkConfig(naming(name), { unknownClasses: 'fallback' })).toThrow('does not exist'),
  );
});
