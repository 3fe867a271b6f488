import { join } from 'node:path';
import { checkConfig } from '@log/config';
import { Handler } from '@log/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { folderWith } from '../../support/config.ts';

const check = (name, content, options?) => checkConfig(join(folderWith({ [name]: content }), name), options);
afterEach(() => vi.unstubAllEnvs());

describe('TOML', () => {
  const TOML = `version = 1 # [not] a "table"
note = """
[root]
level = "x" \\"""
""""
[handlers.file]
class = "logging.handlers.TimedRotatingFileHandler"
filename = 'é.log'
atTime = 03:30:00
[[levelRules]]
level = "DEBUG"
[[levelRules]]
level = "INFO"
where = { tenant = ["a", 7], 'x.y' = true }
[loggers]
"app.db" = { level = "DEBUG", handlers = [
  "file", # ]
] }
`;
  const plan = (content) => ({ ...check('l.toml', content), warnings: [] });

  it('is read, with a time as text', () => {
    expect(plan(TOML)).toMatchObject({
      loggers: { 'app.db': { level: 10, handlers: ['file'] } },
      handlers: { file: { options: { filename: 'é.log', atTime: '03:30:00' } } },
      levelRules: [{ level: 10 }, { level: 20, where: { tenant: ['a', '7'], 'x.y': ['true'] } }],
    });
  });

  it.each([
    ['a BOM and CRLF', `\ufeff${TOML.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${TOML}`, 'utf16le')],
    ['other letter case', TOML.replace('[handlers.file]', '[Handlers.file]').replace('filename', 'FileName')],
  ])('reads the same with %s', (_, content) => expect(plan(content)).toEqual(plan(TOML)));

  it.each([
    [TOML.replace('"INFO"', '"INFOO"'), /l.toml:13: levelRules.1.level: "INFOO" is not a level/],
    [TOML.replace('atTime', 'atTim'), /l.toml:9: handlers.file.atTim: .*"atTime"/],
    [TOML.replace('"DEBUG", h', '"DEBG", h'), /l.toml:16: loggers.app.db.level/],
    ['version = 1\nincremental = True', /l.toml:2: invalid TOML: .*lower case/],
    ['version = 1\npassword = hunter2', /l.toml:2: invalid TOML: (?!.*hunter2).*in quotes$/],
    [`a = ${'['.repeat(100_000)}`, /limit of 64/],
    [`${'a.'.repeat(100_000)}a = 1`, /limit of 64/],
  ])('names the line and cause of error %#', (content, message) => {
    expect(() => check('l.toml', content)).toThrow(message);
  });

  it('warns of a logger name that the dots have split', () => {
    expect(check('l.toml', 'version = 1\n[loggers.app.db]\nlevel = 10').warnings[0]).toMatch(
      /:2: .*"app.db" in quotes/,
    );
  });

  it("leaves Python's INI in a .toml file to the INI reader", () => {
    const ini =
      '[loggers]\nkeys = root\n[handlers]\nkeys =\n[formatters]\nkeys =\n[logger_root]\nlevel = INFO';
    expect(check('l.toml', ini).loggers.root.level).toBe(20);
    expect(check('l.toml', `version = 1\nroot.level = 10\nold = '''\n${ini}'''`).loggers.root.level).toBe(10);
  });

  it('reads pyproject.toml at [tool.logging]', () => {
    const project = '[project]\nversion = "1.0"\n[tool.logging]\nversion = 1\nroot.level = "DEBUG"';
    expect(check('pyproject.toml', project).loggers.root.level).toBe(10);
    expect(() => check('pyproject.toml', '[project]\nname = "a"')).toThrow('no key "tool.logging"');
  });
});

describe('key', () => {
  const LARGE = 'db: !secret password\nlog:\n  setup:\n    version: 1\n    root:\n      level: INFO\n';

  it('takes the configuration from a larger file, whatever the rest holds', () => {
    expect(check('a.yaml', LARGE, { key: 'log.setup' })).toMatchObject({
      loggers: { root: { level: 20 } },
      warnings: [],
    });
    expect(check('a.json', '{"a.b":{"version":1}}', { key: 'a.b' }).warnings).toEqual([]);
    expect(() => check('a.yaml', LARGE.replace('INFO', 'LOUD'), { key: 'log.setup' })).toThrow('a.yaml:6:');
  });

  it.each([undefined, 'log.stup'])('is named by the error for the key %s', (key) => {
    expect(() => check('a.yaml', LARGE, { key })).toThrow('--key log.setup');
  });
});

