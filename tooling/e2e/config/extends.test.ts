import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkConfig } from '@log/config';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { folderWith, runConfigured } from '../../support/config.ts';

const BASE = `version: 1
filters:
  private: {(): '@log/core.RedactFilter', keys: [iban]}
formatters:
  main: {format: '%(levelname)s %(message)s'}
handlers:
  out: {class: logging.StreamHandler, stream: ext://sys.stdout, formatter: main}
loggers:
  db: {level: WARNING, propagate: false, handlers: [out]}
root: {level: INFO, handlers: [out], filters: [private]}
`;

/** The plan of the first file. Messages have the folder taken out. */
function check(files, options?) {
  const folder = folderWith(files);
  const short = (text) => text.replaceAll(`${folder}/`, '');
  try {
    const plan = checkConfig(join(folder, Object.keys(files)[0]), options);
    return { ...plan, warnings: plan.warnings.map(short) };
  } catch (error) {
    return { error: short(error.message) };
  }
}
const over = (text, options?, base = BASE) =>
  check({ 'l.yaml': `extends: base.yaml\n${text}`, 'base.yaml': base }, options);
const levelsOf = (plan) =>
  plan.error ?? Object.fromEntries(Object.entries(plan.loggers).map(([name, { level }]) => [name, level]));
const levels = (text) => `loggers: {${text.replace(/(\w+)=(\d+)/g, '$1: {level: $2}')}}\n`;
afterEach(() => vi.unstubAllEnvs());

describe('merging', () => {
  it('changes what the file says, and keeps the rest', () => {
    expect(over('loggers: {db: {level: DEBUG}}\nhandlers: {out: {level: 15}}')).toMatchObject({
      loggers: {
        root: { level: 20, handlers: ['out'] },
        db: { level: 10, propagate: false, handlers: ['out'] },
      },
      handlers: { out: { class: 'StreamHandler', level: 15 } },
      warnings: [],
    });
  });

  it('removes by null, and not by a section that is left empty', () => {
    expect(levelsOf(over('loggers: {db: null}'))).toEqual({ root: 20 });
    expect(over('loggers:\n# db: {}\nfilters: []\nhandlers:\nroot:\n')).toEqual(over(''));
  });

  it('takes a list in order, and a shared base once', () => {
    const plan = check({
      'l.yaml': `extends: [x/a.yaml, x/b.yaml]\n${levels('own=1')}`,
      'x/a.yaml': `extends: ../base.yaml\n${levels('a=2, b=2, own=2')}`,
      'x/b.yaml': `extends: ./../base.yaml\n${levels('b=3')}`,
      'base.yaml': `version: 1\n${levels('a=4, b=4, base=4')}`,
    });
    expect(levelsOf(plan)).toEqual({ root: 30, own: 1, a: 2, b: 3, base: 4 });
  });

  const INI = (top) => `${top}[loggers]
keys=root,db
[handlers]
keys=file
[formatters]
keys=
[logger_root]
level=INFO
handlers=file
[logger_db]
qualname=db
propagate=no
[handler_file]
class=FileHandler
args=('%(here)s/a.log',)
`;

  it("reads each value by its own file's format", () => {
    const fromIni = check({ 'l.yaml': 'extends: x/base.ini\nroot: {level: DEBUG}', 'x/base.ini': INI('') });
    expect(fromIni).toMatchObject({
      loggers: { root: { level: 10, handlers: ['file'] }, db: { propagate: false } },
      handlers: { file: { options: { filename: expect.stringMatching(/\/x\/a\.log$/) } } },
      warnings: [],
    });
    const fromYaml = check({
      'l.ini': 'extends=base.yaml, more.json\n[loggers.b]\npropagate=no',
      'base.yaml': 'version: 1\nloggers: {a: {propagate: "no"}}',
      'more.json': '{}',
    });
    expect(fromYaml).toMatchObject({
      loggers: { a: { propagate: true }, b: { propagate: false } },
      warnings: [expect.stringMatching(/^base.yaml:2: loggers.a.propagate: the text "no" counts as true/)],
    });
  });

  it.each([
    ['l.toml', 'extends = ["base.yaml"]\nloggers.db.propagate = false'],
    ['l.json', '{"Extends": "base.yaml"}'],
    ['l.conf', 'extends[]=base.yaml'],
    ['pyproject.toml', '[tool.logging]\nextends = "base.yaml"'],
    ['l.yaml', 'extends: env://NO_SUCH_VARIABLE|base.yaml'],
  ])('starts from %s', (name, text) => expect(check({ [name]: text, 'base.yaml': BASE })).toEqual(over('')));

  it("starts from Python's INI, and from an object", () => {
    expect(check({ 'l.ini': INI('[DEFAULT]\nextends = base.yaml\n'), 'base.yaml': BASE })).toMatchObject({
      loggers: { root: { handlers: ['file'] }, db: { level: 30, handlers: ['out'] } },
    });
    const base = pathToFileURL(join(folderWith({ 'base.yaml': BASE }), 'base.yaml'));
    expect(levelsOf(checkConfig({ extends: base, root: { level: 5 } }))).toEqual({ root: 5, db: 30 });
    expect(() => checkConfig({ extends: base, root: { level: 'DEBG' } })).toThrow(/^root.level: "DEBG"/);
  });

  it.each([
    ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['other letter case', (text) => text.replace(/^\w+/gm, (key) => key.toUpperCase())],
    ['comments and blank lines', (text) => `# one\n\n${text.replaceAll('\n', ' # two\n\n')}`],
  ])('reads both files the same with %s', (_, save) => {
    const own = 'root: {level: DEBUG}\n';
    expect(check({ 'l.yaml': save(`extends: base.yaml\n${own}`), 'base.yaml': save(BASE) })).toEqual(
      over(own),
    );
  });
});

