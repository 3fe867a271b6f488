// Seeded random programs, run on pino and on the stand-in.
import ours from '@log/integrations/pino';
import pino from 'pino';
import { expect, it } from 'vitest';
import { seeded } from '../../faults/random.ts';
import { collectLines } from './lines.ts';

const KEYS = ['a', 'b', 'user', 'pin', 'list', 'err', 'msg', 'x-y', 'é"\n', '7', 'name', 'level'];
const TEXTS = ['', 'plain', '%s and %d', '%o %j %O', '50% %% %i %f', 'q"\\\n😀', 'long '.repeat(30)];
const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const PATHS = ['pin', 'user.pin', 'list[*].a', 'user.*', '["x-y"].b', 'a.b.a', 'list[0]', 'err.code'];

class Point {
  x = 1;
  pin = 'p';
}

/** Each call of the result gives the next random piece of a program. `isPlain` keeps to what JSON has. */
function generator(seed, isPlain) {
  const next = seeded(seed);
  const pick = (list) => list[next(list.length)];
  const some = (most, make) => Array.from({ length: next(most + 1) }, make);
  const keys = isPlain ? KEYS.slice(0, 5) : KEYS;
  const object = (depth = 0) => Object.fromEntries(some(4, () => [pick(keys), value(depth + 1)]));
  const error = () =>
    Object.assign(new TypeError(pick(TEXTS), next(3) ? {} : { cause: 'why' }), {
      stack: 'stack',
      code: next(9),
    });
  const cycle = () => {
    const self = object(2);
    return Object.assign(self, { self });
  };
  // Under `redact`, pino garbles cycles, bigints, Buffers and boxed values, so a program has one or the other.
  const hasCycles = !isPlain && next(2) === 0;
  const odd = [
    error,
    () => (hasCycles ? pick([cycle, () => pick([10n, Buffer.from('a'), Object(1)])])() : '\u2028\x7f'),
    () =>
      pick([
        undefined,
        Number.NaN,
        -0,
        new Date(5),
        new Map([[1, 2]]),
        new Point(),
        Math.max,
        { toJSON: () => 'own' },
      ]),
  ];
  function value(depth = 0) {
    const makers = [() => pick(TEXTS), () => pick([0, -3, 1.5, 2 ** 40, true, null])];
    if (depth < 3)
      makers.push(
        () => object(depth),
        () => some(3, () => value(depth + 1)),
      );
    return pick(isPlain ? makers : [...makers, ...odd])();
  }
  const args = () => {
    const first = pick([
      [],
      [object()],
      [object()],
      isPlain ? [] : [error()],
      isPlain ? [] : [pick([null, undefined, new Point(), 5])],
    ]);
    return [...first, ...(isPlain || next(5) ? [pick(TEXTS), ...some(3, () => value(1))] : [])];
  };
  const options = (choices) => Object.fromEntries(Object.entries(choices).filter(() => next(4) === 0));
  const shared = () => ({
    level: pick([...LEVELS, 'silent']),
    msgPrefix: '[p] ',
    serializers: { [pick(['a', 'user'])]: (each) => ({ kind: typeof each }) },
    redact: hasCycles
      ? undefined
      : {
          paths: [pick(PATHS), pick(['*.list', 'b'])],
          ...pick([{}, { remove: true }, { censor: (_, path) => path.slice(1).join() }]),
        },
  });
  const rootOptions = () => ({
    timestamp: () => ',"time":1',
    ...options({
      ...shared(),
      base: pick([null, { app: 'x' }]),
      nestedKey: 'payload',
      customLevels: { audit: 35 },
      mixin: (_, level) => ({ mixed: level }),
      hooks: {
        logMethod(given, method) {
          method.apply(this, given.slice(0, 3));
        },
      },
      formatters: { log: (fields) => ({ ...fields, formatted: true }) },
    }),
    ...options(
      isPlain
        ? {}
        : {
            name: 'svc',
            messageKey: 'text',
            errorKey: 'failure',
            crlf: true,
            depthLimit: 2,
            mixinMergeStrategy: (fields, mixed) => ({ ...fields, ...mixed }),
            formatters: { level: (label) => ({ label }), bindings: ({ pid, ...rest }) => rest },
          },
    ),
  });
  return {
    next,
    pick,
    object,
    args,
    rootOptions,
    childOptions: () => (next(2) ? undefined : options(shared())),
  };
}

/** Runs a program, and returns what it learnt from the loggers. */
function run(seed, isPlain, create) {
  const { next, pick, object, args, rootOptions, childOptions } = generator(seed, isPlain);
  const loggers = [create(rootOptions())];
  const answers = [];
  loggers[0].on('level-change', (...event) => answers.push(event.slice(0, 4)));
  for (let step = 0; step < 25; step++) {
    const log = pick(loggers);
    const choice = next(12);
    if (choice < 2) loggers.push(log.child(object(), childOptions()));
    else if (choice === 2) log.level = pick(LEVELS);
    else if (choice === 3)
      answers.push(log.bindings(), log.level, log.levelVal, log.isLevelEnabled(pick(LEVELS)));
    // In pino a parent's new bindings reach no existing child, and neither do ours.
    else if (choice === 4) log.setBindings(object());
    else log[pick(Object.keys(log.levels.values))](...args());
  }
  return answers;
}

function withDestination(library, seed, isPlain = false) {
  const lines = [];
  const write = (line) => lines.push({ ...JSON.parse(line), isCrlf: line.endsWith('\r\n') });
  return { answers: run(seed, isPlain, (options) => library(options, { write })), lines };
}

it("writes pino's lines to a destination", () => {
  let count = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const expected = withDestination(pino, seed * 7919);
    expect(withDestination(ours, seed * 7919), `seed ${seed}`).toEqual(expected);
    count += expected.lines.length;
  }
  expect(count).toBeGreaterThan(10_000);
});

it("gives the tree the level, message and fields of pino's lines", () => {
  const NAMES = {
    10: 'TRACE',
    20: 'DEBUG',
    30: 'INFO',
    35: 'AUDIT',
    40: 'WARNING',
    50: 'ERROR',
    60: 'CRITICAL',
  };
  const lines = collectLines('INFO');
  for (let seed = 1; seed <= 500; seed++) {
    const expected = withDestination(
      (options, stream) => pino({ level: 'info', ...options }, stream),
      seed * 7919,
      true,
    );
    const answers = run(seed * 7919, true, ({ timestamp, ...options }) =>
      ours({ level: 'info', ...options }),
    );
    expect(answers, `seed ${seed}`).toEqual(expected.answers);
    expect(
      lines.splice(0).map(({ time, logger, ...rest }) => rest),
      `seed ${seed}`,
    ).toEqual(
      expected.lines.map(({ time, pid, hostname, isCrlf, level, msg, ...fields }) => ({
        level: NAMES[level],
        message: msg,
        ...fields,
      })),
    );
  }
});
