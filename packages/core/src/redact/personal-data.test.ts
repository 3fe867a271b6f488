import { createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { redactOptionsOf } from '../extend.ts';
import { makeLogRecord, RedactFilter } from '../index.ts';

const M = '[REDACTED]';
const KEY = 'a key of sixteen+';
const maskedBy = (options) => {
  const filter = new RedactFilter(options);
  return (msg) => filter.filter(makeLogRecord({ msg })).getMessage();
};
const masked = maskedBy({ preset: 'personal' });
const hashed = maskedBy({ preset: 'personal', pseudonymKey: KEY });

it.each([
  'kim@shop.example',
  "o'brien+news@mail.shop.example",
  'josé@example.com',
  '4111111111111111',
  '5555 5555 5555 4444',
  '3782-822463-10005',
  'DE89370400440532013000',
  'de89370400440532013000',
  'DE89-3704-0044-0532-0130-00',
  'GB82 WEST 1234 5698 7654 32',
  'no93 8601 1117 947',
  '+4722123456',
  '+1 (415) 555-0100',
  '+44 (0)20 7946 0958',
])('masks %s, also when it is percent-encoded', (value) => {
  expect(masked(`for '${value}', and ${value}.`)).toBe(`for '${M}', and ${M}.`);
  expect(masked(`/a?q=${encodeURIComponent(value)}&n=1`)).toBe(`/a?q=${M}&n=1`);
  expect(masked(`/a?${new URLSearchParams({ q: value })}`)).toBe(`/a?q=${M}`);
  expect(hashed(JSON.stringify(`to:\n${value}`))).toBe(JSON.stringify(`to:\n${hashed(value)}`));
  expect(hashed(`\x1b[1;32m${value}\x1b[39m`)).toBe(`\x1b[1;32m${hashed(value)}\x1b[39m`);
  expect(hashed(encodeURIComponent(value))).toBe(hashed(value));
});

it.each([
  'pino@10.4.0 next@15.0.0-rc.one @log/core@latest icon@2x.png main@app.js:1:2 git@git.example:a/b',
  '1767139200007 1767139200000007 1767139200000000007 4111111111111112 0.4111111111111111',
  '2026-12-31T06:00:00+01:00 and 06:00:00 +1000 2026 at +59.913868 in 1.2.3+20261231',
  '41111111-1111-1111-8111-411111111111 DE89370400440532013001 order 41111111111111111',
  'postgres://kim@db.example/shop password=x',
])('leaves %j alone', (text) => {
  expect(masked(text)).toBe(text);
});

it('masks only the number, whatever stands beside it', () => {
  expect(masked('2026 4111 1111 1111 1111 ES91 2100 0418 4502 0005 1332 PAID +4722123456 200')).toBe(
    `2026 ${M} ${M} PAID ${M} 200`,
  );
});

it('knows where a North American number ends', () => {
  expect(masked('+1 415 555 0100 200 OK')).toBe(`${M} 200 OK`);
});

it('takes a list of presets, and masks numbers and keys', () => {
  const extra = { card: 4111111111111111, by: { 'kim@shop.example': 1 }, sessionId: 's' };
  for (const preset of [['secrets', 'PERSONAL'], 'secrets, personal'])
    expect(new RedactFilter({ preset }).filter(makeLogRecord({ extra })).extra).toEqual({
      card: M,
      by: { [M]: 1 },
      sessionId: M,
    });
  expect(() => new RedactFilter({ preset: ['persnal'] })).toThrow("Did you mean 'personal'?");
});

it('gives every spelling of a value the start of its HMAC-SHA-256', () => {
  const hash = (text) => createHmac('sha256', KEY).update(text).digest('hex').slice(0, 12);
  expect(hashed('Kim@Shop.example, 4111-1111-1111-1111, +47 22 12 34 56')).toBe(
    `[email:${hash('kim@shop.example')}], [card:${hash('4111111111111111')}], [phone:${hash('4722123456')}]`,
  );
  expect(maskedBy({ preset: 'personal', pseudonymKey: Buffer.from(KEY) })('a@b.example')).toBe(
    hashed('a@b.example'),
  );
  expect(maskedBy({ preset: 'personal', pseudonymKey: `${KEY}!` })('a@b.example')).not.toBe(
    hashed('a@b.example'),
  );
});

it('never hashes a secret', () => {
  expect(hashed('?password=kim@shop.example')).toBe(`?password=${M}`);
  const filter = new RedactFilter({ preset: 'personal', pseudonymKey: KEY });
  const record = filter.filter(makeLogRecord({ msg: 'is me@home.ok', extra: { password: 'me@home.ok' } }));
  expect([record.getMessage(), record.password]).toEqual([`is ${M}`, M]);
});

it('refuses a weak or useless key, and never shows one', () => {
  for (const options of [
    { pseudonymKey: 'fifteen-bytes-x' },
    { pseudonymKey: 1234567890 },
    { pseudonymKey: '' },
  ])
    expect(() => new RedactFilter({ preset: 'personal', ...options })).toThrow(
      /^RedactFilter: pseudonymKey (?!.*(fift|123))/,
    );
  expect(() => new RedactFilter({ pseudonymKey: KEY })).toThrow("needs the preset 'personal'");
  const filter = new RedactFilter({ preset: 'personal', pseudonymKey: KEY });
  expect(inspect([filter, redactOptionsOf(filter)], { showHidden: true, depth: 9 })).not.toContain(KEY);
});

it.each(['a', 'a@', 'a.', '@a.b', '4', '+1 ', 'DE89 ', '%40', '%25'])(
  'gets through a million characters of %j',
  (unit) => {
    expect(masked(`${unit.repeat(1e6 / unit.length)} kim@shop.example`)).not.toContain('kim@');
  },
);
