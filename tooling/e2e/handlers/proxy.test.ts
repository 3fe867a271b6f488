import { execFile, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ElasticsearchHandler, HTTPHandler, OTLPHandler } from '@log/handlers';
import { build } from 'esbuild';
import { afterEach, expect, it, vi } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith, makeCertificate } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { freePort, httpServer, serve, until } from '../../support/servers.ts';

const answer = () => ({ body: '{"items":[{"create":{"status":201}}]}' });
const HANDLERS = {
  HTTPHandler: ({ host, protocol }, { tls, ...options }) =>
    new HTTPHandler({ host, url: '/', batch: true, secure: protocol === 'https:', context: tls, ...options }),
  OTLPHandler: ({ href }, options) => new OTLPHandler({ url: href, ...options }),
  ElasticsearchHandler: ({ href }, options) =>
    new ElasticsearchHandler({ url: href, index: 'a', ...options }),
};

afterEach(() => void vi.unstubAllEnvs());

describeWith('Tinyproxy', 'through Tinyproxy', (tinyproxy) => {
  async function startProxy() {
    const [port, file] = [await freePort(), join(tempFolder(), 'proxy.conf')];
    writeFileSync(file, `Port ${port}\nListen 127.0.0.1\nBasicAuth ann hunter2\nLogLevel Info\n`);
    const child = spawn(tinyproxy, ['-d', '-c', file]);
    closing({ close: () => child.kill('SIGKILL') });
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    await until(() => output.includes('Accepting connections'));
    const requests = () => [...output.matchAll(/Request \(.*?\): (\w+ \S+)/g)].map((match) => match[1]);
    return { proxy: `http://ann:hunter%32@127.0.0.1:${port}`, requests };
  }

  it.each(Object.keys(HANDLERS))('%s follows HTTP_PROXY, and then NO_PROXY', async (name) => {
    const [{ proxy, requests }, server] = [await startProxy(), closing(await httpServer({ answer }))];
    const url = new URL(`http://127.0.0.1:${server.port}`);
    vi.stubEnv('NODE_USE_ENV_PROXY', '1').stubEnv('http_proxy', proxy);
    for (const exceptions of ['example.test', 'example.test, 127.0.0.1']) {
      vi.stubEnv('no_proxy', exceptions);
      const { log, handler } = loggerWith(HANDLERS[name](url, {}));
      log.info('x');
      await handler.flush();
    }
    expect(server.received.map(({ headers }) => [headers.host, 'via' in headers])).toEqual([
      [url.host, true],
      [url.host, false],
    ]);
    await until(() => requests().length > 0);
    expect(requests()).toEqual([expect.stringContaining(`POST ${url.href}`)]);
  });

  describeWith('OpenSSL', 'with TLS', (openssl) => {
    async function setUp(name, change = (options) => options) {
      const { key, cert } = makeCertificate(openssl);
      const { proxy, requests } = await startProxy();
      const server = closing(await httpServer({ answer, tls: { key, cert } }));
      const options = change({ proxy, tls: { ca: cert }, spool: tempFolder() });
      const handler = HANDLERS[name](new URL(`https://127.0.0.1:${server.port}`), options);
      return { server, requests, ...loggerWith(handler) };
    }

    it.each(Object.keys(HANDLERS))('%s keeps one tunnel, and the password stays outside it', async (name) => {
      const { log, handler, errors, server, requests } = await setUp(name);
      for (let n = 0; n < 3; n++) {
        log.info('x');
        await handler.flush();
      }
      await until(() => requests().length > 0);
      expect([requests(), errors]).toEqual([[`CONNECT 127.0.0.1:${server.port}`], []]);
      expect(server.received.map(({ headers }) => 'proxy-authorization' in headers)).toEqual([
        false,
        false,
        false,
      ]);
    });

    it('sends protobuf from a bundle at exit, and prints no password under DEBUG', async () => {
      const { key, cert } = makeCertificate(openssl);
      const [{ proxy }, server] = [await startProxy(), closing(await httpServer({ tls: { key, cert } }))];
      const options = {
        url: `https://127.0.0.1:${server.port}`,
        tls: { ca: cert },
        protocol: 'http/protobuf',
      };
      const contents = `import { root } from '@log/core'; import { OTLPHandler } from '@log/handlers';
        root.addHandler(new OTLPHandler(${JSON.stringify(options)}));
        root.error('lastwords');
        process.exit(0);`;
      const outfile = join(tempFolder(), 'main.cjs');
      await build({
        stdin: { contents, resolveDir: import.meta.dirname },
        bundle: true,
        platform: 'node',
        outfile,
      });
      const env = { DEBUG: '*', NODE_USE_ENV_PROXY: '1', HTTPS_PROXY: proxy, NODE_NO_WARNINGS: '1' };
      expect(await promisify(execFile)(process.execPath, [outfile], { env })).toEqual({
        stdout: '',
        stderr: '',
      });
      expect(server.received).toMatchObject([{ body: expect.stringContaining('lastwords') }]);
    });

    it.each([
      ['an unknown certificate', (options) => ({ ...options, tls: undefined }), /certificate/],
      [
        'a wrong password',
        (options) => ({ ...options, proxy: options.proxy.replace('hunter', 'wrong') }),
        /the proxy answered 40[17]/,
      ],
    ])('waits after %s', async (_, change, message) => {
      const { log, handler, errors, server } = await setUp('OTLPHandler', change);
      log.info('x');
      await until(() => errors.length > 0);
      expect([errors[0], handler.dropped, server.received]).toEqual([expect.stringMatching(message), 0, []]);
    });
  });
});

it.each(Object.keys(HANDLERS))('%s hides a password that the proxy repeats', async (name) => {
  const refuse = (_, { headers }) => ({ status: 407, body: `p@ss/word? ${headers['proxy-authorization']}` });
  const { port } = closing(await httpServer({ answer: (n, seen) => (n ? answer() : refuse(n, seen)) }));
  const proxy = `http://ann:p%40ss%2Fword@127.0.0.1:${port}`;
  const { log, errors } = loggerWith(HANDLERS[name](new URL('http://logs.test'), { proxy }));
  log.info('x');
  await until(() => errors.length > 0);
  expect(errors[0]).toContain('407: ***? ***');
});

it('hangs up on a proxy that never opens the tunnel, and tries again', async () => {
  const ended = [];
  const silent = createServer((socket) => socket.resume().on('close', () => ended.push(socket)));
  const { port } = closing(await serve(silent, [], 0));
  const options = { proxy: `127.0.0.1:${port}`, timeoutMs: 50, retryStart: 0.01, spool: tempFolder() };
  const { log, errors } = loggerWith(new OTLPHandler({ url: 'https://logs.test', ...options }));
  log.info('x');
  await until(() => ended.length >= 2 && errors.length > 0);
  expect(errors[0]).toContain('could not connect and send in 50 ms');
});

it("leaves a subclass's own agent alone", async () => {
  class Own extends HTTPHandler {
    getConnection(...args) {
      return super.getConnection(...args);
    }
  }
  const server = closing(await httpServer());
  const options = { host: `127.0.0.1:${server.port}`, url: '/' };
  const proxy = `http://127.0.0.1:${await freePort()}`;
  expect(() => new Own({ ...options, proxy })).toThrow('cannot take proxy');
  vi.stubEnv('NODE_USE_ENV_PROXY', '1').stubEnv('http_proxy', proxy);
  const { log, handler } = loggerWith(new Own(options));
  log.info('x');
  await handler.flush();
  expect(server.received).toHaveLength(1);
});
