import { expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

// Each program would keep some 150 MB if a table held on to the texts or the filters.
const CAPPED = { flags: ['--max-old-space-size=64'] };
const LARGE = `const large = (i) => Buffer.alloc(500_000, 'text number ' + i + ' ').toString();`;

it.each([
  ['a RateLimitFilter', 'filter.filter(core.makeLogRecord({ msg: large(i) }))'],
  ["a logger's name", 'getLogger(large(i).slice(0, 40))'],
  [
    'a level rule',
    'core.addLevelRule({ logger: large(i).slice(0, 40), level: 10, where: { id: large(i).slice(0, 40) } })',
  ],
  ["an adapter's table of loggers", "nest.debug('hi', large(i).replaceAll(' ', 'x').slice(0, 40))"],
])('keeps no large text behind a part of it in %s', (_, step) => {
  const { stdout } = runConfigured(
    `${LARGE}
    const filter = new core.RateLimitFilter(1);
    const nest = new (await import('@log/integrations/nest')).NestLogger();
    for (let i = 0; i < 300; i++) ${step};
    console.log('done');`,
    {},
    CAPPED,
  );
  expect(stdout).toBe('done\n');
});

it.each([
  ['handlers: { h: { class: "logging.NullHandler" } }, root: { inheritedFilters: "flood", handlers: "h" }'],
  ['handlers: { h: { class: Quiet, filters: "flood" } }, root: { handlers: "h" }'],
])('has a RateLimitFilter report when a reload drops it, and frees it: %s', (parts) => {
  const { stderr } = runConfigured(
    `class Quiet extends core.Handler { emit() {} }
    for (let reload = 0; reload < 100; reload++) {
      dictConfig({ version: 1, filters: { flood: { '()': core.RateLimitFilter, limit: 1, perMs: 1e9 } }, ${parts} });
      for (let i = 0; i < 3000; i++) getLogger().error((reload + ' ' + i).padEnd(500, '.'));
      for (let i = 0; i < 3; i++) getLogger().error('again');
    }
    console.error('end');`,
    {},
    CAPPED,
  );
  const counts = stderr.split('end\n').map((part) => part.match(/suppressed 2 record/g).length);
  expect(counts).toEqual([99, 1]);
});
