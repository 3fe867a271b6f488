import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'vitest';

interface Program {
  /** The environment variable that overrides the search. */
  variable: string;
  commands: string[];
  /** The arguments of a harmless run that shows that it works. */
  probe?: string[] | null;
  version?: RegExp;
}

const PROGRAMS = {
  'CPython 3.13': {
    variable: 'TEST_PYTHON',
    commands: ['python3.13', 'python3'],
    version: /^Python 3\.13\./,
  },
  rsyslog: { variable: 'TEST_RSYSLOGD', commands: ['rsyslogd'], probe: ['-v'] },
  'syslog-ng': { variable: 'TEST_SYSLOG_NG', commands: ['syslog-ng'] },
  'Python with opentelemetry-proto': { variable: 'TEST_OTLP_PYTHON', commands: [] },
  logrotate: { variable: 'TEST_LOGROTATE', commands: ['logrotate'] },
  OpenSSL: { variable: 'TEST_OPENSSL', commands: ['openssl'], probe: ['version'] },
  Chromium: { variable: 'TEST_CHROMIUM', commands: ['chromium', 'chromium-browser', 'google-chrome'] },
  "util-linux's script": { variable: 'TEST_SCRIPT', commands: ['script'], version: /util-linux/ },
  lnav: { variable: 'TEST_LNAV', commands: ['lnav'], probe: ['-V'] },
  'unshare, with the right to make namespaces': {
    variable: 'TEST_UNSHARE',
    commands: ['unshare'],
    probe: ['--mount', '--pid', '--net', '--fork', '--mount-proc', 'true'],
  },
  journald: { variable: 'TEST_JOURNALCTL', commands: ['journalctl'] },
  'Python with Django, uvicorn and PyYAML': {
    variable: 'TEST_WEB_PYTHON',
    commands: ['python3'],
    probe: ['-c', 'import django, uvicorn, yaml'],
  },
  actionlint: { variable: 'TEST_ACTIONLINT', commands: ['actionlint'] },
  Prometheus: { variable: 'TEST_PROMETHEUS', commands: ['prometheus'] },
  promtool: { variable: 'TEST_PROMTOOL', commands: ['promtool'] },
  Redis: { variable: 'TEST_REDIS', commands: ['redis-server'] },
  // Its own script takes seconds to give a version, and needs Java's place, so only its presence is checked.
  OpenSearch: { variable: 'TEST_OPENSEARCH', commands: [], probe: null },
  Tinyproxy: { variable: 'TEST_TINYPROXY', commands: ['tinyproxy'], probe: ['-v'] },
  Bun: { variable: 'TEST_BUN', commands: ['bun'] },
  Deno: { variable: 'TEST_DENO', commands: ['deno'] },
} satisfies Record<string, Program>;

export type ProgramName = keyof typeof PROGRAMS;

function find({ variable, commands, probe = ['--version'], version = /^/ }: Program): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const chosen = process.env[variable];
  const paths = chosen ? [chosen] : commands.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find((path) => {
    if (!probe) return existsSync(path);
    const run = spawnSync(path, probe, { encoding: 'utf8', timeout: 30_000 });
    return run.status === 0 && version.test(run.stdout);
  });
}

/** A suite that needs an outside program: skipped by name without it, or failed under REQUIRE_PROGRAMS. */
export function describeWith(name: ProgramName, title: string, suite: (path: string) => void): void {
  const path = find(PROGRAMS[name]);
  if (path) {
    describe(title, () => suite(path));
  } else if (process.env.REQUIRE_PROGRAMS) {
    it(title, () => {
      throw new Error(`${name} is required: install it or set ${PROGRAMS[name].variable}`);
    });
  } else {
    process.stderr.write(`skipped, ${name} is missing: ${title}\n`);
    it.skip(`${title} (needs ${name})`, () => {});
  }
}
