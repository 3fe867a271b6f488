// The recipes for the places where a program runs.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { WebSocket } from 'undici';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { launchChromium } from '../support/chromium.ts';
import { folderWith } from '../support/config.ts';
import { closing } from '../support/handlers.ts';
import { describeWith } from '../support/programs.ts';
import { freePort, httpServer, until } from '../support/servers.ts';
import { blocksOf, filesOf, outputOf, parseLines, start, swap } from './recipe-files.ts';

const node = process.execPath;
const GET_LOGGER = `import { getLogger } from '@log/core';`;

it('cluster: the primary writes whole lines for every worker', async () => {
  const server = `${GET_LOGGER} for (let i = 0; i < 20; i++) getLogger('shop').info('x'.repeat(50_000)); process.exit();`;
  const folder = folderWith({ ...filesOf('cluster'), 'server.mjs': server });
  const lines = parseLines(await outputOf(folder, [node, 'cluster.mjs']));
  for (const worker of ['Worker-1', 'Worker-2'])
    expect(lines.filter(({ processName }) => processName === worker).map(({ message }) => message)).toEqual([
      'worker started',
      ...Array(20).fill('x'.repeat(50_000)),
    ]);
});

it("piscina: a task logs with its caller's context", async () => {
  const printed = await outputOf(folderWith(filesOf('piscina')), [node, 'main.mjs']);
  expect(printed).toBe(blocksOf('recipes/piscina', 'text')[0].code);
});

it('debugger: the inspector gets the lines of that handler alone, and the terminal gets one copy', async () => {
  const main = `import { basicConfig, getLogger } from '@log/core';
    basicConfig({ level: 'DEBUG', stream: process.stdout });
    getLogger('shop').info('unseen');
    await import('./debugger.mjs');
    for (const method of ['debug', 'info', 'warning', 'error']) getLogger('shop')[method](method, { n: 1 });
    process.stdout.write('ready');
    process.stdin.resume();`;
  const folder = folderWith({ ...filesOf('debugger'), 'main.mjs': main });
  const program = start(folder, [node, '--inspect=127.0.0.1:0', 'main.mjs']);
  await until(() => program.stdout.endsWith('ready') && program.stderr.includes('ws://'));
  const socket = closing(new WebSocket(/ws:\S+/.exec(program.stderr)[0]));
  const messages = [];
  socket.addEventListener('message', ({ data }) => messages.push(JSON.parse(data)));
  await once(socket, 'open');
  // The inspector replays the console's earlier messages before it answers.
  socket.send(JSON.stringify({ id: 1, method: 'Runtime.enable' }));
  await until(() => messages.some(({ id }) => id === 1));
  const calls = messages.filter(({ method }) => method === 'Runtime.consoleAPICalled');
  expect(calls.map(({ params }) => `${params.type} ${params.args[0].value}`)).toEqual(
    ['debug', 'info', 'warning', 'error'].map((level) => `${level} shop: ${level} n=1`),
  );
  expect((program.stdout + program.stderr).match(/n=1/g)).toHaveLength(4);
});

describeWith('Chromium', 'browser', (executablePath) => {
  it('posts warnings and uncaught errors, also as the page goes away', async () => {
    const main = `import './logging.mjs'; ${GET_LOGGER}
      getLogger('shop').info('console only');
      addEventListener('pagehide', () => getLogger('shop').warning('leaving', { cart: 2 }));
      Promise.reject(new RangeError('rejected'));
      throw new TypeError('thrown');`;
    const stdin = { contents: main, resolveDir: folderWith(filesOf('browser')) };
    const [script] = buildSync({ stdin, bundle: true, platform: 'browser', write: false }).outputFiles;
    const pages = { '/': '<script src="/main.js"></script>', '/main.js': script.text };
    const server = closing(await httpServer({ answer: (_, { url }) => ({ body: pages[url] ?? 'ok' }) }));
    const page = await closing(await launchChromium(executablePath)).newPage();
    const posted = () =>
      server.received.filter(({ url }) => url === '/logs').map(({ body }) => JSON.parse(body));

    await page.goto(`http://127.0.0.1:${server.port}/`);
    await until(() => posted().length === 2);
    await page.goto(`http://127.0.0.1:${server.port}/elsewhere`);
    await until(() => posted().length === 3);
    expect(posted().toSorted((a, b) => a.message.localeCompare(b.message))).toMatchObject([
      { level: 'WARNING', message: 'leaving', cart: 2 },
      { level: 'ERROR', message: 'uncaught error', error: { type: 'TypeError', message: 'thrown' } },
      { level: 'ERROR', message: 'unhandled rejection', error: { type: 'RangeError', message: 'rejected' } },
    ]);
  });
});