it("lets Python's INI say only what differs", () => {
  const from = (text) => check({ 'l.ini': text, 'base.yaml': BASE });
  expect(from('; ours\n[DEFAULT]\nextends = base.yaml')).toEqual(over(''));
  expect(
    from('[DEFAULT]\nextends = base.yaml\n[loggers]\nkeys = db\n[logger_db]\nqualname = db\nlevel = 5'),
  ).toEqual(over('loggers: {db: {level: 5}}'));
});

it.each([
  ['l.yaml', 'version: 1\n$extends: base.yaml', /:2: \$extends: this base would be ignored/],
  ['l.yaml', 'version: 1\nextends:', /:2: extends: expected the name of a file/],
  ['l.yaml', 'extends: base.yaml\nextends: []\nversion: 1', /:2: extends: this key is repeated/],
  ['l.yaml', 'extends: base.yaml\nExtends: []', /:2: Extends: this key is repeated/],
  ['l.yaml', 'app: {log: {extends: base.yaml}}', /--key app.log/],
  ['l.toml', 'version = 1\n[root]\nextends = "base.yaml"', /:3: root.extends: this base would be ignored/],
  ...['[DEFAULT]\nextend', '[default]\nextends', '[DEFAULTS]\nextends'].map((start) => [
    'l.ini',
    `${start}=base.yaml\n[loggers]\nkeys=root\n[handlers]\nkeys=\n[formatters]\nkeys=\n[logger_root]`,
    /:2: extends?: this base would be ignored/,
  ]),
])('never passes over a base: %s %j', (name, text, message) => {
  expect(check({ [name]: text, 'base.yaml': BASE }).error).toMatch(message);
});

