// Configurations that would lose lines if they were read as Python reads them.
import { join } from 'node:path';
import { checkConfig } from '@log/config';
import { describe, expect, it } from 'vitest';
import { folderWith, runConfigured } from '../../support/config.ts';

const check = (name, text) => checkConfig(join(folderWith({ [name]: text }), name));
const yaml = (text) => check('l.yaml', `version: 1\n${text}`);
const ini = (logger, handler = '') =>
  check(
    'l.ini',
    `[loggers]\nkeys=root,db\n[handlers]\nkeys=h\n[formatters]\nkeys=\n[logger_root]\nhandlers=h\n[logger_db]\n${logger}\n[handler_h]\nclass=StreamHandler\n${handler}`,
  );

describe('existing loggers', () => {
  const INI = '[loggers]\nkeys=root\n[handlers]\nkeys=\n[formatters]\nkeys=\n[logger_root]\nlevel=INFO';

  it.each([
    ['dictConfig({ version: 1 })', false],
    ["dictConfig({ version: 1, disable_existing_loggers: 'false' })", false],
    ["dictConfig({ version: 1, disable_existing_loggers: 'No' })", false],
    ["fileConfig('l.ini')", false],
    ["fileConfig('l.ini', { disable_existing_loggers: 'false' })", false],
    ['new config.DictConfigurator({ version: 1 }).configure()', false],
    ['dictConfig({ version: 1, disable_existing_loggers: true })', true],
    ["fileConfig('l.ini', { disable_existing_loggers: true })", true],
  ])('after %s are disabled: %s', (call, isDisabled) => {
    const { stderr } = runConfigured(`const log = getLogger('old'); ${call}; log.critical('down');`, {
      'l.ini': INI,
    });
    expect(stderr).toBe(isDisabled ? '' : 'down\n');
  });

  it('are not disabled by text that is neither true nor false', () => {
    expect(() => yaml('disable_existing_loggers: False,')).toThrow(/:2: .*expected true or false/);
  });
});

it("replaces a top-level call's handler, also at a reload", () => {
  const { stdout, stderr } = runConfigured(`
    const load = (more) => {
      fs.writeFileSync('l.json', JSON.stringify({ version: 1, ...more }));
      loadConfig('l.json');
    };
    load({});
    core.warning('one');
    load({ handlers: { h: { class: 'logging.StreamHandler', stream: 'ext://sys.stdout' } }, root: { handlers: ['h'] } });
    core.warning('two');`);
  expect([stderr, stdout]).toEqual(['WARNING:root:one\n', 'two\n']);
});

it('takes "false" as false for incremental and respect_handler_level', () => {
  const queue = "q: {class: logging.handlers.QueueHandler, respect_handler_level: 'false'}";
  expect(yaml(`incremental: 'false'\nhandlers: {${queue}}`)).toMatchObject({
    handlers: { q: { listener: { respect_handler_level: false } } },
    warnings: [],
  });
});

describe('a misspelt key', () => {
  it.each([
    ['roto: {level: INFO}', 'roto', 'root'],
    ['loger: {app: {level: INFO}}', 'loger', 'loggers'],
    ['handler: {h: {class: logging.NullHandler}}', 'handler', 'handlers'],
    ['extend: base.yaml', 'extend', 'extends'],
    ['override: {node: {}}', 'override', 'overrides'],
    ['level_rules: [{level: DEBUG}]', 'level_rules', 'levelRules'],
    ['incrmental: true', 'incrmental', 'incremental'],
    ['root: {levle: info}', 'root.levle', 'level'],
    ['root: {lvl: 10}', 'root.lvl', 'level'],
    ['loggers: {app: {Handler: console}}', 'loggers.app.Handler', 'handlers'],
    ['loggers: {app: {hanlders: [console]}}', 'loggers.app.hanlders', 'handlers'],
    ['overrides: {node: {root: {levle: DEBUG}}}\nroot: {level: INFO}', 'root.levle', 'level'],
    ['handlers: {h: {levle: DEBUG}}\nincremental: true', 'handlers.h.levle', 'level'],
  ])('is refused in %s', (text, path, suggestion) => {
    expect(() => yaml(text)).toThrow(expect.objectContaining({ line: 2, path, suggestion }));
  });

  it.each([
    ['qualname=db\nlevle=DEBUG', '', 11, 'level'],
    ['qualname=db\nhandler=h', '', 11, 'handlers'],
    ['qualname=db', 'arg=(sys.stdout,)', 13, 'args'],
  ])("is refused in Python's INI: %j %s", (logger, handler, line, suggestion) => {
    expect(() => ini(logger, handler)).toThrow(expect.objectContaining({ line, suggestion }));
  });

  it('is refused if it lacks the space after its colon', () => {
    expect(() => yaml('root: {level:DEBUG}')).toThrow(/put a space after the colon/);
  });

  it('is refused after any number of warnings', () => {
    const noise = Array.from({ length: 200 }, (_, i) => `other${i}: 1\n`).join('');
    expect(() => yaml(`${noise}roto: {level: INFO}`)).toThrow(/Did you mean "root"/);
  });

  it.each([
    'loggers: {app: {propogate: no}}',
    'loggers: {app: {label: billing}}',
    'root: {_level: DEBUG}',
    'root: {handler: []}',
    'disable_existing_logger: true',
    'host: example.com',
    'tool: {ruff: {fix: true}}',
    'log: {app: {level: INFO}}',
    'handlers_old: {h: {class: logging.NullHandler}}',
    'loggers: {app: {extra: {team: billing}}}',
  ])('only warns in %s', (text) => expect(yaml(text).warnings).toHaveLength(1));
});

