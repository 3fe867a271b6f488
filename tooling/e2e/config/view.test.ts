import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';
import { describeWith } from '../../support/programs.ts';
import { ROOT } from '../../support/repository.ts';
import { until } from '../../support/servers.ts';

const VIEW = [join(ROOT, 'packages/config/bin/log-config.js'), 'view'];
const ENV = { ...process.env, TZ: 'UTC', NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: 'xterm' };

const json = (message, level = 'INFO', fields = {}) =>
  `${JSON.stringify({ time: '2026-01-02T03:04:05.678Z', level, logger: 'app', message, ...fields })}\n`;
const pretty = (message, level = 'INFO') => `03:04:05.678 ${level.padEnd(8)} app          ${message}\n`;
const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(`line ${n}`)).join('');

function view(args, { files = {}, ...options } = {}) {
  const cwd = tempFolder();
  for (const [name, content] of Object.entries<string | Buffer>(files))
    writeFileSync(join(cwd, name), content);
  const { status, stdout, stderr } = spawnSync(process.execPath, [...VIEW, ...args], {
    ...{ cwd, env: ENV, timeout: 50_000, maxBuffer: 1e8, ...options },
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** A running command, whose stdout nobody reads yet. */
function started(args = [], flags = []) {
  const child = spawn(process.execPath, [...flags, ...VIEW, ...args], { env: ENV });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdin.on('error', () => {});
  return { child, stderr: child.stderr.toArray().then((all) => all.join('')), exit: once(child, 'exit') };
}

it('shows a stream of every layout as PrettyFormatter showed the same records', () => {
  const { stdout, stderr } = runProgram(
    `import { getLogger, JsonFormatter, PrettyFormatter, root } from '@log/core';
    import { StreamHandler } from '@log/handlers';
    import { LambdaFormatter } from '@log/integrations/lambda';
    const file = new StreamHandler({ stream: process.stdout });
    root.addHandler(file);
    root.addHandler(new StreamHandler({ stream: process.stderr, formatter: new PrettyFormatter() }));
    root.setLevel('DEBUG');
    const presets = [null, 'pino', 'ecs', 'gcp', 'datadog'].map((preset) => new JsonFormatter(preset));
    for (const formatter of [...presets, new LambdaFormatter()]) {
      file.setFormatter(formatter);
      getLogger('shop').debug('%d rows', 3, { level: 'gold', user: 'kim' });
      getLogger('shop.payments.cards').warning('slow', { ms: 812 });
      root.critical('failed', new Error('boom', { cause: new TypeError('why') }), { id: 7 });
    }`,
    { env: { TZ: 'UTC' } },
  );
  expect(stderr.match(/Caused by: TypeError: why/g)).toHaveLength(6);
  expect(view([], { input: stdout })).toEqual({ status: 0, stdout: stderr, stderr: '' });
});

it('reads files, archives of several members and stdin in order, and goes on past what it cannot read', () => {
  const files = {
    'a.log': json('a'),
    'b.gz': Buffer.concat([gzipSync(json('b')), gzipSync(json('c'))]),
    'text.gz': json('no archive'),
  };
  const args = ['a.log', 'gone\x1b.log', 'gone.gz', '.', 'text.gz', 'b.gz', '-', '-', 'a.log'];
  const { status, stdout, stderr } = view(args, { files, input: json('d') });
  expect(stdout).toBe([...'abcda'].map((message) => pretty(message)).join(''));
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^error: gone\\u001b.log: ENOENT: no such file/),
    expect.stringMatching(/^error: gone.gz: ENOENT: no such file/),
    expect.stringMatching(/^error: \.: EISDIR/),
    'error: text.gz: incorrect header check',
    '',
  ]);
  expect(status).toBe(1);
});

it.each([20, 60_000])('prints all that is left of an archive of %d lines that is cut short', (count) => {
  const archive = gzipSync(numbered(count, json)).subarray(0, -20);
  const left = gunzipSync(archive, { finishFlush: constants.Z_SYNC_FLUSH });
  const { stdout } = view([], { input: left });
  expect(stdout).toContain(pretty(`line ${count / 2}`));
  expect(view(['a.gz'], { files: { 'a.gz': archive } })).toEqual({
    status: 1,
    stdout,
    stderr: 'error: a.gz: the archive is cut short\n',
  });
});

it('takes a BOM, CRLF, invalid UTF-8, characters across reads and a last line with no end', () => {
  const long = '😀é'.repeat(50_000);
  const bytes = Buffer.concat([
    Buffer.from(`\ufeff${json('a')}text\n${json(long)}`.replaceAll('\n', '\r\n')),
    Buffer.from(json('\xff'), 'latin1'),
    Buffer.from(json('z').trimEnd()),
  ]);
  const expected = `${pretty('a')}text\n${pretty(long)}${pretty('\ufffd')}${pretty('z')}`;
  const files = { 'a.log': bytes, 'a.gz': gzipSync(bytes) };
  expect(view(['a.log', 'a.gz', '-'], { files, input: bytes }).stdout).toBe(expected.repeat(3));
});

