import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from '@log/config';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { folderWith, runConfigured } from '../support/config.ts';
import { describeWith } from '../support/programs.ts';
import { askPython } from '../support/python.ts';

function sample(page, language) {
  const text = readFileSync(new URL(`../../docs/configuration/${page}`, import.meta.url), 'utf8');
  return text.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

const SHARED = sample('overrides.md', 'yaml');

it("adds redaction and JSON to the manual's shared file", () => {
  const { stdout } = runConfigured(
    `process.env.LOGS_URL = 'http://127.0.0.1:1/never-used';
    loadConfig('l.yaml');
    getLogger('app').info('in', { iban: 'DE02120300' });
    const { formatter } = checkConfig('l.yaml', { profile: 'production' }).handlers.console;
    console.log(formatter.constructor.name);`,
    { 'l.yaml': SHARED },
  );
  expect(stdout).toBe('INFO app in iban=[REDACTED]\nJsonFormatter\n');
});

describeWith('CPython 3.13', 'files that Python loads too', (python) => {
  const load = (config) => `import logging.config
logging.config.dictConfig(${config})
result = [logging.root.level, logging.getLogger('app.db').level, [h.name for h in logging.root.handlers]]`;

  it("include the manual's file with overrides", () => {
    expect(askPython(python, load('data'), parse(SHARED))).toEqual([20, 0, ['console']]);
  });

  it("include the manual's pyproject.toml", () => {
    const toml = sample('formats.md', 'toml');
    const { loggers } = checkConfig(join(folderWith({ 'pyproject.toml': toml }), 'pyproject.toml'));
    const theirs = askPython(
      python,
      `import tomllib\n${load("tomllib.loads(data)['tool']['logging']")}`,
      toml,
    );
    expect([loggers.root.level, loggers['app.db'].level, loggers.root.handlers]).toEqual(theirs);
  });
});
