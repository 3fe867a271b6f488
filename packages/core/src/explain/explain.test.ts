import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  addLevelRule,
  basicConfig,
  disable,
  explain,
  Filter,
  getLogger,
  Logger,
  loggerTree,
  NameFilter,
  NullHandler,
  root,
  settings,
  withContext,
} from '../index.ts';
import { disableByConfig, existingLoggers } from '../logger/tree.ts';
import { Collect, collectNotices, fail, setup } from '../testing/setup.test-support.ts';

it('draws the tree', () => {
  basicConfig();
  Object.assign(getLogger('app'), { level: 'info', propagate: false }).addFilter(new NameFilter({}), {
    inherit: true,
  });
  getLogger('app').addHandler(new Collect({ name: 'c', level: 'error', filters: [fail] }));
  getLogger('app.db.pool').disabled = true;
  expect(loggerTree().split('\n')).toEqual([
    'root [WARNING]',
    '├─ handler OutputHandler (stderr)',
    '└─ app [INFO] propagate off',
    '   ├─ filter NameFilter, inherited below',
    "   ├─ handler Collect 'c' [ERROR]",
    '   │  └─ filter fail()',
    '   └─ app.db.pool [INFO, inherited] disabled',
  ]);
});

it('names what decides, and makes no logger', () => {
  const count = existingLoggers().length;
  expect(String(explain('app.new', 'debug'))).toBe(
    "DEBUG on 'app.new' is dropped.\n  stop  DEBUG is below the level INFO that 'app.new' inherits from 'app'.",
  );
  expect(String(explain('app.new', 'info'))).toMatch(/handler's level is ERROR.*'app' has propagate off/s);
  expect(existingLoggers()).toHaveLength(count);
});

it('points out the classic traps, and writes nothing', () => {
  const notices = collectNotices();
  const { log, text } = setup();
  log.addFilter(() => false);
  text.addFilter(() => log.error('from a filter') ?? true);
  root.addHandler(text);
  expect(String(explain(`${log.name}.child`))).toMatch(/is not inherited.*would print twice/s);
  disableByConfig(log);
  expect(String(explain(log.name))).toContain('disable_existing_loggers');
  log.info('lost');
  expect([text.lines, notices]).toEqual([[], []]);
});

it('agrees with what a real call does', () => {
  const names = ['', 'p', 'p.a', 'p.a.b', 'p.c'];
  const name = fc.constantFrom(...names);
  const level = fc.constantFrom(0, 0, 10, 20, 30, 40);
  const seldom = fc.nat(5).map((n) => n === 0);
  const filters = fc.array(name, { maxLength: 1 });
  const node = fc.record({
    level,
    stops: seldom,
    disabled: seldom,
    inherit: fc.boolean(),
    filters,
    isNull: seldom,
    handlers: fc.array(fc.record({ level, filters }), { maxLength: 1 }),
  });
  const outcomes = new Set();
  const property = fc.property(
    fc.tuple(...names.map(() => node)),
    name,
    level,
    seldom,
    (nodes, asked, levelno, isOff) => {
      settings.lastResort = new Collect('warning');
      const handlers = [settings.lastResort];
      disable(isOff ? 20 : 0);
      for (const [i, node] of nodes.entries()) {
        const own = node.handlers.map(
          ({ level, filters }) => new Collect({ level, filters: filters.map((each) => new Filter(each)) }),
        );
        const log = Object.assign(getLogger(names[i]), {
          level: node.level,
          propagate: !node.stops,
          disabled: node.disabled,
          filters: [],
        });
        log.handlers = node.isNull ? [...own, new NullHandler()] : own;
        for (const each of node.filters) log.addFilter(new Filter(each), { inherit: node.inherit });
        handlers.push(...own);
      }
      const { emitted, outputs } = explain(asked, levelno);
      getLogger(asked).log(levelno, 'real');
      const count = handlers.flatMap((handler) => handler.lines).length;
      expect([emitted, outputs.length]).toEqual([count > 0, count]);
      outcomes.add(count);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(outcomes.size).toBeGreaterThan(2);
});

it('asks a logger outside the tree itself, also through a bound logger', () => {
  const solo = new Logger('solo', 'debug');
  solo.addHandler(new Collect({ name: 'own' }));
  for (const log of [solo, solo.bind({ a: 1 })])
    expect(explain(log, 'debug').outputs).toEqual(["Collect 'own'"]);
});

it('asks handlers and filters to describe themselves, and guesses nothing from their properties', () => {
  const { log, text } = setup();
  Object.assign(text, { triggerLevel: 40, passLevel: 30, describeOutput: () => 'nowhere' });
  text.addFilter({ rate: 3, filter: () => true });
  expect(String(explain(log, 'info'))).not.toMatch(/only if|300%|discards/);
  text.describeRouting = () => ({ noteFor: (level) => (level < 30 ? 'It waits.' : undefined) });
  text.addFilter({ filter: () => true, describePassing: () => 'passes it on Mondays' });
  expect(String(explain(log, 'info'))).toMatch(/passes it on Mondays.*note {2}It waits/s);
  expect(String(explain(log, 'warning'))).not.toContain('It waits');
});

it('knows the level rules', () => {
  const { log } = setup();
  log.setLevel('warning');
  const undo = addLevelRule({ logger: log, level: 'debug', where: { tenant: ['a', 'b'] }, forMs: 600_000 });
  const rule = `rule DEBUG on '${log.name}' where tenant=a|b, for 10 min more`;
  const [outside, inside] = ['c', 'b'].map((tenant) => withContext({ tenant }, () => explain(log, 'debug')));
  const tree = loggerTree();
  undo();
  expect([outside.emitted, inside.emitted]).toEqual([false, true]);
  expect(String(outside)).toContain(`it would pass, by the ${rule}`);
  expect(String(inside)).toContain(`but the ${rule} lets it pass`);
  expect(tree).toContain(rule);
  expect(loggerTree()).not.toContain(rule);
});
