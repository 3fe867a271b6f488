import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { configSchema } from '../../support/config-schema.ts';

const path = fileURLToPath(new URL('../../../packages/config/schema.json', import.meta.url));
if (process.env.UPDATE_SCHEMA) {
  writeFileSync(path, JSON.stringify(configSchema()));
  execFileSync('npx', ['biome', 'format', '--write', path]);
}
const shipped = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve('@log/config/schema.json'), 'utf8'),
);
const isValid = new Ajv({ strictTypes: false }).compile(shipped);

it('has every class and option', () => {
  expect(shipped, 'run `UPDATE_SCHEMA=1 npx vitest run config/schema` in tooling/').toEqual(configSchema());
});

it('accepts a configuration, and finds its mistakes', () => {
  const file = {
    class: 'logging.handlers.RotatingFileHandler',
    filename: 'a.log',
    maxBytes: 'env://SIZE|10',
    backupCount: 3,
  };
  const config = {
    version: 1,
    formatters: { json: { '()': '@log/core.JsonFormatter', preset: 'ecs' } },
    filters: { limit: { '()': '@log/core.RateLimitFilter', limit: 5 }, mine: { '()': 'app.Mine', any: [] } },
    handlers: { file },
    loggers: { app: { level: 'INFO', propagate: false, handlers: ['file'], inheritedFilters: ['limit'] } },
  };
  expect(isValid(config), JSON.stringify(isValid.errors)).toBe(true);
  for (const mistake of [
    { version: 2 },
    { root: { propogate: false } },
    { root: { handlers: {} } },
    { handlers: { file: { ...file, backupCount: -1 } } },
    { filters: { limit: { '()': '@log/core.RateLimitFilter', limit: [] } } },
  ]) {
    expect(isValid({ ...config, ...mistake }), JSON.stringify(mistake)).toBe(false);
  }
});
