import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { packetOf } from '../transport/link.ts';
import { keepDeadLetter, MAX_DEAD_LETTER_BYTES } from './dead-letters.ts';

const settingsIn = (...names) => ({ path: join(tempFolder(), ...names), handler: 'audit' });

it('appends text as it is and other bytes as base64, to a private file', () => {
  const settings = settingsIn('new', 'dead.jsonl');
  expect(keepDeadLetter(settings, packetOf('é\n'), 'no')).toBe(`; kept in ${settings.path}`);
  keepDeadLetter(settings, '\xff\x00', 'never');
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(
    readFileSync(settings.path, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { time, handler: 'audit', reason: 'no', record: 'é\n' },
    { time, handler: 'audit', reason: 'never', recordBase64: '/wA=' },
  ]);
  expect(statSync(settings.path).mode & 0o777).toBe(0o600);
});

it('starts a fresh line after a torn one', () => {
  const settings = settingsIn('dead.jsonl');
  writeFileSync(settings.path, '{"time":"20');
  keepDeadLetter(settings, 'x', 'no');
  expect(JSON.parse(readFileSync(settings.path, 'utf8').split('\n')[1]).record).toBe('x');
});

it('says that a record is not kept when the file is full or cannot be written', () => {
  const settings = settingsIn('dead.jsonl');
  writeFileSync(settings.path, '');
  truncateSync(settings.path, MAX_DEAD_LETTER_BYTES - 10);
  expect(keepDeadLetter(settings, 'x', 'no')).toMatch(/not kept, since .* is full/);
  expect(statSync(settings.path).size).toBe(MAX_DEAD_LETTER_BYTES - 10);
  expect(keepDeadLetter({ ...settings, path: join(settings.path, 'x') }, 'x', 'no')).toMatch(/not kept in/);
});