it.each([
  ['root: {handlers: [low]}', /^l.yaml:2: root.handlers: none of them takes ERROR/],
  ['handlers: {high: {level: CRITICAL}}', /none of them takes ERROR/],
  ['root:\n  handlers:', /^l.yaml:3: root.handlers: the root is left with no handler/],
  ['overrides: {prodution: {}}', /^l.yaml:2: overrides.prodution: ignored.*Did you mean "production"/],
  ['overrides: {nod: {}}', /Did you mean "node"/],
  ['overrides: {production2: {}, dev: {}}\nroot: {handlers: [high]}', undefined],
])('warns only of what no single file shows: %j', (text, warning) => {
  const base = `version: 1
handlers: {low: {class: NullHandler, maxLevel: WARNING}, high: {class: NullHandler, level: ERROR}}
root: {handlers: [low, high]}
overrides: {production: {}}`;
  expect(over(text, { profile: 'production' }, base).warnings).toEqual(
    warning ? [expect.stringMatching(warning)] : [],
  );
});

describe('packages', () => {
  const PACKAGE = {
    'app/node_modules/@acme/logging/index.js': 'throw new Error("it ran")',
    'app/node_modules/@acme/logging/base.yaml': 'extends: ./inner/first.yaml',
    'app/node_modules/@acme/logging/inner/first.yaml': BASE,
  };
  const from = (name, manifest = {}) =>
    check({
      'app/deep/l.yaml': `extends: '${name}'`,
      'app/node_modules/@acme/logging/package.json': JSON.stringify(manifest),
      ...PACKAGE,
    });

  it('finds a file, also through exports', () => {
    expect(from('@acme/logging/base.yaml')).toEqual(over(''));
    expect(from('@acme/logging', { exports: './base.yaml' })).toEqual(over(''));
  });

  it.each([
    ['@acme/logging/base.yaml', { exports: './index.js' }, /add it to "exports"/],
    ['@acme/logging', {}, /is a program, and is never run/],
    ['@acme/loging/base.yaml', {}, /no file "app\/deep\/@acme\/loging\/base.yaml", and no installed package/],
    ['fs', {}, /no installed package/],
  ])('refuses %s', (name, manifest, message) => expect(from(name, manifest).error).toMatch(message));

  it("finds the application's package for a file that is mounted elsewhere", () => {
    const mounted = join(folderWith({ 'l.yaml': "extends: '@acme/logging/base.yaml'" }), 'l.yaml');
    runConfigured(
      `process.chdir('app'); assert.equal(checkConfig('${mounted}').loggers.db.level, 30);`,
      PACKAGE,
    );
  });
});

describe('profiles', () => {
  const base = `version: 1\noverrides:\n  node: {${levels('a=1, b=1, c=1, d=1')}    }\n  one: {loggers: {b: {level: 3}, c: {level: 3}, d: {level: 3}}}\n  two: {loggers: {d: {level: 5}}}`;
  const own = `${levels('a=2, b=2')}overrides:\n  One: {loggers: {c: {level: 4}, d: {level: 4}}}`;

  it.each([
    [undefined, [2, 2, 1, 1]],
    ['one', [2, 3, 4, 4]],
    [' one, TWO ', [2, 3, 4, 5]],
    [
      ['two', 'one'],
      [2, 3, 4, 4],
    ],
  ])('are inherited, and %j applies in order', (profile, [a, b, c, d]) => {
    expect(levelsOf(over(own, { profile }, base))).toEqual({ root: 30, a, b, c, d });
    vi.stubEnv('LOG_PROFILE', String(profile ?? ''));
    expect(levelsOf(over(own, {}, base))).toEqual({ root: 30, a, b, c, d });
  });

  it('refuses one that no file has, and one that extends', () => {
    expect(over('', { profile: 'one,tow' }, base).error).toMatch(
      /no profile "tow"; the profiles are one, two/,
    );
    expect(over('overrides:\n  node:\n    extends: x').error).toMatch(/^l.yaml:4: .*cannot hold extends/);
  });

  it("warns when a base's profile leaves the file's handler without records", () => {
    const base = `${BASE}overrides: {p: {root: {handlers: [out]}}}`;
    const own = 'handlers:\n  audit: {class: logging.NullHandler}\nroot: {handlers: [out, audit]}\n';
    const warningsOf = (more) => over(own + more, { profile: 'p' }, base).warnings;
    expect(warningsOf('')).toEqual([
      expect.stringMatching(/^l.yaml:3: handlers.audit: it gets no records, since base.yaml: overrides.p /),
    ]);
    expect(warningsOf('overrides: {p: {root: {handlers: [audit]}}}')).toEqual([]);
    expect(warningsOf('overrides: {p: {handlers: {audit: null}}}')).toEqual([]);
  });
});