it('selects by --level, in any case or as a number, and by --where', () => {
  const input = `text\n${json('a', 'INFO', { n: 1 })}${json('b', 'WARNING', { n: 2 })}${json('c', 'ERROR', { n: 1 })}`;
  const messages = (...args) => view(args, { input }).stdout.replace(/^\S+ \w+ +app +(\w).*\n/gm, '$1');
  expect(messages()).toBe('text\nabc');
  expect(messages('--level', 'wArN')).toBe('bc');
  expect(messages('--level', '31')).toBe('c');
  expect(messages('--where', 'n=1')).toBe('ac');
  expect(messages('--where', 'n=1', '--where', 'n=2', '--level', 'warning')).toBe('bc');
});

it('reads UTF-16 with a BOM as it reads UTF-8', () => {
  const long = '😀é'.repeat(50_000);
  const input = Buffer.from(`\ufeff${json('a')}${json(long, 'ERROR')}`.replaceAll('\n', '\r\n'), 'utf16le');
  const files = { le: input, be: Buffer.from(input).swap16(), 'le.gz': gzipSync(input) };
  expect(view([...Object.keys(files), '-', '--level', 'error'], { files, input })).toEqual({
    status: 0,
    stdout: pretty(long, 'ERROR').repeat(4),
    stderr: '',
  });
});

it.each(['--level error', '--where n=1'])('with %s, warns of each input that has no record', (flag) => {
  const line = json('a');
  const files = {
    good: `text\n${line}`,
    empty: '',
    compose: `web-1  | ${line}`,
    wide: Buffer.from(line, 'utf16le'),
  };
  const names = [...Object.keys(files), '-'];
  const options = { files, input: gzipSync(line) };
  const { status, stdout, stderr } = view([...names, ...flag.split(' ')], options);
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr.replace(/ is a record.*prefix.*gzip.*UTF-16.*/g, '')).toBe(
    ['compose', 'wide', 'stdin'].map((name) => `warning: ${name}: none of its lines\n`).join(''),
  );
  expect(view(names, options).stderr).toBe('');
});

it('refuses an unknown level', () => {
  expect(view(['--level', 'eror'], { input: json('a') })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: --level: Unknown level 'eror'.*ERROR/),
  });
});

it('shows each line of a pipe as it arrives', async () => {
  const { child, exit } = started();
  let stdout = '';
  child.stdout.on('data', (text) => (stdout += text));
  for (const message of 'abc') {
    child.stdin.write(json(message));
    await until(() => stdout.endsWith(pretty(message)));
  }
  child.stdin.end();
  expect(await exit).toEqual([0, null]);
});

it('cuts a line of 200 MB, in a heap of 48', async () => {
  const { child, exit } = started([], ['--max-old-space-size=48']);
  const stdout = child.stdout.toArray();
  const megabyte = 'x'.repeat(1e6);
  for (let i = 0; i < 200; i++) await new Promise((resolve) => child.stdin.write(megabyte, resolve));
  child.stdin.end(`\n${json('next')}`);
  expect((await stdout).join('').replace(/x+/, (kept) => `${kept.length}`)).toBe(
    `4194304[Cut: too large]\n${pretty('next')}`,
  );
  expect(await exit).toEqual([0, null]);
});

it('says so when a flag cannot be tried on such a line', () => {
  expect(view(['--level', 'info'], { input: json('x'.repeat(5e6)) + json('next') })).toEqual({
    status: 0,
    stdout: pretty('next'),
    stderr: 'warning: stdin: a line of over 4194304 characters is left out\n',
  });
});

it('stops reading while its reader does, and loses nothing', async () => {
  const { child } = started();
  let isTaken = false;
  child.stdin.end(numbered(60_000, json), () => (isTaken = true));
  await once(child.stdout, 'readable');
  await sleep(1500);
  expect(isTaken).toBe(false);
  expect((await child.stdout.toArray()).join('')).toBe(numbered(60_000, pretty));
});

it.each(['-', 'a.gz'])('ends quietly when the pipe closes, though %s has more', async (name) => {
  const path = join(tempFolder(), name);
  writeFileSync(path, gzipSync(numbered(60_000, json)));
  const { child, stderr, exit } = started([name === '-' ? name : path]);
  child.stdin.write(numbered(60_000, json));
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  expect([await exit, await stderr]).toEqual([[0, null], '']);
});

it.runIf(process.platform === 'linux')('reports a full disk', () => {
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  const { status, stderr } = view([], { input: json('a'), stdio: ['pipe', full, 'pipe'] });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*ENOSPC/)]);
});

it('has colours in a pipe only under FORCE_COLOR', () => {
  expect(view([], { input: json('a') }).stdout).not.toContain('\x1b');
  expect(view([], { input: json('a'), env: { ...ENV, FORCE_COLOR: '1' } }).stdout).toContain('\x1b[');
});

describeWith("util-linux's script", 'on a terminal', (script) => {
  it('has colours, except under NO_COLOR', () => {
    const path = join(tempFolder(), 'a.log');
    writeFileSync(path, json('a'));
    const command = [process.execPath, ...VIEW, path].map((word) => `"${word}"`).join(' ');
    const shown = (env) =>
      spawnSync(script, ['-qec', command, '/dev/null'], { env: { ...ENV, ...env }, encoding: 'utf8' }).stdout;
    expect(shown({})).toContain('\x1b[');
    expect(shown({ NO_COLOR: '1' })).toBe(pretty('a').replace('\n', '\r\n'));
  });
});
