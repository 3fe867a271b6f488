import { describe, expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

const HEAD = `version: 1
filters:
  mask: {(): '@log/core.RedactFilter', keys: [iban]}
  all: {name: ''}
formatters:
  json: {(): '@log/core.JsonFormatter'}
handlers:
  out: {class: logging.FileHandler, filename: out.log, formatter: json}
`;
const GOOD = `${HEAD}root: {handlers: [out], inheritedFilters: [mask]}\n`;
const IDLE = `${HEAD}  ship: {class: logging.StreamHandler, filters: [mask]}\n`;
const PYTHON_INI =
  '[loggers]\nkeys=root\n[handlers]\nkeys=\n[formatters]\nkeys=\n[logger_root]\nlevel=INFO\n';
const HELPERS = `
import net from 'node:net';
import { execFile } from 'node:child_process';
const isMasked = (name = 'app.db') => {
  getLogger(name).error('paid', { iban: 'DE02120300', ssn: '078-05-1120' });
  return !read('out.log').trimEnd().split('\\n').at(-1).includes('DE02120300');
};
const command = (...args) => new Promise((done) =>
  execFile(process.execPath, ['node_modules/@log/config/bin/log-config.js', ...args.map(String)], (_, out, err) => done(out + err)));
const send = async (port, text) => {
  const header = Buffer.alloc(4);
  header.writeUInt32BE(Buffer.byteLength(text));
  return JSON.parse((await net.connect(port, '127.0.0.1').end(Buffer.concat([header, Buffer.from(text)])).toArray()).join(''));
};
`;
const run = (body: string, files: Record<string, string> = {}) =>
  runConfigured(HELPERS + body, { 'good.yaml': GOOD, ...files });
const withFilter = (entry: string) => `version: 1\nfilters:\n  r: ${entry}\nroot: {filters: [r]}\n`;
const redactor = (rest: string) => withFilter(`{(): '@log/core.RedactFilter', ${rest}}`);

describe('maskSecrets', () => {
  it('is turned off by every format and by a profile, and on again by a file that is silent', () => {
    const files = {
      'a.yaml': 'version: 1\nmaskSecrets: no',
      'a.json': '{"version": 1, "maskSecrets": false}',
      'a.toml': 'version = 1\nmaskSecrets = false',
      'dotted.ini': 'version=1\nmaskSecrets=off\n[root]\nlevel=INFO',
      'python.ini': `[DEFAULT]\nmaskSecrets = false\n${PYTHON_INI}`,
      'env.yaml': 'version: 1\nmaskSecrets: env://NOT_SET|false',
      'part.yaml': 'version: 1\noverrides: {node: {maskSecrets: false}}',
    };
    const { stderr } = run(
      `for (const name of ${JSON.stringify(Object.keys(files))}) {
        loadConfig(name);
        dictConfig({ version: 1, incremental: true });
        assert.equal(core.settings.maskSecrets, false, name);
        dictConfig({ version: 1 });
        assert.equal(core.settings.maskSecrets, true, name);
      }
      assert.match(await command('check', 'a.yaml'), /maskSecrets is off/);`,
      files,
    );
    expect(stderr).toBe('');
  });

  it('stays on unless a whole configuration that applies says false clearly', () => {
    run(`for (const maskSecrets of ['false', '', null, 'env://NOT_SET|', 'env://NOT_SET|none', 2, [], [false]])
        assert.throws(() => dictConfig({ version: 1, maskSecrets }), /maskSecrets: expected true or false/);
      assert.throws(() => dictConfig({ version: 1, maskSecrets: false, handlers: { bad: file('good.yaml/x') } }));
      checkConfig({ version: 1, maskSecrets: false });
      dictConfig({ version: 1, incremental: true, maskSecrets: false });
      const { port } = await listen(0);
      assert.equal((await send(port, '{"version": 1, "incremental": true, "maskSecrets": false}')).ok, false);
      await stopListening();
      assert.equal(core.settings.maskSecrets, true);`);
  });

  it('stays on after a file that is silent, if the program has assigned it undefined', () => {
    run(`core.settings.maskSecrets = undefined;
      dictConfig({ version: 1 });
      assert.equal(core.settings.maskSecrets, true);`);
  });

  it("leaves the program's own setting to a file that is silent", () => {
    run(`core.settings.maskSecrets = false;
      for (const more of [{}, { maskSecrets: false }, {}]) dictConfig({ version: 1, ...more });
      assert.equal(core.settings.maskSecrets, false);
      dictConfig({ version: 1, maskSecrets: true });
      assert.equal(core.settings.maskSecrets, true);`);
  });
});

it('covers the subtree with a redactor under "filters"', () => {
  const { stderr } = run(`loadConfig('a.yaml'); assert(isMasked());`, {
    'a.yaml': `${HEAD}root: {handlers: [out], filters: [mask]}`,
  });
  expect(stderr).toBe('');
});

it('reads keys with a comma between them as two', () => {
  run(`loadConfig('a.yaml'); assert(isMasked()); assert(!read('out.log').includes('078-05'));`, {
    'a.yaml': GOOD.replace('keys: [iban]', "keys: 'iban, ssn'"),
  });
});

it('refuses each slip that would lose a redactor, and keeps the old configuration', () => {
  const named = `${HEAD}loggers: {other: {filters: [mask]}}\n`;
  const slips: [name: string, text: string, error: string][] = [
    ['a.yaml', `${named}root: {inheritFilters: [mask]}`, ':10: root.inheritFilters: .*"inheritedFilters"'],
    ['b.yaml', `${named}root: {inherited_filters: [all]}`, 'root.inherited_filters: a redactor could'],
    ['c.yaml', `${named}root: {filter: 'all, mask'}`, 'root.filter: a redactor could'],
    ['d.yaml', `${named}rot: {filters: [mask]}`, 'rot: a redactor could'],
    ['e.yaml', `${named}root: {filters: [mask]}\nroot: {level: INFO}`, ':11: root: .*repeated'],
    ['f.yaml', `${HEAD}loggers: {'': {filters: [mask]}}\nroot: {level: INFO}`, 'root: .*set up twice'],
    ['g.yaml', `${HEAD}root: {handlers: [out]}`, ':3: filters.mask: no logger or handler names'],
    ['h.yaml', `${GOOD}incremental: true`, 'filters: .*incremental'],
    ['i.yaml', `${GOOD}overrides: {nodejs: {loggers: {a: {filters: [mask]}}}}`, 'overrides.nodejs: a red'],
    ['j.yaml', `${named}overrides: {node: {loggers: {other: null}}}`, 'removing the logger "other"'],
    ['k.yaml', withFilter('{keys: [iban]}'), 'filters.r.keys: a filter with no'],
    ['l.yaml', withFilter("{type: '@log/core.RedactFilter'}"), 'filters.r.type: a redactor could'],
    ['m.yaml', withFilter('{(): , keys: [iban]}'), 'filters.r.\\(\\): it is empty'],
    ['n.yaml', withFilter("{(): '@log/core.RedactFiltr'}"), 'filters.r'],
    ['o.yaml', redactor('keys: ext://settings.KEYS'), 'filters.r: .*never left out'],
    ['p.yaml', redactor('keys: [iban], preset: '), 'filters.r.preset: it is empty'],
    ['q.yaml', redactor("keys: [iban], preset: 'env://NOT_SET|'"), 'filters.r.preset'],
    ['r.yaml', redactor('keys: []'), 'filters.r.keys: it is empty'],
    ['s.yaml', redactor('keys: [iban], keys: [ssn]'), 'keys: .*repeated'],
    ['t.yaml', withFilter(''), 'filters.r: it is empty'],
    ['u.yaml', withFilter('{key: [iban]}'), 'filters.r.key: a filter with no'],
    ['v.yaml', `${GOOD}keys: [ssn]`, ':10: keys: a redactor could be lost here: this has no effect$'],
    [
      'w.yaml',
      `${GOOD}overrides: {node: {filters: {mask: {keys: }}}}`,
      'node.filters.mask: .*none of its rules',
    ],
    [
      'b.toml',
      'version = 1\n[filters.r]\n"()" = "RedactFilter"\n[root]\nfilters = ["r"]\nkeys = ["iban"]',
      'root.keys: a redactor could',
    ],
    [
      'd.ini',
      'version=1\n[filters.r]\n()=RedactFilter\nkeys=ssn;iban\n[root]\nfilters=r',
      'r.keys: a red.*quotes',
    ],
    [
      'a.json',
      '{"version": 1, "filters": {"r": {"()": "RedactFilter", "keys": "a"}}, "root": {"filters": ["r"]}, "root": {}}',
      'root: .*repeated',
    ],
    [
      'a.toml',
      'version = 1\nfilters.r = {"()" = "RedactFilter", keys = "a"}\n[loggers.app.db]\nfilters = ["r"]',
      'loggers.app.db: a logger cannot stand inside another',
    ],
    ['a.ini', 'version=1\n[filters.r]\n()=RedactFilter\nkeys=a\n[root]\nfilters=r\nfilters=', 'repeated'],
    ['b.ini', `${PYTHON_INI}[filter_r]\nclass=@log/core.RedactFilter`, 'filters.r: .*has no filters'],
    ['c.ini', `${PYTHON_INI}inheritedFilters=r`, 'inheritedfilters: a redactor could'],
  ];
  run(
    `loadConfig('good.yaml');
    for (const [name, , error] of ${JSON.stringify(slips)}) {
      assert.throws(() => loadConfig(name, { unknownClasses: 'fallback' }), new RegExp(error), name);
      assert(isMasked(), name);
    }
    const filters = [new core.RedactFilter(['iban'])];
    assert.throws(() => dictConfig({ version: 1, root: { filtres: filters } }), /root.filtres: a redactor could/);`,
    Object.fromEntries(slips.map(([name, text]) => [name, text])),
  );
});

it('only warns of the same slips where no redactor is lost', () => {
  const text = `${GOOD}loggers: {a: {filter: [all]}, b: {level: INFO}, b: {level: DEBUG}}\nother: 1`;
  run(`assert.equal(checkConfig('a.yaml').warnings.length, 3);`, { 'a.yaml': text });
});

it('loads what only looks like a slip', () => {
  const files = {
    'spare.yaml': `${IDLE}root: {handlers: [out]}\noverrides: {live: {root: {handlers: [ship]}}}`,
    'target.yaml': `${IDLE}  held: {class: logging.handlers.MemoryHandler, capacity: 1, target: ship}\nroot: {handlers: [held]}`,
    'by-code.yaml': IDLE,
    'python.yaml': `${withFilter('{name: app, key: a}')}keys: [a]`,
    'nothing.yaml': withFilter('{}'),
    'paths.yaml': `${GOOD}paths: {data: /srv}`,
    'unused.yaml': `${IDLE}root: {handlers: [out]}`,
    'replaced.yaml': `${IDLE}root: {handlers: [ship]}\noverrides: {node: {root: {handlers: [out]}}}`,
  };
  const { stdout } = run(
    `console.log(${JSON.stringify(Object.keys(files))}.map((name) => checkConfig(name).warnings.length).join());`,
    files,
  );
  expect(stdout).toBe('0,0,0,2,0,1,1,1\n');
});

it('refuses a slip at a reload and from a client', () => {
  const { stderr } = run(`const loaded = loadConfig('good.yaml', { watch: true });
    const slip = read('good.yaml').replace('inheritedFilters', 'inheritFilters');
    const { port } = await listen({ port: 0, trustLocal: true });
    assert.match((await send(port, slip)).error, /root.inheritFilters/);
    await stopListening();
    fs.writeFileSync('good.yaml', slip);
    await new Promise((done) => setTimeout(done, 1500));
    loaded.close();
    assert(isMasked());`);
  expect(stderr).toMatch(/was not reloaded.*root.inheritFilters/);
});

describe('a profile', () => {
  const profiles = `overrides:
  other: {root: {inheritedFilters: [all]}, handlers: {out: {filters: [all]}}}
  none: {root: {inheritedFilters: null}, handlers: {out: {filters: null}}}
  level: {loggers: {'': {level: INFO}}}
  plain: {filters: {mask: null}, root: {inheritedFilters: []}, handlers: {out: {filters: []}}}
`;

  it.each([
    ['the root', GOOD],
    [
      'a handler',
      `${HEAD.replace('formatter: json}', 'formatter: json, filters: mask}')}root: {handlers: [out]}\n`,
    ],
  ])('removes the redactor of %s only by name', (_, base) => {
    const { stderr } = run(
      `for (const profile of ['other', 'none', 'level', 'plain']) {
        loadConfig('a.yaml', { profile });
        assert.equal(isMasked(), profile !== 'plain', profile);
      }
      const { port } = await listen({ port: 0, trustLocal: true });
      assert.equal(await command('send', 'a.yaml', '--profile', 'none', '--port', port), 'applied\\n');
      await stopListening();
      assert(isMasked('made.later'));`,
      { 'a.yaml': base + profiles },
    );
    expect(stderr.match(/takes a redactor/g)).toHaveLength(1);
  });

  it("is warned of when it drops one of a redactor's rules, and not when it adds one", () => {
    const overrides = `overrides: {less: {filters: {mask: {keys: [ssn]}}}, more: {filters: {mask: {keys: 'ssn, iban'}}}}`;
    const load = (profile: string) =>
      run(`loadConfig('a.yaml', { profile: '${profile}' });`, { 'a.yaml': GOOD + overrides }).stderr;
    expect(load('less')).toMatch(/a.yaml:10: overrides.less.filters.mask: this drops .*\(keys\)/);
    expect(load('more')).toBe('');
  });

  it('may be the only part that names a redactor', () => {
    run(
      `loadConfig('a.yaml');
      assert(!isMasked());
      loadConfig('a.yaml', { profile: 'live' });
      assert(isMasked());`,
      { 'a.yaml': `${HEAD}root: {handlers: [out]}\noverrides: {live: {root: {inheritedFilters: [mask]}}}` },
    );
  });
});

it('says so when the root loses its last handler or a redactor, and not when a rule is added', () => {
  const load = (text: string) =>
    run(`loadConfig('good.yaml'); loadConfig('a.yaml');`, { 'a.yaml': text }).stderr;
  expect(load('version: 1\nroot: {level: DEBUG}')).toMatch(
    /a.yaml:2: root: .*takes the last handler.*\n.*a.yaml:2: root: .*takes a redactor/,
  );
  expect(load(GOOD.replace('[iban]', '[ssn]'))).toMatch(/^[^\n]*takes a redactor[^\n]*\n$/);
  expect(load(GOOD.replace('[iban]', '[ssn, iban]'))).toBe('');
  expect(load('version: 1\nloggers: {app: {level: DEBUG}}')).toBe('');
});

it('refuses a pseudonymKey that is empty, or was meant to name a variable', () => {
  run(`const check = (pseudonymKey) => checkConfig({
      version: 1,
      filters: { r: { '()': 'RedactFilter', preset: 'personal', pseudonymKey } },
      root: { filters: ['r'] },
    });
    for (const key of ['$' + '{LOG_PSEUDONYM_KEY}', '$LOG_PSEUDONYM_KEY', 'env:/LOG_PSEUDONYM_KEY', 'ENV://LOG_PSEUDONYM_KEY'])
      assert.throws(() => check(key), /pseudonymKey: .*write env:..NAME/, key);
    for (const key of [null, 'env://NOT_SET|']) assert.throws(() => check(key), /pseudonymKey: it is empty/);
    check('q8{Lw3}Vx7-$KP-2Rt6Ym9');`);
});

it('never shows a pseudonymKey', () => {
  const key = 'Zq8Lw3Vx7Kp2Rt6Ym9';
  const block = (line: string) => withFilter(`\n    (): '@log/core.RedactFilter'\n    ${line}`);
  const files = {
    'alias.yaml': block(`pseudonymKey: *${key}`),
    'tag.yaml': block(`pseudonymKey: !${key}`),
    'template.yaml': block(`pseudonymKey: {{${key}}}`),
    'header.yaml': block(`pseudonymKey: |${key}`),
    'list.yaml': block(`pseudonymKey: [${key}]`),
    'short.yaml': block(`pseudonymKey: ${key.slice(0, 8)}`),
    'comma.yaml': redactor(`pseudonymKey: ${'a'.repeat(16)},${key}`),
    'env.yaml': block(`pseudonymKey: env://${key}`),
    'no-space.yaml': redactor(`pseudonymKey:${key}`),
    'text.yaml': withFilter(`pseudonymKey=${key}`),
    'no-class.yaml': withFilter(`{pseudonymKey: ${key}}`),
    'a.toml': `version = 1\n[filters.r]\npseudonymKey = {{${key}}}`,
    'a.json': `{"version": 1, "filters": {"r": {"pseudonymKey": {{${key}}} }}}`,
  };
  const { stdout, stderr } = run(
    `const { port } = await listen({ port: 0, trustLocal: true });
    for (const name of ${JSON.stringify(Object.keys(files))}) {
      assert.throws(() => loadConfig(name), (error) => !console.log(error, error.problems), name);
      console.log(await send(port, read(name)));
    }
    await stopListening();
    const throwing = (options) => { throw new Error('bad: ' + options.pseudonymKey); };
    assert.throws(
      () => dictConfig({ version: 1, filters: { r: { '()': throwing, pseudonymKey: '${key}' } } }),
      (error) => !console.log(error),
    );
    for (const name of ['check', 'tree']) console.log(await command(name, 'valid.yaml'));`,
    { ...files, 'valid.yaml': block(`preset: personal\n    pseudonymKey: ${key}`) },
  );
  expect(stdout).toContain('bad: ***');
  expect(stdout + stderr).not.toContain(key.slice(0, 8));
});
