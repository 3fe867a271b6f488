import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigError, checkConfig } from '@log/config';
import { loggerTree } from '@log/core';
import { describe, expect, it, vi } from 'vitest';
import { folderWith } from '../../support/config.ts';

const check = (name, content, options) => checkConfig(join(folderWith({ [name]: content }), name), options);

function refusalOf(name, content) {
  try {
    check(name, content);
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.file).toMatch(new RegExp(`${name}$`));
    return error;
  }
  expect.fail('it loaded');
}

const FILES = {
  'l.yaml': `version: 1
formatters:
  plain:
    format: 'é %(message)s'
handlers:
  file:
    class: logging.handlers.RotatingFileHandler
    filename: app.log
    maxBytes: 1024
    backupCount: 3
    formatter: plain
loggers:
  app.db:
    level: DEBUG
    propagate: no
    handlers: [file]
`,
  'l.json': `{"version": 1,
"formatters": {"plain": {"format": "é %(message)s"}},
"handlers": {"file": {"class": "logging.handlers.RotatingFileHandler", "filename": "app.log",
  "maxBytes": 1024, "backupCount": 3, "formatter": "plain"}},
"loggers": {"app.db": {"level": "DEBUG", "propagate": false, "handlers": ["file"]}}}
`,
  'l.conf': `[loggers]
keys=root,db
[handlers]
keys=file
[formatters]
keys=plain
[logger_root]
handlers=
[logger_db]
qualname=app.db
level=DEBUG
propagate=0
handlers=file
[handler_file]
class=handlers.RotatingFileHandler
args=('app.log',)
kwargs={'maxBytes': 1024, 'backupCount': 3}
formatter=plain
[formatter_plain]
format=é %(message)s
`,
  'l.ini': `version=1
[formatters.plain]
format=é %(message)s
[handlers.file]
class=logging.handlers.RotatingFileHandler
filename=app.log
maxBytes=1024
backupCount=3
formatter=plain
[loggers.app.db]
level=DEBUG
propagate=no
handlers[]=file
`,
};
const PLAN = {
  loggers: {
    root: { level: 30, propagate: true, handlers: [] },
    'app.db': { level: 10, propagate: false, handlers: ['file'] },
  },
  handlers: {
    file: {
      class: 'RotatingFileHandler',
      level: 0,
      options: { filename: 'app.log', maxBytes: 1024, backupCount: 3 },
      formatter: expect.objectContaining({ fmt: 'é %(message)s' }),
    },
  },
  warnings: [],
};
const KEYWORDS =
  /version|formatters?|format|handlers?|loggers?|logger_\w+|handler_file|level|propagate|maxBytes|keys|qualname|class/g;
const WAYS_TO_SAVE = {
  plainly: (text) => text,
  'with a BOM': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'as UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'as big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'with comments, blank lines and trailing spaces': (text) =>
    `# logging\n\n${text.replaceAll('\n', '  \n\n# note\n')}`,
  'in another letter case': (text) =>
    text.replace(KEYWORDS, (word) => word.toUpperCase()).replace('DEBUG', 'debug'),
  'with numbers in quotes': (text) => text.replace('1024', '"1024"'),
};

describe.each(Object.entries(FILES))('%s', (name, text) => {
  it.each(Object.entries(WAYS_TO_SAVE))('gives the same plan when saved %s', (_, save) => {
    expect(check(name, save(text))).toEqual(PLAN);
  });

  it('is known by its text under another name', () => {
    expect(check('logging.cfg', text)).toEqual(PLAN);
  });

  it.each([
    ['latin-1', Buffer.from(text, 'latin1'), text.slice(0, text.indexOf('é')).split('\n').length],
    ['utf_16_be', Buffer.from(text, 'utf16le').swap16(), 1],
  ])('asks for `encoding` when saved as %s with no BOM, and reads it when told', (encoding, bytes, line) => {
    expect(refusalOf(name, bytes)).toMatchObject({ line, message: expect.stringContaining('`encoding`') });
    expect(check(name, bytes, { encoding })).toEqual(PLAN);
  });

  it.each([
    ['maxBytes', 'maxByte', 'handlers.file.maxByte', 'maxBytes'],
    ['DEBUG', 'DEBG', 'loggers.app.db.level', 'DEBUG'],
    ['1024', '-1', 'handlers.file.maxBytes', undefined],
    ['1024', '"big"', 'handlers.file.maxBytes', undefined],
    [
      'RotatingFileHandler',
      'RotatingFileHandlr',
      'handlers.file.class',
      expect.stringMatching(/handlers.RotatingFileHandler$/),
    ],
    ['%(message)s', '%(message)', 'formatters.plain.format', undefined],
  ])('gives the line, the key and the nearest name when %s is %s', (right, wrong, path, suggestion) => {
    const line = text.split('\n').findIndex((each) => each.includes(right)) + 1;
    const error = refusalOf(name, text.replace(right, wrong));
    expect(error).toMatchObject({ line, path, suggestion });
    expect(error.message).toContain(`${name}:${line}: ${path}: `);
  });

  it('loads a misspelt logger key with a warning', () => {
    const { loggers, warnings } = check(name, text.replace('propagate', 'propogate'));
    expect(loggers['app.db'].propagate).toBe(true);
    expect(warnings).toEqual([
      expect.stringMatching(/:\d+: loggers.app.db.propogate: ignored.*Did you mean "propagate"/),
    ]);
  });
});

