import { afterEach, expect, it, vi } from 'vitest';
import { checkConfig } from '../configure/configure.ts';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['info,app.db=debug', 20],
  ['app.db=DEBUG', 40],
  [' root=warning , app.db = 10,', 30],
])('takes LOG_LEVEL=%s on the root', (text, level) => {
  vi.stubEnv('LOG_LEVEL', text);
  const { loggers } = checkConfig({ version: 1, root: { level: 'env://LOG_LEVEL|ERROR' } });
  expect([loggers.root.level, loggers['app.db'].level]).toEqual([level, 10]);
});

it("takes the root's level from anywhere in the default list", () => {
  vi.stubEnv('LOG_LEVEL', 'b=debug');
  expect(
    checkConfig({ version: 1, root: { level: 'env://LOG_LEVEL|a=info,error' } }).loggers.root.level,
  ).toBe(40);
});

it('says that only the root takes a list of levels', () => {
  const loggers = { app: { level: 'info,app.db=debug' } };
  expect(() => checkConfig({ version: 1, loggers })).toThrow("only the root's level can be a list");
});

it.each(['info app=debug', 'info;app=debug', 'app.*=debug'])(
  'warns of the logger that %j would make',
  (level) => {
    expect(checkConfig({ version: 1, root: { level } }).warnings).toEqual([
      expect.stringContaining('commas'),
    ]);
  },
);
