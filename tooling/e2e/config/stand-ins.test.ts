import { checkConfig } from '@log/config';
import { expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

/** What one handler writes to stdout, with escapes shown as ^ and the clock at zero. */
function output(parts, calls, env = {}) {
  const {
    formatter,
    filter,
    handler = { class: 'logging.StreamHandler', stream: 'ext://sys.stdout' },
  } = parts;
  const config = {
    version: 1,
    formatters: formatter && { f: formatter },
    filters: filter && { f: filter },
    handlers: { h: { ...handler, formatter: formatter && 'f', filters: filter && ['f'] } },
    root: { level: 'DEBUG', handlers: ['h'] },
  };
  const { stdout } = runConfigured(`
    Object.assign(process.env, { TZ: 'UTC', NO_COLOR: '', FORCE_COLOR: '', NODE_ENV: '' }, ${JSON.stringify(env)});
    dictConfig(${JSON.stringify(config)});
    const log = getLogger('app');
    log.addFilter((record) => Object.assign(record, { created: 0, msecs: 0, process: 7 }));
    ${calls}`);
  return stdout.replaceAll('\x1b', '^').split('\n').slice(0, -1);
}

it("has uvicorn's access format, and keeps a request's text from forging a line", () => {
  const fmt = '%(levelprefix)s %(client_addr)s - "%(request_line)s" %(status_code)s';
  const calls = `log.info('%s - "%s %s HTTP/%s" %d', '10.0.0.1:5', 'GET', '/a', '1.1', 404);
    log.warning('plain \\x1b[2J');`;
  const [request, plain] = output({ formatter: { '()': 'uvicorn.logging.AccessFormatter', fmt } }, calls);
  expect(request).toBe('INFO:     10.0.0.1:5 - "GET /a HTTP/1.1" 404 Not Found');
  expect(plain).toMatch(/^WARNING: {2}- - "plain [^^]+" -$/);
  const formatter = {
    '()': 'uvicorn.logging.DefaultFormatter',
    fmt: '%(levelprefix)s %(message)s',
    use_colors: true,
  };
  expect(output({ formatter }, "log.info('up')")).toEqual(['^[32mINFO^[0m:     up']);
});

it("has oslo.log's default layout", () => {
  const calls = `log.info('up'); core.withContext({ request_id: 'req-1', user: 'kim' }, () => log.info('in', { n: 1 }));
    log.error(Object.assign(new Error('no'), { stack: 'Error: no' }), 'failed');`;
  expect(
    output({ formatter: { class: 'oslo_log.formatters.ContextFormatter', datefmt: '%H' } }, calls),
  ).toEqual([
    '00.000 7 INFO app [-] up',
    '00.000 7 INFO app [None req-1 kim - - - - -] in n=1',
    '00.000 7 ERROR app [-] failed: Error: no',
    '00.000 7 ERROR app Error: no',
  ]);
});

it('takes the correlation id from the context', () => {
  const filter = { '()': 'asgi_correlation_id.CorrelationIdFilter', uuid_length: 4, default_value: '-' };
  const formatter = { format: '[%(correlation_id)s] %(message)s', appendFields: false };
  const calls = "log.info('out'); core.withContext({ requestId: 'abcdefgh' }, () => log.info('in'));";
  expect(output({ filter, formatter }, calls)).toEqual(['[-] out', '[abcd] in']);
  // Another handler's filter has run first, with a shorter length and its own default.
  const earlier = `const Same = getLogger().handlers[0].filters[0].constructor;
    log.addFilter(new Same({ uuid_length: 2, default_value: 'x' }));`;
  expect(output({ filter, formatter }, earlier + calls)).toEqual(['[-] out', '[abcd] in']);
});

it("has rich's columns", () => {
  const handler = { class: 'rich.logging.RichHandler', rich_tracebacks: true, log_time_format: '[%X]' };
  expect(output({ handler }, "log.info('a'); log.error('b');")).toEqual([
    expect.stringMatching(/^\[00:00:00\] INFO {5}a main.mjs:\d+$/),
    expect.stringMatching(/^ {11}ERROR {4}b main.mjs:\d+$/),
  ]);
});

it('has the colours of coloredlogs and logging-color-formatter', () => {
  const formatter = {
    '()': 'coloredlogs.ColoredFormatter',
    format: '%(name)s[%(process)d] %(levelname)-8s %(message)s',
  };
  expect(output({ formatter }, "log.error('no')")).toEqual([
    '^[34mapp[7]^[0m ^[1;30mERROR   ^[0m ^[31mno^[0m',
  ]);
  expect(
    output(
      { formatter: { class: 'logging_color_formatter.ColorFormatter' } },
      "log.info('hi {a}', { a: 1 })",
    ),
  ).toEqual(['^[1mhi 1^[0m ^[36ma^[0m=^[35m1^[0m']);
});

it("has Django's filters and server format", () => {
  const formatter = {
    '()': 'django.utils.log.ServerFormatter',
    format: '[{server_time}] {message}',
    style: '{',
  };
  const parts = { formatter, filter: { '()': 'django.utils.log.RequireDebugTrue' } };
  const calls = "log.info('hidden'); process.env.NODE_ENV = 'development'; log.info('shown');";
  expect(output(parts, calls)).toEqual([expect.stringMatching(/^\[01\/Jan\/1970 00:00:00,000\] shown$/)]);
});

it('rotates, compresses and sets permissions as concurrent-log-handler does', () => {
  const ini = `[loggers]\nkeys=root\n[handlers]\nkeys=h\n[formatters]\nkeys=\n[logger_root]\nhandlers=h\n[handler_h]
class=handlers.ConcurrentRotatingFileHandler
args=('a.log', 'a', 10, 2)\nkwargs={'use_gzip': True, 'chmod': 0o600, 'lock_file_directory': 'x'}`;
  runConfigured(
    `loadConfig('l.ini');
    for (const line of ['first line', 'second line']) getLogger().error(line);
    await core.shutdown();
    assert.deepEqual([read('a.log'), fs.statSync('a.log').mode & 0o777], ['second line\\n', 0o600]);
    assert(fs.existsSync('a.log.1.gz'));`,
    { 'l.ini': ini },
  );
});

it.each([
  {
    class: 'rich.logging.RichHandler',
    tracebacks_suppress: ['ext://click'],
    highlighter: 'ext://my.Highlighter',
  },
  {
    class: 'concurrent_log_handler.ConcurrentTimedRotatingFileHandler',
    filename: 'a',
    mode: 'a',
    debug: false,
  },
  { class: 'logging.StreamHandler', stream: 'ext://flask.logging.wsgi_errors_stream' },
])('takes the options of %j', (h) => {
  expect(checkConfig({ version: 1, handlers: { h } }).warnings).toEqual([]);
});

it("writes to the file of rich's console", () => {
  const handler = {
    class: 'rich.logging.RichHandler',
    console: { '()': 'rich.console.Console', file: 'ext://sys.stderr' },
  };
  expect(output({ handler }, "log.info('a')")).toEqual([]);
  const marked = "process.stderr.write = (text) => process.stdout.write('stderr: ' + text); log.info('sold')";
  expect(output({ handler }, marked)).toEqual([expect.stringMatching(/^stderr: .*INFO +sold/)]);
});