it('opens and changes nothing', () => {
  const folder = folderWith({});
  const tree = loggerTree();
  const filename = join(folder, 'a.log');
  checkConfig({
    version: 1,
    handlers: { a: { class: 'logging.FileHandler', filename } },
    loggers: { x: { handlers: ['a'] } },
  });
  for (const kind of ['filters', 'formatters']) {
    expect(() =>
      checkConfig({ version: 1, [kind]: { a: { '()': 'logging.FileHandler', filename } } }),
    ).toThrow(/is a handler/);
  }
  expect([readdirSync(folder), loggerTree()]).toEqual([['node_modules'], tree]);
});

describe('the dict schema', () => {
  it('warns of a top-level key unless it holds an anchor or is referred to', () => {
    const { warnings } = check(
      'l.yaml',
      'version: 1\nshared: &s {level: INFO}\nlevels: {a: 10}\nfilter:\n  a: *s\nroot: {level: cfg://levels.a}\n',
    );
    expect(warnings).toEqual([expect.stringMatching(/l.yaml:4: filter: ignored.*Did you mean "filters"/)]);
  });

  it.each(['levels', 'levelRules', 'overrides'])('lets a file keep values for cfg:// under %s', (key) => {
    const { loggers, warnings } = check(
      'l.yaml',
      `version: 1\n${key}: {a: INFO}\nroot: {level: cfg://${key}.a}\n`,
    );
    expect([loggers.root.level, warnings]).toEqual([20, []]);
  });

  it.each(['where', 'forMs'])('refuses a level rule whose %s is empty', (key) => {
    const { message } = refusalOf(
      'l.yaml',
      `version: 1\nlevelRules:\n  - level: DEBUG\n    ${key}:\n    # gone\n`,
    );
    expect(message).toMatch(new RegExp(`l.yaml:3: .*"${key}" is empty`));
  });

  it('treats __proto__ as a name like any other', () => {
    const { loggers } = check('l.json', '{"version": 1, "loggers": {"__proto__": {"level": 10}}}');
    expect([Object.keys(loggers), {}.level]).toEqual([['root', '__proto__'], undefined]);
  });
});

