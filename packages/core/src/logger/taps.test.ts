import { expect, it, onTestFinished } from 'vitest';
import { addTap, dispatch, recordFields, recordsByLevel } from '../extend.ts';
import {
  addLevelRule,
  disable,
  explain,
  getLogger,
  RateLimitFilter,
  RedactFilter,
  withContext,
} from '../index.ts';
import { setup } from '../testing/setup.test-support.ts';

function tapped(level = 10) {
  const made = setup();
  const seen = [];
  made.log.setLevel('INFO');
  const undo = addTap({ logger: made.log.name, level, take: (record) => seen.push(record) });
  onTestFinished(undo);
  return { ...made, seen, undo, messages: () => seen.map((record) => record.getMessage()) };
}

it('turns a level on for the tap alone, in its subtree, until the undo', () => {
  const { log, lines, messages, undo } = tapped();
  log.debug('extra');
  log.getChild('db').bind({ a: 1 }).debug('child');
  log.info('usual');
  getLogger(`${log.name}x`).debug('outside');
  expect(explain(log, 'DEBUG').emitted).toBe(false);
  undo();
  log.info('after');
  expect(log.isEnabledFor('DEBUG')).toBe(false);
  expect(messages()).toEqual(['extra', 'child', 'usual']);
  expect(lines).toEqual(['usual', 'after']);
  expect(recordsByLevel().get(10)).toBeUndefined();
});

it("leaves the handlers what a level rule or an adapter's own threshold lets through", () => {
  const { log, text, messages } = tapped();
  onTestFinished(addLevelRule({ logger: log, level: 'DEBUG', where: { tenant: 'acme' } }));
  withContext({ tenant: 'acme' }, () => log.debug('rule'));
  withContext({ tenant: 'other' }, () => log.debug('extra'));
  dispatch(log, 10, undefined, ['adapter'], () => true);
  expect(text.records.map(({ msg }) => msg)).toEqual(['rule', 'adapter']);
  expect(messages()).toEqual(['rule', 'extra', 'adapter']);
});

it("takes nothing below its level, or that disable() or a logger's filter stops", () => {
  const { log, messages } = tapped(30);
  log.addFilter(({ msg }) => msg !== 'filtered');
  log.info('low');
  log.error('filtered');
  disable('WARNING');
  log.warning('off');
  log.error('kept');
  expect(messages()).toEqual(['kept']);
});

it("masks by the default, the loggers' filters and the handlers' redactors", () => {
  const { log, json, seen } = tapped();
  json.addFilter(new RedactFilter({ keys: ['iban'] }));
  log.addFilter((record) => delete record.note);
  for (const level of [10, 20]) log.log(level, 'm', { password: 'Zq9x', iban: 'NO93', note: 'x', id: 1 });
  expect(seen.map(recordFields)).toEqual(
    Array(2).fill({ password: '[REDACTED]', iban: '[REDACTED]', id: 1 }),
  );
});

it('does not use up a rate limit', () => {
  const { log, lines } = tapped();
  log.addFilter(new RateLimitFilter({ limit: 1 }));
  log.debug('m');
  log.setLevel('DEBUG');
  log.debug('m');
  expect(lines).toEqual(['m']);
});
