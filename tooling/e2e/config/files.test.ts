import { createRequire } from 'node:module';
import { join } from 'node:path';
import { checkConfig } from '@log/config';
import { makeLogRecord } from '@log/core';
import { FileHandler } from '@log/handlers';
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

it('reads no INI arguments of an unknown class, and does not cover a typo in our own names', () => {
  const ini = (
    type,
  ) => `[loggers]\nkeys=root\n[handlers]\nkeys=h\n[formatters]\nkeys=\n[logger_root]\nhandlers=h
[handler_h]\nclass=${type}\nargs=(my.client(),)`;
  const options = { unknownClasses: 'fallback' };
  expect(check('l.ini', ini('my.Handler'), options).warnings).toHaveLength(1);
  expect(() => check('l.ini', ini('logging.FileHandlr'), options)).toThrow('Did you mean');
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

it("warns of a placeholder in a logger's name", () => {
  expect(check('l.yaml', 'version: 1\nloggers:\n  app_{{ name }}: {level: INFO}').warnings).toEqual([
    expect.stringMatching(/:3: .*\{\{ name \}\} is not filled in/),
  ]);
});

it('names the key in a larger file that has a version 1 of its own', () => {
  const { warnings } = check('a.yaml', 'version: 1\nlog: {version: 1, root: {level: INFO}}');
  expect(warnings[0]).toContain('--key log');
});

it.each([
  ['{"version": 1,\n"root":\n', /:3: invalid JSON: unexpected end of the file/],
  ['{"version": 1, // a\n"root": {}, // b', /:2: invalid JSON: unexpected end of the file/],
  ['{"version": 1,\n"a": "C:\\logs"}', /:2: invalid JSON: .*write a backslash as/],
  ['{"version": 1, # "a\n/* #\n*/ "a": "#//", // #"\n"root": {"level": "LOUD"},}', /:4: root.level/],
])('names the line and cause in the JSON %j', (content, message) => {
  expect(() => check('l.json', content)).toThrow(message);
});

it.each([
  ['cp950', '日誌'],
  ['cp932', '日誌'],
  ['cp936', '日志'],
  ['cp949', '로그'],
  ['cp1252', '€“é”'],
  ['koi8_r', 'журнал'],
  ['iso8859-2', 'žurnál'],
  ['latin_1', 'é\x80'],
  ['ascii', 'log'],
  ['U8', '日誌'],
  ['utf_8_sig', '日誌'],
  ['UTF16', '日誌'],
  ['utf-16-le', '日誌'],
])('reads what a handler has written as %s', (encoding, name) => {
  const filename = join(folderWith({}), 'l.json');
  const handler = new FileHandler({ filename, encoding, formatter: { format: ({ msg }) => msg } });
  handler.handle(makeLogRecord({ msg: JSON.stringify({ version: 1, loggers: { [name]: {} } }) }));
  handler.close();
  expect(Object.keys(checkConfig(filename, { encoding }).loggers)).toEqual(['root', name]);
});

it('names an encoding that is not known', () => {
  expect(() => check('l.yaml', 'version: 1', { encoding: 'cp9' })).toThrow(/`encoding`.*"cp9"/);
});

it('takes a module that lacks one of its own imports for an error, not for an unknown class', () => {
  const folder = folderWith({ 'broken.cjs': "require('./gone.cjs');" });
  const options = { importer: createRequire(join(folder, 'main.cjs')), unknownClasses: 'fallback' };
  const naming = (name) => checkConfig({ version: 1, filters: { f: { '()': name } } }, options);
  expect(() => naming('./broken.cjs.Mine')).toThrow(/importing ".\/broken.cjs" failed: .*gone.cjs/);
  expect(naming('./absent.cjs.Mine').warnings).toEqual([expect.stringContaining('is unknown')]);
});

it('quotes no password in a syntax error, and bounds a rule', () => {
  expect(() => check('l.json', '{"version": 1 "pass": "hunter2"}')).toThrow(/invalid JSON(?!.*hunter2)/);
  const levelRules = [{ level: 10, where: { id: 'x'.repeat(70_000) } }];
  expect(() => checkConfig({ version: 1, levelRules })).toThrow('limit of 64 kB');
});