describe("Python's INI format", () => {
  const text = FILES['l.conf'];
  const withArgs = (args, type = 'handlers.RotatingFileHandler') =>
    text.replace(/class=.*\nargs=.*\nkwargs=.*/, () => `class=${type}\nargs=${args}`);
  const optionsOf = (...given) => check('l.conf', withArgs(...given)).handlers.file.options;

  it.each(['StreamHandler', 'logging.StreamHandler'])('finds %s', (type) => {
    expect(optionsOf('(sys.stdout,)', type).stream).toBe(process.stdout);
  });

  it('knows the constants that such files use', () => {
    vi.stubEnv('LOG_TEST_DIR', '/logs');
    expect(optionsOf("(os.environ['LOG_TEST_DIR'] + os.sep + 'a.log', 'a') # why").filename).toBe(
      '/logs/a.log',
    );
    expect(
      optionsOf("('/dev/log', handlers.SysLogHandler.facility_names['mail'])", 'handlers.SysLogHandler')
        .facility,
    ).toBe(2);
    expect(optionsOf("('h', 'from', 'to', 'subject', ())", 'handlers.SMTPHandler').credentials).toBeNull();
    expect(optionsOf('(os.devnull,)').filename).toBe('/dev/null');
    expect(optionsOf("('env://LOG_TEST_UNSET|b.log',)").filename).toBe('b.log');
    const args =
      "(('h', handlers.SYSLOG_UDP_PORT),\n  handlers.SysLogHandler.LOG_LOCAL3, handlers.socket.SOCK_STREAM)";
    expect(optionsOf(args, 'logging.handlers.SysLogHandler')).toEqual({
      address: ['h', 514],
      facility: 19,
      socktype: 1,
    });
  });

  it('interpolates lazily, with the file as `here`, whatever its folder is called', () => {
    const content = `[DEFAULT]\nlogs=%(here)s/logs\nunused=%(nothing)s\n[server]\nx=100%\n${withArgs("('%(LOGS)s/100%%.log',)")}`;
    const folder = folderWith({ "50% o'clock\\n/l.conf": content });
    const { filename } = checkConfig(join(folder, "50% o'clock\\n/l.conf")).handlers.file.options;
    expect(filename).toBe(`${folder}/50% o'clock\\n/logs/100%.log`);
  });

  it('warns of an option beside args, and of a section that is not listed', () => {
    const { handlers, warnings } = check(
      'l.conf',
      `${withArgs("('a.log',)\nbackupCount=5")}[logger_extra]\n`,
    );
    expect(handlers.file.options).toEqual({ filename: 'a.log' });
    expect(warnings).toEqual([
      expect.stringMatching(/l.conf:17: handlers.file.backupcount: ignored.*kwargs=\{'backupCount'/),
      expect.stringMatching(/l.conf:21: .*\[logger_extra\] is ignored/),
    ]);
  });

  it.each([
    ["(__import__('os').system('true'),)", /__import__\(…\) is a call/],
    ["(os.getenv('HOME'),)", /os.getenv\(…\) is a call.*os.environ\['NAME'\]/],
    ["('a'.upper(),)", /is a call/],
    ["(f'{x}',)", /f-string/],
    ['(9**9**9**9,)', /out of range/],
    ["('a' * 10**9,)", /takes numbers/],
    ["('a.log', 'a'", /expected "," or "\)"/],
    ["('%(nowhere)s',)", /%\(nowhere\)s" has no value/],
    ["('C:\\Users\\a.log',)", /Windows path/],
    ['(1, 2, 3, 4, 5, 6, 7, 8, 9)', /takes at most \d \(filename, mode/],
  ])('refuses args=%s', (args, message) => {
    const error = refusalOf('l.conf', withArgs(args));
    expect(error).toMatchObject({
      line: 16,
      path: 'handlers.file.args',
      message: expect.stringMatching(message),
    });
    expect(error.problems).toHaveLength(1);
  });

  it.each([
    ['[formatters]\nkeys=plain\n', '', /the section \[formatters\] is missing/],
    [
      '[logger_db]',
      '[logger_bd]',
      /:2: loggers.db: the section \[logger_db\] is missing. Did you mean "logger_bd"/,
    ],
    ['keys=root,db', 'keys=db', /:2: loggers.keys: the list must include root/],
    ['qualname', 'qualnam', /:10: .*needs the key "qualname"/],
    ['propagate=0', 'propagate=maybe', /:12: loggers.app.db.propagate: expected true or false/],
    ['level=DEBUG', 'level=DEBUG\nlevel=INFO', /:12: the key "level" of \[logger_db\] is already on line 11/],
  ])('refuses %j as %j', (right, wrong, message) => {
    expect(refusalOf('l.conf', text.replace(right, wrong)).message).toMatch(message);
  });
});

it('warns when npm-style INI cuts a format at a semicolon', () => {
  const { warnings } = check('l.ini', FILES['l.ini'].replace('%(message)s', '%(name)s; %(message)s'));
  expect(warnings).toEqual([expect.stringMatching(/l.ini:3: formatters.plain.format: the value ends at/)]);
});

it('names a file that is missing or empty', () => {
  expect(() => checkConfig('no-such-file.yaml')).toThrow(/^no-such-file.yaml: ENOENT/);
  expect(refusalOf('l.yaml', '\n# nothing\n').message).toMatch(/is empty/);
});