describeWith('Python with Django, uvicorn and PyYAML', 'beside Python', (python) => {
  const files = filesOf('python');
  const line = (text) => new RegExp(`^\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d,\\d{3} ${text}$`, 'm');

  async function serveOnce(folder, args, port, lastLine) {
    const server = start(folder, [python, '-m', ...args], { PYTHONPATH: folder });
    await expect
      .poll(async () => (await fetch(`http://127.0.0.1:${port}/`)).text(), { timeout: 40_000 })
      .toBe('ok');
    await until(() => lastLine.test(server.stdout));
    return server;
  }

  it('Node loads the file, and masks secrets', async () => {
    expect(await outputOf(folderWith(files), [node, 'main.mjs'])).toMatch(
      line('INFO shop.web: signed in password=\\[REDACTED\\]'),
    );
  });

  it('uvicorn loads the file', async () => {
    const app = `import logging
async def app(scope, receive, send):
    if scope["type"] != "http": return
    logging.getLogger("shop.api").info("hello")
    await send({"type": "http.response.start", "status": 200})
    await send({"type": "http.response.body", "body": b"ok"})`;
    const port = await freePort();
    const args = [...blocksOf('recipes/python', 'sh')[0].code.trim().split(' '), '--port', `${port}`];
    const access = line('INFO uvicorn.access: .*"GET / HTTP/1.1" 200');
    const { stdout } = await serveOnce(folderWith({ ...files, 'shop.py': app }), args, port, access);
    expect(stdout).toMatch(line('INFO shop.api: hello'));
  });

  it('Django loads the file, and writes each line once', async () => {
    const folder = folderWith({
      ...files,
      'settings.py': `${files['settings.py']}DEBUG = True\nSECRET_KEY = "test"\nROOT_URLCONF = "urls"`,
      'urls.py': `import logging
from django.http import HttpResponse
from django.urls import path
def home(request):
    logging.getLogger("django.shop").info("hello")
    return HttpResponse("ok")
urlpatterns = [path("", home)]`,
    });
    const port = await freePort();
    const args = ['django', 'runserver', '--settings=settings', '--noreload', `127.0.0.1:${port}`];
    const { stdout, stderr } = await serveOnce(
      folder,
      args,
      port,
      line('INFO django.server: "GET / HTTP/1.1" 200 2'),
    );
    expect(stdout).toMatch(line('INFO django.shop: hello'));
    expect(stderr).not.toMatch(/hello|GET/);
  });
});

