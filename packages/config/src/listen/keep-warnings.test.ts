import { addLevelName, existingLoggers, getLogger, NullHandler, root } from '@log/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { takeMessage } from './take-message.ts';

const send = (parts, isTrusted = false) =>
  takeMessage(
    Buffer.from(JSON.stringify({ version: 1, incremental: true, ...parts })),
    { isTrusted },
    () => {},
  );
const level = (name, level) => ({ loggers: { [name]: { level } } });
const temporary = (logger, level, forMs = 1000) => ({ temporaryLevels: [{ logger, level, forMs }] });
const HIDES = /could hide WARNING and above.*trustLocal/;

addLevelName(35, 'Audit');
const handler = Object.assign(new NullHandler(), { name: 'out' });
const [quiet, child] = [getLogger('quiet'), getLogger('quiet.middle.child')];
getLogger('quiet.middle');

beforeEach(() => {
  vi.useFakeTimers();
  root.setLevel('INFO');
  quiet.setLevel('CRITICAL');
  child.setLevel('INFO');
  handler.setLevel('NOTSET');
});
afterEach(() => {
  vi.runAllTimers();
  vi.useRealTimers();
});

it.each([
  ...['ERROR', 'silent', ' Critical ', 31, '31', 'aUDIT'].map((each) => level('new', each)),
  level('', 'ERROR'),
  level('quiet', 'SILENT'),
  level('quiet.middle', 'ERROR'),
  level('quiet.middle.child', 'notset'),
  level('quiet.middle.child', 0),
  { root: { level: 'ERROR' } },
  { root: { level: 'debug,new=error' } },
  { handlers: { out: { level: 'ERROR' } } },
  temporary('new', 'ERROR'),
  temporary('quiet.middle.child', 'NOTSET'),
  { temporaryLevels: { any: { LEVEL: 'error', forMs: 5 } } },
  { ...level('quiet.middle.child', 'NOTSET'), ...temporary('quiet', 'DEBUG') },
])('refuses %j from a stranger, and changes nothing', (message) => {
  const state = () => [root, handler, ...existingLoggers()].map((each) => [each.name, each.level]);
  const before = state();
  expect(() => send(message)).toThrow(HIDES);
  expect(state()).toEqual(before);
});

it('takes what hides no more than before', () => {
  send(level('quiet', 'ERROR'));
  send({ root: { level: 'warning' }, handlers: { out: { level: 30 } } });
  send(level('quiet.middle', 'NOTSET'));
  expect([quiet.level, root.level, handler.level]).toEqual([40, 30, 30]);
  send(level('quiet', 'NOTSET'));
  send(level('quiet.middle.child', 'NOTSET'));
  expect(child.getEffectiveLevel()).toBe(30);
});

it('counts the level that a temporary one will give back', () => {
  send(temporary('quiet', 'DEBUG'));
  expect(() => send(level('quiet.middle.child', 'NOTSET'))).toThrow(HIDES);
  expect(() => send(temporary('quiet', 'DEBUG', 1))).toThrow(HIDES);
  vi.advanceTimersByTime(1000);
  expect([quiet.level, child.level]).toEqual([50, 20]);
});

it("does not let a stranger make an operator's temporary silence last", () => {
  send(temporary('quiet.middle.child', 'SILENT'), true);
  expect(() => send(level('quiet.middle.child', 'ERROR'))).toThrow(HIDES);
  vi.advanceTimersByTime(1000);
  expect(child.level).toBe(20);
});