describe("a base's redactor", () => {
  const lineWith = (text) =>
    runConfigured(`loadConfig('l.yaml'); getLogger('app').info('paid', { iban: 'DE89' });`, {
      'l.yaml': `extends: base.yaml\n${text}`,
      'base.yaml': BASE,
    }).stdout;

  it.each([
    'root: {filters: []}',
    'root: {filters: null}',
    "filters: {f: {}}\nloggers: {'': {filters: [f]}}",
  ])('outlasts %s', (text) => expect(lineWith(text)).toBe('INFO paid iban=[REDACTED]\n'));

  it('is removed by name', () => {
    expect(lineWith('filters: {private: null}\nroot: {filters: []}')).toBe('INFO paid iban=DE89\n');
  });

  it.each([
    ['overrides: {node: {filters: null, root: {filters: []}}}', /l.yaml:2: .*drops the redactor "private"/],
    ['filters: cfg://none\nnone: {}\nroot: {filters: []}', /l.yaml:2: filters: this drops the redactor/],
    ['filters: {private: null}', /base.yaml:10: root.filters: .*but l.yaml removes it/],
    ['filters: {private: {keys: null}}', /none of its rules/],
    ['overrides: {node: {root: null}}', /would lose its redactor/],
  ])('is not lost to %s', (text, message) => expect(over(text).error).toMatch(message));
});

describe('errors', () => {
  it('give the file and line where each value was written', () => {
    const base = BASE.replace('WARNING', 'WARNIG').replace('formatter: main', 'formatter: !env X');
    expect(over('loggers:\n  db:\n    handlers: [nope]', {}, base).error.split('\n')).toEqual([
      expect.stringMatching(/^base.yaml:7: handlers.out.formatter: the YAML tag !env/),
      expect.stringMatching(/^base.yaml:9: loggers.db.level: "WARNIG"/),
      expect.stringMatching(/^l.yaml:4: loggers.db.handlers: there is no handler called "nope"/),
    ]);
    expect(over('', {}, 'version: 1\nroot: [').error).toMatch(/^base.yaml:2: invalid YAML/);
    expect(over('root: {level: 5}', {}, `${BASE}root: {}`).error).toMatch(/^base.yaml:11: root: a redactor/);
  });

  const chain = (length) =>
    Object.fromEntries(
      Array.from({ length }, (_, i) => [`${i}.yaml`, i < length - 1 ? `extends: ${i + 1}.yaml` : BASE]),
    );
  const many = (count, text) => {
    const names = Array.from({ length: count }, (_, i) => `${i}.yaml`);
    return {
      'l.yaml': `version: 1\nextends: [${names}]`,
      ...Object.fromEntries(names.map((name) => [name, text])),
    };
  };
  const aliases = `a: &a ${'x'.repeat(1000)}\nb: &b [${'*a,'.repeat(50)}]\nc: [${'*b,'.repeat(50)}]`;

  it.each([
    [
      { 'l.yaml': 'extends:\n - b.yaml\n - ./no.yaml', 'b.yaml': BASE },
      'l.yaml:3: extends.1: there is no file "no.yaml"',
    ],
    [
      { 'l.yaml': 'extends: b.yaml', 'b.yaml': '\nextends: l.yaml' },
      'b.yaml:2: extends: the files extend each other in a circle: l.yaml → b.yaml → l.yaml',
    ],
    [{ 'l.yaml': 'extends: l.yaml' }, 'in a circle'],
    [{ 'l.yaml': 'extends: {a: b}' }, 'l.yaml:1: extends: expected the name of a file'],
    [{ 'l.yaml': 'extends: b.yaml', 'b.yaml': '[1, a, {}]' }, 'b.yaml: expected a configuration'],
    [{ 'l.yaml': 'extends: b.yaml', 'b.yaml': '# nothing' }, 'b.yaml: the configuration is empty'],
    [chain(17), '15.yaml:1: extends: the chain of files is deeper than the limit of 16'],
    [many(100, '{}'), 'more than the limit of 100 files'],
    [many(2, `# ${'x'.repeat(600_000)}\n{}`), 'together are larger than the limit of 1 MB'],
    [many(2, aliases), 'expand to more than the limit of 4 MB'],
  ])('refuse what cannot be followed: %#', (files, message) => expect(check(files).error).toContain(message));

  it('allow all that is within the limits', () => {
    for (const files of [chain(16), many(99, '{}'), many(1, aliases)])
      expect(check(files).error).toBeUndefined();
  });
});

