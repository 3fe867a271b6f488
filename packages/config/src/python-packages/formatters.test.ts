import { JsonFormatter, makeLogRecord } from '@log/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { checkConfig } from '../configure/configure.ts';

beforeEach(() => vi.stubEnv('NO_COLOR', '').stubEnv('FORCE_COLOR', ''));
afterEach(() => vi.unstubAllEnvs());

const planOf = (f) =>
  checkConfig({
    version: 1,
    formatters: { f },
    handlers: { h: { class: 'logging.NullHandler', formatter: 'f' } },
  });
const lineOf = (formatter, more = {}) =>
  planOf(formatter).handlers.h.formatter.format(
    makeLogRecord({
      name: 'app',
      levelno: 30,
      levelname: 'WARNING',
      msg: 'slow',
      created: 1700000000.25,
      ...more,
    }),
  );

describe('colorlog', () => {
  const colored = { '()': 'colorlog.ColoredFormatter' };

  it('colours by level and by name, and resets at the end', () => {
    expect(lineOf(colored)).toBe('\x1b[33mWARNING:app:slow\x1b[0m');
    const options = {
      format: '{log_color}{name}{reset} {bg_208}{m_log_color}{message}{reset}',
      style: '{',
      log_colors: { WARNING: 'bold_red,bg_white' },
      secondary_log_colors: { m: { WARNING: 'thin_light_blue' } },
    };
    expect(lineOf({ ...colored, ...options })).toBe(
      '\x1b[1;31m\x1b[47mapp\x1b[0m \x1b[48;5;208m\x1b[2;94mslow\x1b[0m',
    );
  });

  it('honours NO_COLOR, and still escapes what a message holds', () => {
    vi.stubEnv('NO_COLOR', '1');
    expect(lineOf(colored, { msg: 'a\x1b[2J' })).toMatch(/^WARNING:app:a[^\x1b]+$/);
  });

  it('has a format for each level', () => {
    const formatter = { '()': 'colorlog.LevelFormatter', no_color: true, fmt: { ERROR: '!%(message)s' } };
    expect([lineOf(formatter, { levelname: 'ERROR' }), lineOf(formatter)]).toEqual([
      '!slow',
      'WARNING:app:slow',
    ]);
  });

  it('refuses an unknown colour', () => {
    expect(() => planOf({ ...colored, log_colors: { INFO: 'pink' } })).toThrow(
      /formatters.f.log_colors: .*"pink"/,
    );
  });
});

describe('python-json-logger', () => {
  const type = 'pythonjsonlogger.jsonlogger.JsonFormatter';

  it('writes the names of the format, then the fields', () => {
    const formatter = {
      '()': type,
      format: '%(levelname)s %(user)s %(message)s',
      rename_fields: { levelname: 'level' },
      static_fields: { env: 'prod' },
      timestamp: true,
    };
    expect(lineOf(formatter, { rows: 3 })).toBe(
      '{"level":"WARNING","user":null,"message":"slow","env":"prod","rows":3,"timestamp":"2023-11-14T22:13:20.250000+00:00"}',
    );
    expect(JSON.parse(lineOf({ class: type }, { exc_info: new TypeError('bad') }))).toEqual({
      message: 'slow',
      exc_info: expect.stringMatching(/^TypeError: bad\n +at /),
    });
    expect(planOf({ class: type }).handlers.h.formatter).toBeInstanceOf(JsonFormatter);
  });

  it('warns of the options that Python ignores under `class`', () => {
    expect(planOf({ class: type, rename_fields: {} }).warnings).toEqual([
      expect.stringMatching(/rename_fields: ignored.*"\(\)"/),
    ]);
  });
});

describe('ecs_logging', () => {
  it('is the ecs preset, with extra and without the excluded fields', () => {
    const formatter = {
      '()': 'ecs_logging.StdlibFormatter',
      format: '%(message)s',
      extra: { env: 'prod' },
      exclude_fields: ['ecs', 'http.cookie'],
      stack_trace_limit: 1,
    };
    expect(
      JSON.parse(
        lineOf(formatter, {
          http: { cookie: 'c', status: 200 },
          id: 9007199254740993n,
          exc_info: new Error('bad'),
        }),
      ),
    ).toEqual({
      '@timestamp': '2023-11-14T22:13:20.250Z',
      'log.level': 'warning',
      'log.logger': 'app',
      message: 'slow',
      env: 'prod',
      http: { status: 200 },
      id: '9007199254740993',
      error: { type: 'Error', message: 'bad', stack_trace: expect.stringMatching(/^Error: bad\n +at .*$/) },
    });
  });
});
