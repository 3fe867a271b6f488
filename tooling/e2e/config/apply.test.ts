import { describe, expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

const INI = `[loggers]
keys=root,app
[handlers]
keys=buffer,file
[formatters]
keys=plain
[logger_root]
level=WARNING
handlers=
[logger_app]
qualname=app
level=INFO
handlers=buffer
[handler_buffer]
class=handlers.MemoryHandler
args=(10, ERROR)
target=file
[handler_file]
class=handlers.RotatingFileHandler
args=('%(here)s/app.log', 'a', 1024*1024, 3)
formatter=plain
[formatter_plain]
format=%(levelname)s %(name)s; %(message)s
`;

describe('applying', () => {
  it("logs through Python's INI format, from a path, bytes or sections", () => {
    runConfigured(
      `fileConfig('etc/logging.conf');
      getLogger('app').info('held');
      assert.equal(read('etc/app.log'), '');
      assert.equal(getHandlerByName('file').maxBytes, 1048576);
      assert(!process.features.require_module || getHandlerByName('file') instanceof handlers.RotatingFileHandler);
      fileConfig(fs.readFileSync('etc/logging.conf'), { defaults: { here: '.' } });
      assert.equal(read('etc/app.log'), 'INFO app; held\\n');
      getLogger('app').error('now');
      assert.equal(read('app.log'), 'ERROR app; now\\n');
      fileConfig({ loggers: { keys: 'root' }, handlers: { keys: '' }, formatters: { keys: '' }, logger_root: { level: 'ERROR' } },
        { disable_existing_loggers: false });
      assert.deepEqual([getLogger().level, getLogger('app').disabled], [40, false]);`,
      { 'etc/logging.conf': INI },
    );
  });

  it('lets a factory find an earlier handler by name, and gives the names back after an error', () => {
    runConfigured(
      `const buffer = { '()': () => new handlers.MemoryHandler({ capacity: 1, target: getHandlerByName('a') }) };
      for (const name of ['one', 'two']) {
        dictConfig({ version: 1, handlers: { a: file(name), buffer }, root: { handlers: ['buffer'] } });
        getLogger().error(name);
      }
      assert.deepEqual([read('one'), read('two')], ['one\\n', 'two\\n']);

      const [a, b] = [getHandlerByName('a'), getHandlerByName('buffer')];
      const broken = { '()': () => { throw new Error('no'); } };
      assert.throws(() => dictConfig({ version: 1, handlers: { a: file('three'), c: { '()': () => b }, broken } }), /no/);
      assert(getHandlerByName('a') === a && getHandlerByName('buffer') === b);
      assert.deepEqual([b.name, getHandlerByName('c')], ['buffer', null]);

      dictConfig({ version: 1, handlers: { a: file('four'), b: { ...file('five'), name: 'a' } } });
      assert.match(getHandlerByName('a').baseFilename, /four$/);`,
    );
  });

  it('keeps the old configuration and truncates nothing when a handler cannot be opened', () => {
    runConfigured(
      `dictConfig({ version: 1, handlers: { a: file('old.log') }, root: { level: 'INFO', handlers: ['a'] } });
      const old = getHandlerByName('a');
      assert.throws(() => dictConfig({
        version: 1,
        handlers: { a: file('kept.log', { mode: 'w' }), z: file('kept.log/below.log') },
        loggers: { fresh: { level: 'DEBUG' } },
        root: { level: 'ERROR', handlers: ['a', 'z'] },
      }), { name: 'ConfigError', path: 'handlers.z.filename' });
      getLogger().info('still here');
      assert.deepEqual([read('old.log'), read('kept.log')], ['still here\\n', 'precious\\n']);
      assert.equal(getHandlerByName('a'), old);
      assert.doesNotMatch(core.loggerTree(), /fresh/);`,
      { 'kept.log': 'precious\n' },
    );
  });

  it('truncates in mode w at the first load, and never at a reload', () => {
    runConfigured(
      `const settings = { version: 1, handlers: { a: file('a.log', { mode: 'w', bufferSize: 4096 }) }, root: { handlers: ['a'] } };
      const copy = structuredClone(settings);
      for (const word of ['one', 'two', 'three']) {
        dictConfig(settings);
        getLogger().error(word);
      }
      await core.shutdown();
      assert.equal(read('a.log'), 'one\\ntwo\\nthree\\n');
      assert.deepEqual(settings, copy);`,
      { 'a.log': 'stale\n' },
    );
  });

  it("passes a child's record by a parent's filter, but not by an inherited one", () => {
    runConfigured(`dictConfig({
        version: 1,
        filters: { none: { name: 'nothing' } },
        handlers: { a: file('a.log') },
        loggers: { plain: { filters: ['none'] }, strict: { inheritedFilters: ['none'] } },
        root: { handlers: ['a'] },
      });
      getLogger('plain.child').error('passes');
      getLogger('strict.child').error('rejected');
      dictConfig({ version: 1, loggers: { plain: {}, strict: {} } });
      getLogger('strict.child').error('filter gone');
      assert.equal(read('a.log'), 'passes\\nfilter gone\\n');`);
  });

  it('changes a level at once, and all levels or none', () => {
    runConfigured(`dictConfig({ version: 1, handlers: { a: file('a.log') }, root: { handlers: ['a'] } });
      const pool = getLogger('app.db.pool');
      pool.debug('hidden');
      const loggers = { 'app.db': { level: 'DEBUG' } };
      assert.throws(() => dictConfig({ version: 1, incremental: true, loggers, handlers: { a: { level: 50 }, aa: {} } }),
        { path: 'handlers.aa', suggestion: 'a' });
      pool.debug('still hidden');
      dictConfig({ version: 1, incremental: true, loggers });
      pool.debug('shown');
      assert.equal(read('a.log'), 'shown\\n');`);
  });

  it('makes custom objects from classes and functions, with references in any order', () => {
    runConfigured(
      `const seen = [];
      class Tee extends core.Handler {
        constructor({ others }) { super(); this.others = others; }
        emit(record) { for (const other of this.others) other.handle(record); }
      }
      class Upper extends core.Formatter { format(record) { return super.format(record).toUpperCase() + this.suffix; } }
      dictConfig({
        version: 1,
        formatters: { up: { '()': 'app.Upper', format: '%(asctime)s %(message)s', datefmt: '%z', '.': { suffix: '!', converter: 'ext://time.gmtime' } } },
        filters: { note: { '()': ({ tag }) => (record) => seen.push(tag + record.msg), tag: '#' } },
        handlers: {
          a: { '()': 'app.Tee', others: ['cfg://handlers.b', 'cfg://handlers[c]'], filters: ['note', () => true] },
          b: file('b.log', { formatter: 'up', '.': { terminator: '|' } }),
          c: { '()': ({ path }) => new handlers.FileHandler(path + '.2'), path: 'cfg://handlers.b.filename' },
        },
        loggers: { '': { handlers: ['a'] } },
      }, { modules: { app: { Tee, Upper } } });
      getLogger().error('hi');
      assert.deepEqual([read('b.log'), read('b.log.2'), seen], ['+0000 HI!|', 'hi\\n', ['#hi']]);`,
      {},
      { env: { TZ: 'Asia/Tokyo' } },
    );
  });

  it('uses dictConfigClass, its prefixes and its hooks, and an importer', () => {
    runConfigured(
      `import { createRequire } from 'node:module';
      const made = [];
      config.configSettings.dictConfigClass = class extends config.DictConfigurator {
        constructor(settings) { super(settings); this.value_converters.logs = 'logs_convert'; }
        logs_convert(name) { return 'logs/' + name; }
        configure_handler(entry) { made.push(entry.filename); return super.configure_handler(entry); }
      };
      const settings = { version: 1, filters: { f: { '()': './mine.cjs.make' } }, handlers: { a: file('logs://a.log', { filters: ['f'] }) }, root: { handlers: ['a'] } };
      assert.throws(() => dictConfig(settings), /mine.cjs.make" cannot be resolved/);
      dictConfig(settings, { importer: createRequire(import.meta.url) });
      getLogger().error('yes');
      getLogger().error('no');
      assert.deepEqual([made, read('logs/a.log')], [['logs/a.log'], 'yes\\n']);`,
      { 'mine.cjs': "exports.make = () => (record) => record.msg === 'yes';" },
    );
  });
});

describe('handlers that need more than options', () => {
  it.each([
    ['by itself', '', ''],
    ['when the program starts it, as in Python', '', "getHandlerByName('queue').listener.start()"],
    [
      'after a stop and a start',
      '',
      "const { listener } = getHandlerByName('queue'); listener.stop(); listener.start()",
    ],
    [
      'on a queue of its choice',
      "queue: { '()': 'queue.Queue', maxsize: 5 }, listener: 'logging.handlers.QueueListener',",
      "assert.equal(getHandlerByName('queue').queue.maxsize, 5)",
    ],
  ])('a QueueHandler delivers a structured error once, %s', (_, keys, code) => {
    const { stderr } = runConfigured(`dictConfig({
        version: 1,
        formatters: { json: { '()': '@log/core.JsonFormatter' } },
        handlers: {
          queue: { class: 'logging.handlers.QueueHandler', ${keys} handlers: ['json', 'severe'], respect_handler_level: true },
          json: file('a.log', { formatter: 'json' }),
          severe: file('b.log', { level: 'CRITICAL' }),
        },
        root: { handlers: ['queue'] },
      });
      ${code};
      getLogger().error('failed', new TypeError('bad'));
      await until(() => read('a.log'));
      const { message, error } = JSON.parse(read('a.log'));
      assert.deepEqual([message, error.type, error.message, read('b.log')], ['failed', 'TypeError', 'bad', '']);`);
    expect(stderr).toBe('');
  });

  it('leaves alone a listener that starts itself, or that a class under () has made', () => {
    runConfigured(`class Eager extends handlers.QueueListener { constructor(options) { super(options); this.start(); } }
      class Own extends handlers.QueueHandler {
        constructor({ handlers: targets }) {
          super();
          this.listener = new Eager({ queue: this.queue, handlers: targets });
        }
      }
      dictConfig({
        version: 1,
        handlers: {
          a: file('a.log'),
          eager: { class: 'logging.handlers.QueueHandler', listener: Eager, handlers: ['a'] },
          own: { '()': Own, handlers: ['cfg://handlers.a'] },
        },
        root: { handlers: ['eager', 'own'] },
      });
      getLogger().error('hi');
      await core.shutdown();
      assert.equal(read('a.log'), 'hi\\nhi\\n');`);
  });

  it('sends syslog with no NUL under append_nul: false', () => {
    runConfigured(
      `import dgram from 'node:dgram';
      import { once } from 'node:events';
      const server = dgram.createSocket('udp4').bind(0, '127.0.0.1');
      await once(server, 'listening');
      process.env.SYSLOG_PORT = server.address().port;
      loadConfig('l.yaml');
      getLogger().error('hi');
      assert.equal(String((await once(server, 'message'))[0]), '<131>hi');
      server.close();`,
      {
        'l.yaml': `version: 1
handlers:
  syslog:
    class: logging.handlers.SysLogHandler
    address: [127.0.0.1, env://SYSLOG_PORT]
    facility: ext://logging.handlers.SysLogHandler.LOG_LOCAL0
    socktype: ext://socket.SOCK_DGRAM
    append_nul: false
root: {handlers: [syslog]}`,
      },
    );
  });

  it('sets up every filter, formatter and handler of ours from a file', () => {
    runConfigured(
      `const used = read('l.yaml');
      const abstract = ['Handler', 'BaseRotatingHandler', 'NetworkHandler'];
      for (const name of Object.keys({ ...core, ...handlers }).filter((name) => /^(?:[A-Z]\\w*)?(?:Filter|Formatter|Handler)$/.test(name))) {
        assert(abstract.includes(name) || used.includes('.' + name), name + ' is not in the file');
      }
      loadConfig('l.yaml');
      for (const [name, planned] of Object.entries(checkConfig('l.yaml').handlers)) {
        assert.equal(getHandlerByName(name).constructor.name, planned.class);
      }
      const log = getLogger('app');
      core.withContext({ id: 1 }, () => log.debug('never written'));
      core.withContext({ id: 2 }, () => {
        log.debug('card 1234-5678', { password: 'p' });
        log.error('failed');
      });
      const lines = read('json.log').trim().split('\\n').map((line) => JSON.parse(line));
      assert.deepEqual(lines.map(({ msg, password }) => [msg, password]), [['card [REDACTED]', '[REDACTED]'], ['failed', undefined]]);`,
      {
        'l.yaml': `version: 1
filters:
  subtree: {(): logging.Filter, name: app}
  names: {(): '@log/core.NameFilter', allow: [app], deny: [app.noisy]}
  redact: {(): '@log/core.RedactFilter', keys: [password], patterns: ['\\d{4}-\\d{4}']}
  limit: {class: '@log/core.RateLimitFilter', limit: '100', perMs: 1000}
  sample: {(): '@log/core.SampleFilter', rate: 'env://LOG_TEST_UNSET|1', by: id}
formatters:
  text: {class: logging.Formatter, format: '{message}', style: '{', appendFields: no}
  json: {class: '@log/core.JsonFormatter', preset: pino}
  pretty: {(): '@log/core.PrettyFormatter', color: no}
  batch: {(): logging.BufferingFormatter, linefmt: cfg://formatters.text}
handlers:
  crossed: {class: '@log/handlers.FingersCrossedHandler', target: json, triggerLevel: error, capacity: 10}
  json: {class: logging.FileHandler, filename: json.log, formatter: json}
  stream: {class: logging.StreamHandler, formatter: pretty}
  nothing: {class: logging.NullHandler}
  watched: {class: logging.handlers.WatchedFileHandler, filename: w.log}
  size: {class: logging.handlers.RotatingFileHandler, filename: r.log, maxBytes: 10 * 1024, backupCount: '2', compress: yes}
  time: {class: logging.handlers.TimedRotatingFileHandler, filename: t.log, when: midnight, atTime: 12:30}
  tcp: {class: logging.handlers.SocketHandler, host: 127.0.0.1, port: ext://logging.handlers.DEFAULT_TCP_LOGGING_PORT}
  udp: {class: logging.handlers.DatagramHandler, host: 127.0.0.1, port: '9021'}
  syslog: {class: logging.handlers.SysLogHandler, facility: local0, socktype: ext://socket.SOCK_STREAM}
  mail: {class: logging.handlers.SMTPHandler, mailhost: [127.0.0.1, 25], fromaddr: a@example.org, toaddrs: [b@example.org], subject: 500, secure: []}
  http: {class: logging.handlers.HTTPHandler, host: '127.0.0.1:80', url: /log, method: POST}
  elastic: {class: '@log/handlers.ElasticsearchHandler', url: 'http://127.0.0.1:9200', index: logs, credentials: [ann, p]}
  otlp: {class: '@log/handlers.OTLPHandler', url: 'http://127.0.0.1:4318/v1/logs', resource: {service.name: shop}}
  events: {class: logging.handlers.NTEventLogHandler, appname: shop}
  buffering: {class: logging.handlers.BufferingHandler, capacity: 5}
  memory: {class: logging.handlers.MemoryHandler, capacity: 5, flushLevel: WARNING, target: cfg://handlers.stream}
  queue: {class: logging.handlers.QueueHandler, handlers: [stream]}
loggers:
  app: {level: DEBUG, handlers: [crossed], filters: [subtree, names, limit, sample], inheritedFilters: [redact]}`,
      },
    );
  });
});

describe('watch', () => {
  const WRITE = `const text = (level, more = '') => \`version: 1
handlers:
  file: {class: logging.FileHandler, filename: a.log, mode: w, bufferSize: 512}
  queue: {class: logging.handlers.QueueHandler, handlers: [file]}
root: {level: \${level}, handlers: [queue]}
\${more}\`;`;

  it('follows a write, a rename and a swapped symlink, and loses or doubles no record', () => {
    const { stderr } = runConfigured(`${WRITE}
      const publish = (level) => {
        fs.mkdirSync('v' + level);
        fs.writeFileSync('v' + level + '/l.yaml', text(level, 'disable_existing_loggers: true'));
        fs.symlinkSync('v' + level, '..next');
        fs.renameSync('..next', '..data');
      };
      publish(1);
      fs.symlinkSync('..data/l.yaml', 'l.yaml');
      loadConfig('l.yaml', { watch: true });
      let count = 0;
      const timer = setInterval(() => getLogger('made.later').error(String(count++)), 1);
      const edits = [publish, publish, (level) => fs.writeFileSync('l.yaml', text(level)), (level) => {
        fs.writeFileSync('l.tmp', text(level));
        fs.renameSync('l.tmp', 'l.yaml');
      }];
      for (const [index, edit] of edits.entries()) {
        edit(index + 2);
        await until(() => getLogger().level === index + 2);
      }
      clearInterval(timer);
      await core.shutdown();
      assert.deepEqual(read('a.log').trim().split('\\n'), Array.from({ length: count }, (_, index) => String(index)));`);
    expect(stderr).toBe('');
  });

  it('keeps the old configuration through a broken edit and a deletion, forgets a deleted logger, and stops on close', () => {
    runConfigured(`${WRITE}
      let notices = '';
      process.stderr.write = (chunk) => Boolean((notices += chunk));
      fs.writeFileSync('l.yaml', text('INFO', 'loggers: {app: {level: DEBUG, propagate: no, handlers: [file]}}'));
      fs.writeFileSync('other.json', '{"version": 1}');
      const loaded = loadConfig('l.yaml', { watch: true });
      const app = getLogger('app');
      fs.writeFileSync('l.yaml', text('LOUD'));
      await until(() => /old configuration stays: l.yaml:5: root.level/.test(notices));
      fs.rmSync('l.yaml');
      await until(() => /ENOENT/.test(notices));
      assert.deepEqual([getLogger().level, app.level], [20, 10]);
      fs.writeFileSync('l.yaml', text('ERROR'));
      await until(() => getLogger().level === 40);
      assert.deepEqual([app.level, app.propagate, app.handlers], [0, true, []]);

      loaded.close();
      loadConfig('other.json', { watch: true });
      fs.writeFileSync('l.yaml', text('DEBUG'));
      for (const level of [1, 2]) {
        fs.writeFileSync('other.json', JSON.stringify({ version: 1, loggers: { other: { level } } }));
        await until(() => getLogger('other').level === level);
      }
      assert.equal(getLogger().level, 40);`);
  });
});