describe('watch', () => {
  const FILES = { 'l.yaml': 'extends: x/a.yaml', 'x/a.yaml': 'extends: b.yaml', 'x/b.yaml': BASE };
  const START = `
    const { close } = loadConfig('l.yaml', { watch: true });
    const root = getLogger();
    const edit = (name, level) => fs.writeFileSync(name, read('x/b.yaml').replace('INFO', level));
    const hasSaid = (text) => read('err').includes(text);`;
  const run = (body) => {
    const folder = folderWith(FILES);
    const stdio = ['ignore', 'pipe', openSync(join(folder, 'err'), 'a')];
    try {
      runConfigured(START + body, {}, { folder, stdio });
    } catch (error) {
      throw new Error(readFileSync(join(folder, 'err'), 'utf8'), { cause: error });
    } finally {
      closeSync(stdio[2]);
    }
    return readFileSync(join(folder, 'err'), 'utf8').split('\n').filter(Boolean);
  };

  it('follows every file, one that is named later, and one that is missing at first', () => {
    const notices = run(`
      edit('x/b.yaml', 'DEBUG');
      await until(() => root.level === 10);
      fs.writeFileSync('x/a.yaml', 'extends: [b.yaml, c.yaml]');
      await until(() => hasSaid('c.yaml'));
      assert.equal(root.level, 10);
      fs.writeFileSync('x/c.yaml', 'root: {level: 11}');
      await until(() => root.level === 11);
      fs.writeFileSync('x/c.yaml', 'root: {level: 12}');
      await until(() => root.level === 12);`);
    expect(notices).toEqual([
      expect.stringMatching(/not reloaded.*x\/a.yaml:1: extends.1: there is no file/),
    ]);
  });

  it.each([{}, { exports: { './base.yaml': './base.yaml' } }])(
    'follows a link to a new version of %j',
    (more) => {
      const notices = run(`
      fs.mkdirSync('x/node_modules');
      function install(version) {
        fs.mkdirSync('v' + version);
        fs.writeFileSync('v' + version + '/package.json', JSON.stringify({ name: 'policy', version, ...${JSON.stringify(more)} }));
        edit('v' + version + '/base.yaml', version);
        fs.symlinkSync('../../v' + version, 'link');
        fs.renameSync('link', 'x/node_modules/policy');
      }
      install(11);
      fs.writeFileSync('x/a.yaml', 'extends: policy/base.yaml');
      await until(() => root.level === 11);
      install(12);
      await until(() => root.level === 12);`);
      expect(notices).toEqual([]);
    },
  );

  it.each([
    ['the file', 0, `'extends: x/a.yaml\\nroot: {level: 12}'`],
    [
      "a handler's file",
      1,
      `JSON.stringify({ extends: 'x/a.yaml', handlers: { a: file('a.log'), b: file('b.log') }, root: { level: 12 } })`,
    ],
  ])('applies an edit once there is a descriptor for %s, and reports it once', (_, spare, text) => {
    const notices = run(`
      (await import('node:child_process')).execFileSync('prlimit', ['--pid', process.pid, '--nofile=100']);
      fs.writeFileSync('l.yaml', ${text});
      const held = [];
      try { for (;;) held.push(fs.openSync('l.yaml')); } catch {}
      held.splice(0, ${spare}).forEach((fd) => fs.closeSync(fd));
      await until(() => fs.statSync('err').size > 0);
      await new Promise((go) => setTimeout(go, 1200));
      assert.equal(root.level, 20);
      held.forEach((fd) => fs.closeSync(fd));
      await until(() => root.level === 12);`);
    expect(notices).toEqual([expect.stringMatching(/not reloaded.*EMFILE/)]);
  });
});