describe('overrides', () => {
  const FILE = `version: 1
handlers:
  console: {class: logging.StreamHandler, level: INFO}
  ship: {class: missing.Handler, token: !env TOKEN}
root: {level: INFO, handlers: [console, ship]}
overrides:
  node:
    handlers: {ship: null}
    root: {handlers: [console]}
  dev:
    Root: {level: DEBUG}
    handlers: {console: {level: null}}
  broken:
    root:
      level: LOUD
`;

  it('merges node always, and a profile from the option or LOG_PROFILE', () => {
    const plain = check('l.yaml', FILE);
    expect([plain.loggers.root, Object.keys(plain.handlers), plain.warnings]).toEqual([
      { level: 20, propagate: true, handlers: ['console'] },
      ['console'],
      [],
    ]);
    vi.stubEnv('LOG_PROFILE', 'dev');
    expect(check('l.yaml', FILE)).toMatchObject({
      loggers: { root: { level: 10 } },
      handlers: { console: { level: 0 } },
    });
    expect(check('l.yaml', FILE, { profile: 'node' }).loggers.root.level).toBe(20);
    expect(checkConfig({ version: 1 }).warnings).toEqual([]);
  });

  it('gives the line in the override, and lists the profiles', () => {
    expect(() => check('l.yaml', FILE, { profile: 'broken' })).toThrow('l.yaml:15: root.level');
    expect(() => check('l.yaml', FILE, { profile: 'prod' })).toThrow('the profiles are dev, broken');
  });

  const overridden = (base, node) => checkConfig({ version: 1, ...base, overrides: { node } });
  const handlers = { console: { class: 'logging.StreamHandler' } };
  const rootIn = (spelling, entry) =>
    spelling === null ? { root: entry } : { loggers: { [spelling]: entry } };

  it.each([
    ['', null],
    ['root', null],
    [null, ''],
    ['', 'root'],
  ])(
    'merges the root, whether it is the logger %j in the file and %j in the part or not',
    (inFile, inPart) => {
      const base = { handlers, ...rootIn(inFile, { level: 20, handlers: ['console'] }) };
      expect(overridden(base, rootIn(inPart, { level: 10 })).loggers.root).toMatchObject({
        level: 10,
        handlers: ['console'],
      });
    },
  );

  it('takes fmt and format for one key', () => {
    const base = {
      formatters: { f: { '()': 'uvicorn.logging.DefaultFormatter', fmt: '%(name)s' } },
      handlers: { console: { ...handlers.console, formatter: 'f' } },
    };
    const plan = overridden(base, { formatters: { f: { format: '%(message)s!' } } });
    expect(plan.handlers.console.formatter.fmt).toBe('%(message)s!');
  });

  it('says that an override has removed what a list still names', () => {
    const base = { handlers, root: { handlers: ['console'] } };
    expect(() => overridden(base, { handlers: { console: null } })).toThrow(
      /root.handlers: .*"console".* overrides.node removes it/,
    );
  });

  it.each(['root', 'filters', 'nodejs', 'Node.js'])(
    'warns that a part called %s is only a profile',
    (name) => {
      expect(checkConfig({ version: 1, overrides: { [name]: { a: {} } } }).warnings).toEqual([
        expect.stringContaining('under "node"'),
      ]);
    },
  );

  it('removes an entry by false in TOML, and leaves the caller’s object as it is', () => {
    const toml = 'version = 1\nhandlers.a.class = "x.Y"\n[overrides.node]\nhandlers.a = false';
    expect(check('l.toml', toml).handlers).toEqual({});
    const config = { version: 1, root: { level: 10 }, overrides: { node: { root: { level: 20 } } } };
    expect([checkConfig(config).loggers.root.level, config.root.level]).toEqual([20, 10]);
  });
});