describe("a logger's name", () => {
  it.each([
    [
      () => check('l.toml', 'version = 1\n[loggers.app.db]\nlevel = "DEBUG"'),
      /:2: .*write \[loggers."app.db"\]/,
    ],
    [() => check('l.toml', 'version = 1\n[loggers.a.b.c]\nhandlers = []'), /write \[loggers."a.b.c"\]/],
    [
      () => yaml('loggers: {app: {level: INFO, db: {level: DEBUG}}}'),
      /write "app.db" directly under "loggers"/,
    ],
    [() => yaml('root: {loggers: {app: {level: DEBUG}}}'), /write "app" directly under "loggers"/],
    [() => ini('qualname = "app.db"'), /:10: .*write app.db without them/],
    [() => ini("qualname = 'app.db'"), /write app.db without them/],
    [() => check('l.ini', 'version=1\n[loggers."app.db"]\nlevel=DEBUG'), /write app.db without them/],
    [() => ini('qualname = ROOT'), /:10: .*Did you mean "root"/],
    [() => yaml('loggers: {Root: {level: INFO}}'), /:2: loggers.Root: .*Did you mean "root"/],
    [() => yaml('levelRules: [{logger: Root, level: DEBUG}]'), /Did you mean "root"/],
  ])('is refused with the right form: %#', (load, message) => expect(load).toThrow(message));
});

it('says how to declare an unknown level, and that works', () => {
  expect(() => yaml('root: {level: REPRO}')).toThrow(
    /DEBUG.*levels: { REPRO: 15 }.*addLevelName\(15, 'REPRO'\)/,
  );
  expect(yaml('levels: { REPRO: 15 }\nroot: {level: REPRO}').loggers.root.level).toBe(15);
});

describe('maxLevel', () => {
  it('holds for any class or factory, and follows a reload', () => {
    runConfigured(`
      const seen = [];
      class Plain extends core.Handler {
        constructor({ tag }) { super(); this.tag = tag; }
        emit({ levelno }) { seen.push(this.tag + levelno); }
      }
      class Own extends Plain {
        static optionSpecs = { tag: { type: 'string' }, maxLevel: { type: 'string' } };
        constructor(options) { super({ tag: options.maxLevel }); }
      }
      const load = (maxLevel) => {
        dictConfig({
          version: 1,
          handlers: {
            a: file('a.log', { maxLevel }),
            b: { class: Plain, tag: 'b', maxLevel },
            c: { '()': () => new Plain({ tag: 'c' }), maxLevel },
            d: { class: Own, maxLevel: 'own' },
          },
          root: { handlers: ['a', 'b', 'c', 'd'] },
        });
        for (const level of [30, 40, 50]) getLogger().log(level, level);
        return seen.splice(0).join(' ');
      };
      assert.equal(load('warning'), 'b30 c30 own30 own40 own50');
      assert.equal(load(40), 'b30 c30 own30 b40 c40 own40 own50');
      assert.equal(load(undefined), 'b30 c30 own30 b40 c40 own40 b50 c50 own50');
      assert.equal(read('a.log').replaceAll('\\n', ' '), '30 30 40 30 40 50 ');`);
  });

  it("is a key in Python's INI", () => {
    expect(ini('qualname=db', 'maxLevel = info')).toMatchObject({
      handlers: { h: { maxLevel: 20 } },
      warnings: [],
    });
  });

  it('is refused below the level, unless the handler is turned off', () => {
    const handler = (level) =>
      yaml(`handlers: {h: {class: logging.NullHandler, level: ${level}, maxLevel: INFO}}`);
    expect(() => handler('ERROR')).toThrow(
      /handlers.h.maxLevel: no record would pass, since the handler's level is ERROR/,
    );
    expect(handler('silent').handlers.h.maxLevel).toBe(20);
  });
});
