import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { folderWith } from '../../support/config.ts';

const FILES = {
  'l.yaml': `version: 1
filters:
  quiet: {(): '@log/core.NameFilter', deny: [app.noisy]}
handlers:
  console: {class: logging.StreamHandler, level: WARNING}
  file: {class: logging.FileHandler, filename: logs/a.log, mode: w, filters: [quiet]}
  buffer: {class: logging.handlers.MemoryHandler, capacity: 5, target: file}
  mail: {class: logging.handlers.SMTPHandler, mailhost: 127.0.0.1, fromaddr: a, toaddrs: b, subject: s, credentials: [me, hunter2]}
loggers:
  app: {level: DEBUG, handlers: [buffer, console], propogate: no}
root: {handlers: [console]}
`,
  'held.yaml': `version: 1
handlers:
  console: {class: logging.StreamHandler}
  held: {class: '@log/handlers.FingersCrossedHandler', target: console, passLevel: WARNING}
root: {level: DEBUG, handlers: [held]}
`,
  'secret.toml': `[app.log]
version = 1
root.handlers = ["a", "b", "web"]
handlers.a = { class = "@log/handlers.OTLPHandler", url = "https://one.example/v1/logs?api_key=hunter2" }
handlers.b = { class = "@log/handlers.OTLPHandler", url = "https://two.example/hunter2" }
handlers.web = { class = "logging.handlers.HTTPHandler", host = "h", url = "/?t=hunter2", secure = true, context = { pfx = "hunter2" } }
overrides.dev.handlers.more.class = "my.Handler"
`,
  'custom.yaml': 'version: 1\nfilters:\n  f: {(): app.Mine}\nroot: {filters: [f]}\n',
  'paced.yaml': 'version: 1\nhandlers:\n  h: {class: app.Paced, pace: SLOW}\nroot: {handlers: [h]}\n',
  'paced.mjs': `import { Handler } from '@log/core';
export class Paced extends Handler {
  static optionSpecs = { pace: { type: 'string', oneOf: ['fast', 'slow'] } };
  static describeRouting = ({ pace }) => ({ noteFor: () => 'The pace is ' + pace });
}`,
  'mine.mjs': 'export class Mine { filter() { return false; } }',
};

function command(...args) {
  const cwd = folderWith(FILES);
  const run = spawnSync(process.execPath, ['node_modules/@log/config/bin/log-config.js', ...args], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(FILES), 'node_modules'].sort());
  return run;
}

it('check prints the plan and the warnings, and no password', () => {
  const { status, stdout } = command('check', 'l.yaml');
  expect(status).toBe(0);
  expect(stdout).toMatch(/app +DEBUG +→ buffer, console\n/);
  expect(stdout).toMatch(
    /file +NOTSET +FileHandler filename="logs\/a.log" mode="w" \(filters: NameFilter\)\n/,
  );
  expect(stdout).toMatch(/warning: l.yaml:10: loggers.app.propogate/);
  expect(stdout).toContain('credentials=***');
});

it('check exits 1 on an error, and takes the module that was missing', () => {
  expect(command('check', 'custom.yaml')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/custom.yaml:3: .*app.Mine.*\n.*--module/),
  });
  expect(command('explain', 'custom.yaml', 'root', 'ERROR', '--module', 'app=mine.mjs').stdout).toMatch(
    /filter Mine .* rejects it/,
  );
});

it('tree draws the loggers, handlers, targets and filters', () => {
  expect(command('tree', 'l.yaml').stdout).toMatch(
    /^root \[WARNING\].*app \[DEBUG\].*MemoryHandler 'buffer'.*FileHandler 'file' \(.*a\.log\).*filter NameFilter/s,
  );
});

it('explain follows a record, and points out a line that would print twice', () => {
  expect(command('explain', 'l.yaml', 'app.noisy.x', 'debug').stdout).toMatch(
    /inherits from 'app'.*NameFilter.*rejects it.*'console'.*level is WARNING/s,
  );
  expect(command('explain', 'l.yaml', 'app.db', '40').stdout).toMatch(/would print twice to stderr/);
});

it('explain says that a held record waits for an error', () => {
  expect(command('explain', 'held.yaml', 'app', 'info').stdout).toMatch(/only if .* logs at ERROR/);
  expect(command('explain', 'held.yaml', 'app', 'warning').stdout).not.toContain('only if');
});

it('explain gives describeRouting a choice as it is listed', () => {
  const { stdout } = command('explain', 'paced.yaml', 'app', 'error', '--module', 'app=paced.mjs');
  expect(stdout).toContain('The pace is slow');
});

it('exits 2 on wrong usage', () => {
  expect(command('chek', 'l.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Did you mean "check".*Usage/s),
  });
  expect(command('explain', 'l.yaml').status).toBe(2);
});

it.each([['check'], ['tree'], ['explain', 'app', 'error']])('%s shows no secret option', (name, ...rest) => {
  const flags = ['--key', 'app.log', '--profile', 'dev', '--unknown-classes', 'fallback'];
  const output = JSON.stringify(command(name, 'secret.toml', ...rest, ...flags));
  expect(output).toMatch(/OTLPHandler.*url=\*\*\*/);
  expect(output).toContain('a StreamHandler on stderr is used');
  expect(output).not.toMatch(/hunter2|twice/);
});