it.each([
  ['info,app.db=debug', 20],
  ['app.db=DEBUG', 40],
  [' root=warning , app.db = 10,', 30],
])('takes LOG_LEVEL=%s on the root', (text, level) => {
  vi.stubEnv('LOG_LEVEL', text);
  const { loggers } = checkConfig({ version: 1, root: { level: 'env://LOG_LEVEL|ERROR' } });
  expect([loggers.root.level, loggers['app.db'].level]).toEqual([level, 10]);
});

it("takes the root's level from anywhere in the default list", () => {
  vi.stubEnv('LOG_LEVEL', 'b=debug');
  expect(
    checkConfig({ version: 1, root: { level: 'env://LOG_LEVEL|a=info,error' } }).loggers.root.level,
  ).toBe(40);
});

it('says that only the root takes a list of levels', () => {
  const loggers = { app: { level: 'info,app.db=debug' } };
  expect(() => checkConfig({ version: 1, loggers })).toThrow("only the root's level can be a list");
});

it.each(['info app=debug', 'info;app=debug', 'app.*=debug'])(
  'warns of the logger that %j would make',
  (level) => {
    expect(checkConfig({ version: 1, root: { level } }).warnings).toEqual([
      expect.stringContaining('commas'),
    ]);
  },
);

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

  it('do not have their INI arguments read, and do not cover a typo in our own names', () => {
    const ini = (
      type,
    ) => `[loggers]\nkeys=root\n[handlers]\nkeys=h\n[formatters]\nkeys=\n[logger_root]\nhandlers=h
[handler_h]\nclass=${type}\nargs=(my.client(),)`;
    const options = { unknownClasses: 'fallback' };
    expect(check('l.ini', ini('my.Handler'), options).warnings).toHaveLength(1);
    expect(() => check('l.ini', ini('logging.FileHandlr'), options)).toThrow('Did you mean');
  });
});

it.each([
  ['l.yaml', '```yaml\nversion: 1\n```\n', /:1: .*code fence/],
  ['l.json', '\n```json\n{"version": 1}\n```\n', /:2: .*code fence/],
  [
    'l.yaml',
    'version: 1\nloggers:\n  {{ name }}:\n    level: INFO\n',
    /:3: .*\{\{ name \}\} was never filled/,
  ],
  ['l.yaml', 'version: 1\nloggers:\n  {{ name }}.db:\n    level: INFO\n', /:3: .*never filled/],
  ['l.yaml', 'version: 1\n{% if debug %}\nroot: {level: 10}\n{% endif %}\n', /:2: .*never filled/],
  ['l.toml', 'version = 1\nroot.level = {{ level }}', /:2: .*never filled/],
])('names the cause in %s: %j', (name, content, message) => {
  expect(() => check(name, content)).toThrow(message);
});

it('warns of a placeholder or a comment in a file name', () => {
  const yaml =
    'version: 1\nhandlers:\n  f:\n    class: logging.FileHandler\n    filename: ${run.dir}/job.log';
  expect(check('l.yaml', yaml).warnings).toEqual([
    expect.stringMatching(/:5: .*\$\{run.dir\} is not filled in/),
  ]);
  const ini = `[DEFAULT]\nlog = a.log  # checked\n[loggers]\nkeys=root\n[handlers]\nkeys=h\n[formatters]\nkeys=
[logger_root]\nhandlers=h\n[handler_h]\nclass=FileHandler\nargs=('%(log)s',)`;
  expect(check('l.ini', ini).warnings).toEqual([
    expect.stringContaining('the comment is part of the file name'),
  ]);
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

it("warns of a placeholder in a logger's name", () => {
  expect(check('l.yaml', 'version: 1\nloggers:\n  app_{{ name }}: {level: INFO}').warnings).toEqual([
    expect.stringMatching(/:3: .*\{\{ name \}\} is not filled in/),
  ]);
});

it('names the key in a larger file that has a version 1 of its own', () => {
  const { warnings } = check('a.yaml', 'version: 1\nlog: {version: 1, root: {level: INFO}}');
  expect(warnings[0]).toContain('--key log');
});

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

it('quotes no password in a syntax error, and bounds a rule', () => {
  expect(() => check('l.json', '{"version": 1 "pass": "hunter2"}')).toThrow(/invalid JSON(?!.*hunter2)/);
  const levelRules = [{ level: 10, where: { id: 'x'.repeat(70_000) } }];
  expect(() => checkConfig({ version: 1, levelRules })).toThrow('limit of 64 kB');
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