describeWith('unshare, with the right to make namespaces', 'in namespaces of its own', (unshare) => {
  const isolated = [unshare, '--mount', '--pid', '--net', '--fork', '--mount-proc', '--kill-child'];

  it('containers: process 1 flushes and ends on SIGTERM', async () => {
    const main = `import './logging.mjs'; ${GET_LOGGER} import { FileHandler } from '@log/handlers';
      getLogger().addHandler(new FileHandler({ filename: 'held.log', bufferSize: 9999, flushIntervalMs: 1e6 }));
      getLogger('shop').debug('hidden');
      getLogger('shop.db').debug('up', { pid: process.pid });
      setInterval(() => {}, 1000);`;
    const folder = folderWith({ ...filesOf('containers'), 'main.mjs': main });
    const { env } = parse(blocksOf('recipes/containers', 'yaml')[0].code);
    const variables = Object.fromEntries(env.map(({ name, value = 'shop-1' }) => [name, value]));
    const container = start(folder, [...isolated, node, 'main.mjs'], variables);
    await until(() => container.stdout);
    const { pid } = container.child;
    process.kill(Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'), 10), 'SIGTERM');
    expect(await container.ended).toBe(143);
    expect(parseLines(container.stdout)).toMatchObject([{ message: 'up', pid: 1, pod: 'shop-1' }]);
    expect(readFileSync(join(folder, 'held.log'), 'utf8')).toBe('up pid=1\n');
  });

  describeWith('journald', 'systemd', (journalctl) => {
    const files = filesOf('systemd');
    // /dev, /run and /var/log are replaced, so nothing reaches the machine's own journal or kernel log.
    const PRIVATE_JOURNAL = `set -e
      mkdir dev && mount -t tmpfs none dev
      for name in null urandom; do touch dev/$name && mount --bind /dev/$name dev/$name; done
      mount --rbind dev /dev && mount -t tmpfs none /run && mount -t tmpfs none /var/log
      mkdir -p /run/systemd/journal /run/systemd/journald.conf.d
      printf '[Journal]\\nStorage=volatile\\nReadKMsg=no\\nAudit=\\nForwardToWall=no\\nForwardToSyslog=no\\n' >/run/systemd/journald.conf.d/test.conf
      ln -s /run/systemd/journal/dev-log /dev/log
      SYSTEMD_LOG_TARGET=console /lib/systemd/systemd-journald >&2 &
      wait_for() { for i in $(seq 300); do eval "$1" && return; sleep 0.1; done; echo "never: $1" >&2; exit 1; }
      wait_for 'test -S /run/systemd/journal/stdout -a -S /dev/log'`;

    /** Runs `command` until the journal has its last line, and then gives what `query` prints. */
    function journal(setup, command, query) {
      const main = `${setup}\nconst log = (await import('@log/core')).getLogger('shop.db');
        log.info('up'); log.warning('x'.repeat(60_000)); log.error('failed', new Error('boom')); log.critical('the end');`;
      const script = `${PRIVATE_JOURNAL}\n${command}\nwait_for 'journalctl -q -o cat | grep -q "the end"'\n${query}`;
      const PATH = [dirname(node), dirname(journalctl), process.env.PATH].join(':');
      return outputOf(folderWith({ 'main.mjs': main }), [...isolated, 'sh', '-c', script], { PATH });
    }

    it('stdout gives one entry a record, with its priority', async () => {
      const query = `${blocksOf('recipes/systemd', 'sh')[0].code}journalctl -t shop -o json --output-fields=PRIORITY`;
      const lines = parseLines(
        await journal(files['logging.mjs'], 'systemd-cat -t shop node main.mjs', query),
      );
      expect(lines).toMatchObject([
        { level: 'WARNING', message: expect.stringContaining('[Cut: too large]') },
        { level: 'ERROR', error: { stack: expect.stringMatching(/boom\n +at /) } },
        { level: 'CRITICAL' },
        ...['6', '4', '3', '2'].map((PRIORITY) => ({ PRIORITY })),
      ]);
    });

    it('/dev/log takes the default message', async () => {
      const entries = parseLines(
        await journal(files['syslog.mjs'], 'node main.mjs', 'journalctl -t shop -a -o json'),
      );
      expect(entries.map(({ PRIORITY }) => PRIORITY)).toEqual(['6', '4', '3', '2']);
      expect(entries[2].MESSAGE).toMatch(/^ERROR:shop.db:failed\nError: boom\n +at /);
    });

    it('/dev/log does not parse RFC 5424', async () => {
      const setup = swap(files['syslog.mjs'], 'ident:', "protocol: 'rfc5424', ident:");
      const entries = parseLines(
        await journal(setup, 'node main.mjs', 'journalctl _TRANSPORT=syslog -o json -n 1'),
      );
      expect(entries).toMatchObject([
        { MESSAGE: expect.stringMatching(/^1 \d{4}-.* shop \d+ shop.db .*the end$/) },
      ]);
      expect(entries[0].SYSLOG_IDENTIFIER).toBeUndefined();
    });

    it('the unit is valid', async () => {
      const folder = folderWith({ 'shop.service': swap(files['shop.service'], '/usr/bin/node', node) });
      const check = start(folder, [join(dirname(journalctl), 'systemd-analyze'), 'verify', './shop.service']);
      expect([await check.ended, check.stderr]).toEqual([0, expect.not.stringContaining('shop.service')]);
    });
  });
});
