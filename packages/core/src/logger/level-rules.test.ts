import { expect, it, onTestFinished, vi } from 'vitest';
import { beforeLevelCheck, levelRules, onLevelsChange } from '../extend.ts';
import { addContext, addLevelRule, disable, getLogger, withContext } from '../index.ts';
import { setup } from '../testing/setup.test-support.ts';

function quiet() {
  const made = setup();
  made.log.setLevel('warning');
  return made;
}

it('lowers a subtree for the scopes that match, until it is undone', () => {
  const { log, lines } = quiet();
  const child = log.getChild('db');
  child.setLevel('error');
  child.debug('before');
  const undo = addLevelRule({ logger: log, level: 'debug', where: { tenant: ['acme', 7], region: 'eu' } });
  for (const tenant of ['acme', 'other', '7', { toString: () => 'acme' }]) {
    withContext({ region: 'eu' }, () => {
      child.debug('not yet known');
      addContext({ tenant });
      child.bind({}).debug('seen');
      child.trace('too low');
      expect(getLogger(`${log.name}0x`).isEnabledFor('debug')).toBe(false);
    });
  }
  child.debug('no scope');
  undo();
  withContext({ tenant: 'acme', region: 'eu' }, () => child.debug('after'));
  expect(lines).toEqual(['seen region=eu tenant=acme', 'seen region=eu tenant=7']);
  expect(child._floor).toBe(40);
});

it('ends by itself, by the monotonic clock', () => {
  vi.useFakeTimers({ toFake: ['performance', 'Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { log, lines } = quiet();
  addLevelRule({ logger: log.name, level: 'info', forMs: 1000 });
  vi.setSystemTime(Date.now() + 1e9);
  vi.advanceTimersByTime(999);
  log.info('in time');
  expect(levelRules()).toEqual([{ logger: log.name, level: 20, where: {}, forMs: 1 }]);
  vi.advanceTimersByTime(1);
  log.info('late');
  expect([lines, levelRules()]).toEqual([['in time'], []]);
});

it('gives way to disable() and to a disabled logger, and tells listeners', () => {
  const { log, lines } = quiet();
  const listener = vi.fn();
  onTestFinished(onLevelsChange(listener));
  onTestFinished(addLevelRule({ level: 'debug' }));
  expect(listener).toHaveBeenCalledTimes(1);
  disable('debug');
  log.debug('off');
  log.info('on');
  log.disabled = true;
  log.info('disabled');
  expect(lines).toEqual(['on']);
});

it('refuses a rule that it cannot follow', () => {
  expect(() => addLevelRule({ level: 'debug', where: { user: { id: 1 } } })).toThrow('where.user');
  expect(() => addLevelRule({ level: 'debug', for: 5 })).toThrow("'forMs'");
  // Read as an object, either would have no condition, and turn DEBUG on for everyone.
  for (const where of [new Map([['tenant', 'acme']]), new URLSearchParams('tenant=acme')])
    expect(() => addLevelRule({ level: 'debug', where })).toThrow('where cannot be');
  expect(levelRules()).toEqual([]);
});

it('polls before each level check while a thread asks for that', () => {
  const { log, lines } = quiet();
  let wanted = '';
  const undo = beforeLevelCheck(() => {
    if (wanted) log.setLevel(wanted);
    wanted = '';
  });
  for (const level of ['', '', 'debug', 'error']) {
    wanted = level;
    log.debug(level);
  }
  undo();
  expect(lines).toEqual(['debug']);
});

it('drops 20,000 expired rules as one change, at the first call that asks one', () => {
  const { log } = quiet();
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  for (let i = 0; i < 20_000; i++) addLevelRule({ logger: log, level: 'debug', where: { i }, forMs: 10 });
  now.mockReturnValue(10);
  const changed = vi.fn();
  onTestFinished(onLevelsChange(changed));
  expect([log.isEnabledFor(10), changed.mock.calls.length]).toEqual([false, 1]);
  now.mockClear();
  expect([log.isEnabledFor(10), now.mock.calls.length]).toEqual([false, 0]);
});

it('drops expired rules that no call asks, as others are added', () => {
  const { log } = quiet();
  const now = vi.spyOn(performance, 'now');
  onTestFinished(() => now.mockRestore());
  for (let i = 0; i < 1000; i++) {
    now.mockReturnValue(i);
    addLevelRule({ logger: log, level: 'debug', forMs: 1 });
  }
  now.mockClear().mockReturnValue(2000);
  expect(log.isEnabledFor(10)).toBe(false);
  expect(now.mock.calls.length).toBeLessThan(10);
});
