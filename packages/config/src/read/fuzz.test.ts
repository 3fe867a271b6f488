import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ConfigError } from '../base/error.ts';
import { checkConfig } from '../configure/configure.ts';
import { DictConfigurator } from '../configure/dict-configurator.ts';
import { FrameReader, frame } from '../listen/frame.ts';
import { readJsonConfig } from './json.ts';
import { parseLiteral } from './literal.ts';
import { decodeConfig, parseConfig } from './read-config.ts';
import { Source } from './source.ts';

const SEED = { seed: 6, numRuns: 2000 };

/** True for a result, false for a refusal. A JavaScript error dressed as a refusal is a crash. */
function survives(step, input) {
  try {
    step();
    return true;
  } catch (error) {
    expect(error, JSON.stringify(input)).toBeInstanceOf(ConfigError);
    expect(error.message, JSON.stringify(input)).not.toMatch(
      /is not a function$|Cannot read prop|not iterable|call stack|Cannot convert|[\x00-\x09\x0b-\x1f]/m,
    );
    return false;
  }
}

const junk = fc.oneof(
  fc.constantFrom(
    ...'[](){}\'"\\%=:;#,.\n\t *&!|-',
    '%(',
    ')s',
    '\n ',
    'cfg://',
    '__proto__',
    '<<',
    '\u2028',
    '\x1b',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const damaged = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(4), junk), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, added]) => now.slice(0, at) + added + now.slice(at + cut), text),
    );

const SAMPLES = {
  'a.ini': `[DEFAULT]\nl=INFO\n[loggers]\nkeys=root,a\n[handlers]\nkeys=h\n[formatters]\nkeys=f\n[logger_root]\nlevel=%(l)s\nhandlers=h\n[logger_a]\nqualname=a.b\npropagate=0\n[handler_h]\nclass=NullHandler\nformatter=f\nargs=(2*5,)\nkwargs={'name':\n  'x'}\n[formatter_f]\nformat=%(message)s %(ip)s\ndefaults={'ip': None}\n`,
  'dotted.ini':
    'version=1\n[formatters.f]\nformat="%(message)s"\n[handlers.h]\nclass=logging.NullHandler\nformatter=f\n[loggers.a.b]\nhandlers[]=h\npropagate=no\n',
  'a.yaml':
    "version: 1\nx: &x {level: INFO}\nformatters:\n  f:\n    format: '%(message)s'\nhandlers:\n  h:\n    <<: *x\n    class: logging.NullHandler\n    formatter: f\nroot:\n  level: cfg://x.level\n  handlers: [h]\n",
  'a.toml':
    'version = 1\n[handlers.h]\nclass = "logging.NullHandler"\n[[levelRules]]\nlevel = 10\nwhere.day = 2024-01-02\n[loggers]\n"a.b" = { level = 10, handlers = ["h"] }\n',
  'a.json':
    '{"version": 1, "filters": {"f": {"name": "a"}},\n"loggers": {"a": {"level": 10, "filters": ["f"], "propagate": false}}}',
};

it.each(Object.entries(SAMPLES))('gives a plan or a clear error for a damaged %s', (name, sample) => {
  const plan = (text) => {
    const source = parseConfig(decodeConfig(Buffer.from(text), undefined, new Source(name)), {});
    Object.assign(new DictConfigurator(source.data), { source }).plan();
  };
  plan(sample);
  const outcomes = fc.sample(damaged(sample), SEED).map((text) => survives(() => plan(text), text));
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});

it('gives a value or a clear error for any literal', () => {
  const token = fc.oneof(
    junk,
    fc.constantFrom(
      '1',
      '0x',
      '1e999',
      '**',
      '<<',
      '//',
      '~',
      'os.environ',
      'None',
      "r'",
      '"""',
      '\\N{',
      '\\U99999999',
      'a.b',
    ),
  );
  const soup = fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join(''));
  const texts = fc.sample(fc.oneof(soup, damaged("('a\\n', [1, -2.5e3], {'k': (None,)}, 2**10 // 3 | 1)")), {
    ...SEED,
    numRuns: 10_000,
  });
  const outcomes = texts.map((text) => survives(() => parseLiteral(text, () => 1), text));
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});

it('gives a plan or a clear error for any values under the keys of the schema', () => {
  const key = fc.constantFrom(
    'level',
    'class',
    '()',
    '.',
    'handlers',
    'filters',
    'formatter',
    'format',
    'propagate',
    'name',
    'style',
    'defaults',
    '__proto__',
  );
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      'x',
      'logging.NullHandler',
      'logging.Filter',
      'logging.Formatter',
      'logging.INFO',
      'cfg://handlers.x',
      'cfg://root',
      'ext://os',
    ),
  );
  const entry = fc.oneof({ weight: 9, arbitrary: fc.dictionary(key, value, { maxKeys: 3 }) }, value);
  const section = fc.record({ x: entry });
  const configs = fc.record(
    {
      version: fc.constant(1),
      formatters: section,
      filters: section,
      handlers: section,
      loggers: section,
      root: entry,
    },
    { requiredKeys: ['version'] },
  );
  const outcomes = fc.sample(configs, SEED).map((config) => survives(() => checkConfig(config), config));
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});

it('reads any JSON as JSON.parse does', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const source = new Source();
      readJsonConfig(text, source);
      expect(JSON.stringify(source.data)).toBe(JSON.stringify(JSON.parse(text)));
    }),
    { ...SEED, numRuns: 500 },
  );
});

it('finds a frame however it is cut into pieces', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.integer({ min: 1, max: 9 }), (message, size) => {
      const bytes = frame(message);
      const reader = new FrameReader();
      const results = [];
      for (let at = 0; at < bytes.length; at += size)
        results.push(reader.push(bytes.subarray(at, at + size)));
      expect(results.pop()).toEqual(Buffer.from(message));
      expect(results.filter(Boolean)).toEqual([]);
    }),
    { ...SEED, numRuns: 300 },
  );
});