it('is refused in a message to listen, and merged by send', () => {
  runConfigured(
    `
    const { execFile } = await import('node:child_process');
    const net = await import('node:net');
    const { port } = await listen({ port: 0, trustLocal: true });
    const body = Buffer.from('{"version": 1, "EXTENDS": "base.yaml"}');
    const socket = net.connect(port, '127.0.0.1').end(Buffer.concat([Buffer.from([0, 0, 0, body.length]), body]));
    assert.match(String(await socket.toArray()), /may not use extends/);
    const send = (...args) => new Promise((done) => execFile(process.execPath,
      ['node_modules/@log/config/bin/log-config.js', 'send', '--port', port, ...args], (_, out, err) => done(out + err)));
    assert.match(await send('l.yaml'), /give --profile with p, or --profile node for none/);
    assert.match(await send('ini.yaml'), /only for YAML, JSON and TOML/);
    assert.equal(getLogger().level, 30);
    assert.equal(await send('l.yaml', '--profile', 'p'), 'applied\\n');
    assert.deepEqual([getLogger().level, getLogger().filters.length], [12, 1]);
    await stopListening();`,
    {
      'l.yaml': 'extends: base.yaml\nroot: {filters: []}\noverrides: {p: {root: {level: 12}}}',
      'ini.yaml': 'extends: base.ini',
      'base.ini': 'version=1\n[root]\nlevel=5',
      'base.yaml': BASE,
    },
  );
});

it('log-config check shows the merged result, and with --strict fails on a warning', () => {
  const cwd = folderWith({
    'l.yaml':
      'extends: base.yaml\nhandlers: {out: {maxLevel: critical}}\noverrides: {a: {loggers: {db: {propogate: no}}}}',
    'base.yaml': `${BASE}overrides: {a: {}, b: {root: {level: DEBUG}}}`,
  });
  const command = (...args) =>
    spawnSync(process.execPath, ['node_modules/@log/config/bin/log-config.js', ...args], {
      cwd,
      encoding: 'utf8',
    });
  expect(command('check', '--strict', 'l.yaml', '--profile', 'b')).toMatchObject({
    status: 0,
    stdout: `merged from
  base.yaml
  l.yaml
  base.yaml: overrides.b
loggers
  root  DEBUG    → out (filters: RedactFilter)
  db    WARNING  → out (does not propagate)
handlers
  out  NOTSET  StreamHandler maxLevel="CRITICAL" stream=stdout
               Formatter format="%(levelname)s %(message)s"
`,
  });
  expect(command('check', 'l.yaml', '--profile', 'a,b').status).toBe(0);
  expect(command('check', 'l.yaml', '--profile', 'a', '--profile', 'b', '--strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/DEBUG.*\nwarning: l.yaml:3: loggers.db.propogate/s),
    stderr: 'error: --strict allows no warning, and there is one\n',
  });
  expect(command('tree', 'l.yaml', '--strict').status).toBe(2);
  expect(command('explain', 'l.yaml', 'app', '60').stdout).toMatch(/maxLevel/);
});
