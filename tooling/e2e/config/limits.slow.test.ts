import { expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const nine = (text) => Array(9).fill(text).join(',');
const ini = (args, defaults = '') =>
  `[DEFAULT]\n${defaults}\n[loggers]\nkeys=root\n[handlers]\nkeys=h\n[formatters]\nkeys=\n[logger_root]\nlevel=1\n[handler_h]\nclass=NullHandler\nargs=${args}\n`;
const MANY = 900_000;

const REFUSED = {
  'large.yaml': [`version: 1\n${'#'.repeat(1_048_576)}`, 'limit of 1 MB'],
  'aliases.yaml': [
    `a0: &a0 [x]\n${lines(30, (i) => `a${i + 1}: &a${i + 1} [${nine(`*a${i}`)}]`)}`,
    'aliases expand',
  ],
  'merges.yaml': [
    `a0: &a0 {x: 1}\n${lines(30, (i) => `a${i + 1}: &a${i + 1} {<<: *a${i}, k${i}: [${nine(`*a${i}`)}]}`)}`,
    'aliases expand',
  ],
  'long-alias.yaml': [`a: &a ${'x'.repeat(500_000)}\nb: [${nine(nine('*a'))}]`, 'aliases expand'],
  'deep.yaml': [`a: ${'['.repeat(MANY)}`, 'nest deeper'],
  'deep-dashes.yaml': ['- '.repeat(MANY / 2), 'nest deeper'],
  'deep.json': [`{"a": ${'['.repeat(MANY)}`, 'nest deeper'],
  'items.json': [`{"a": [${'1,'.repeat(MANY / 2)}]}`, 'limit of 100,000'],
  'deep.toml': [`a = ${'['.repeat(MANY)}`, 'nest deeper'],
  'loop.yaml': ['version: 1\na: cfg://b\nb: cfg://a\nroot: {level: cfg://a}', 'form a loop'],
  'chain.yaml': [
    `version: 1\nroot: {level: cfg://a0}\n${lines(20_000, (i) => `a${i}: cfg://a${i + 1}`)}`,
    'nest deeper',
  ],
  'references.yaml': [
    `version: 1\nroot: {handlers: cfg://a30}\na0: x\n${lines(30, (i) => `a${i + 1}: [${nine(`cfg://a${i}`)}]`)}`,
    'references expand',
  ],
  'name.yaml': [`version: 1\nroot: {level: ext://${'a.'.repeat(MANY / 2)}a}`, 'cannot be resolved'],
  'wrong-ids.yaml': [
    `version: 1\nhandlers:\n${lines(10_000, (i) => `  h${i}: {class: NullHandler}`)}loggers:\n${lines(10_000, (i) => `  l${i}: {handlers: [x${i}]}`)}`,
    'no handler called',
  ],
  'interpolation.conf': [
    ini("('%(a9)s',)", `a0=x\n${lines(9, (i) => `a${i + 1}=${`%(a${i})s`.repeat(20)}`)}`),
    'references expand',
  ],
  'logger-name.json': [`{"version": 1, "loggers": {"${'a.'.repeat(MANY / 2)}": {}}}`, 'limit of 1000'],
  'self.conf': [ini('%(args)s'), 'form a loop'],
  'percents.conf': [ini('%('.repeat(MANY / 2)), 'not a %(key)s reference'],
  'brackets.conf': [ini('('.repeat(MANY)), 'nest deeper'],
  'signs.conf': [ini(`${'-'.repeat(MANY)}1`), 'nest deeper'],
  'powers.conf': [ini(`${'2**'.repeat(MANY / 3)}2`), 'nest deeper'],
  'sums.conf': [ini(`${'[1]+'.repeat(MANY / 4)}[1]`), 'expand to more'],
  'quote.conf': [ini(`'''${'\\'.repeat(MANY)}`), 'not closed'],
  'spaces.conf': [`[loggers]\nkeys${' '.repeat(MANY)}x\n`, 'expected "key = value"'],
  'dots.ini': [`version=1\n[${'a.'.repeat(MANY / 2)}a]\n`, 'nest deeper'],
};

// Without its limit, each case would take minutes or gigabytes: the child's heap and time are capped.
const CAPPED = { flags: ['--max-old-space-size=128'] };

it('refuses each input past a limit, with nothing changed', () => {
  const files = Object.fromEntries(Object.entries(REFUSED).map(([name, [text]]) => [name, text]));
  const { stdout } = runConfigured(
    `const tree = core.loggerTree();
    const messages = {};
    for (const name of [...${JSON.stringify(Object.keys(files))}, '/dev/zero']) {
      assert.throws(() => loadConfig(name), (error) => Boolean((messages[name] = error.message)) && error.name === 'ConfigError');
    }
    assert.equal(core.loggerTree(), tree);
    console.log(JSON.stringify(messages));`,
    files,
    CAPPED,
  );
  const messages = JSON.parse(stdout);
  expect(messages['/dev/zero']).toContain('limit of 1 MB');
  for (const [name, [, cause]] of Object.entries(REFUSED)) {
    expect(messages[name], name).toContain(cause);
    expect(messages[name].length, name).toBeLessThan(5000);
  }
});

it('loads large files that are within the limits', () => {
  runConfigured(
    `loadConfig('full.yaml');
    loadConfig('shared.yaml');
    assert.equal(getLogger('app.l9999').level, 10);
    loadConfig('chain.yaml');
    assert.equal(getHandlerByName('h0').target, getHandlerByName('h1'));
    loadConfig('blank.conf');
    loadConfig('full.json');
    assert.equal(checkConfig('unknown.yaml').warnings.length, 30_000);
    process.removeAllListeners('exit');`,
    {
      'full.yaml': 'version: 1\n'.padEnd(1_048_576, '#'),
      'shared.yaml': `version: 1\nx: &x {level: DEBUG, propagate: no}\nloggers:\n${lines(10_000, (i) => `  app.l${i}:\n    <<: *x`)}`,
      'chain.yaml': `version: 1\nhandlers:\n  h10000: {class: NullHandler}\n${lines(10_000, (i) => `  h${i}: {class: MemoryHandler, capacity: 1, target: h${i + 1}}`)}`,
      'unknown.yaml': `version: 1\nformatters:\n f:\n${lines(30_000, (i) => `  some_unknown_key_${i}: 1`)}`,
      'full.json': `{"version": 1, "a": {${lines(99_000, (i) => `"${i}":1,`).replaceAll('\n', '')}}}`,
      'blank.conf': '\n'.repeat(MANY) + ini('()'),
    },
    CAPPED,
  );
});
