import { execFileSync } from 'node:child_process';
import { HTTPHandler, SMTPHandler } from '@log/handlers';
import { describe, expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { smtpServer } from '../../support/servers.ts';

const mail = { fromaddr: 'app@example.test', toaddrs: 'ops@example.test', subject: 'Alert', timeout: 30 };
const credentials = ['ann', 'hunter2'];

// A handler connects at its first record, and those for other machines are given none.
describe('credentials without secure', () => {
  const smtp = (mailhost, more = {}) => closing(new SMTPHandler({ ...mail, mailhost, credentials, ...more }));
  const http = (host, more = {}) => closing(new HTTPHandler({ host, url: '/', credentials, ...more }));

  it.each(['mail.example.test', '192.0.2.1', '127.0.0.1.example.test', 'localhost.example.test'])(
    'need TLS for %s, unless secure is false',
    (host) => {
      expect([smtp(host).secure, smtp([host, 587], { tls: { ca: 'x' } }).secure]).toEqual([[], []]);
      expect(smtp(host, { secure: false }).secure).toBeNull();
      expect(smtp(host, { credentials: null }).secure).toBeNull();
      expect(() => http(host)).toThrow(/credentials need secure: true.*secure: false/);
      expect([http(host, { secure: false }).secure, http(host, { secure: true }).secure]).toEqual([
        false,
        true,
      ]);
    },
  );

  it.each(['localhost', 'LOCALHOST', '127.0.0.1', '127.8.0.2', '::1', '::ffff:127.0.0.1'])(
    'go to %s in clear text',
    (host) => {
      expect(smtp([host, 25]).secure).toBeNull();
      expect(http(host.includes(':') ? `[${host}]:80` : `${host}:80`).secure).toBe(false);
    },
  );

  it('logs in without TLS if secure is false', async () => {
    const server = closing(
      await smtpServer({ onAuth: ({ username }, _, done) => done(null, { user: username }) }),
    );
    const { log, handler } = loggerWith(smtp(['127.0.0.1', server.port], { secure: false }));
    log.error('x');
    await handler.flush();
    expect(server.received).toMatchObject([{ user: 'ann', secure: false }]);
  });

  it('are checked in a file, where secure may be false as text', () => {
    runConfigured(`const check = (h) => checkConfig({ version: 1, handlers: { h: { credentials: ['a', 'b'], ...h } } });
      assert.throws(() => check({ class: 'HTTPHandler', host: 'example.test', url: '/' }), /handlers.h.credentials: .*secure/);
      const smtp = { class: 'SMTPHandler', mailhost: 'example.test', ...${JSON.stringify(mail)} };
      assert.equal(check({ ...smtp, secure: 'env://NOT_SET|false' }).handlers.h.options.secure, false);
      assert.throws(() => check({ ...smtp, secure: true }), /secure must be \\[\\]/);`);
  });
});

describeWith('CPython 3.13', "read by Python's email package", (python) => {
  it.each(['=?utf-8?Q?a=0D=0Ab?=', `Καλημέρα =?utf-8?B?DQpCY2M6IHg=?= "x" ${'😀 é'.repeat(40)}`, 'a=?b'])(
    'the subject %s is as it was typed',
    async (subject) => {
      const server = closing(await smtpServer());
      const { log, handler } = loggerWith(
        new SMTPHandler({ ...mail, mailhost: ['127.0.0.1', server.port], subject }),
      );
      log.error('x');
      await handler.flush();
      const program = `import email, email.policy, json, sys
print(json.dumps(email.message_from_binary_file(sys.stdin.buffer, policy=email.policy.default)['subject']))`;
      const read = execFileSync(python, ['-c', program], { input: server.received[0].raw, encoding: 'utf8' });
      expect(JSON.parse(read)).toBe(subject);
    },
  );
});

describe("a webhook's path", () => {
  const TOKEN = 'x7Kq2Lw9Zp4Rt8Vb';
  const SERVER = `import http from 'node:http';
    const server = http.createServer((request, response) =>
      response.writeHead(404).end(JSON.stringify({ message: 'Cannot POST ' + request.url + ' or ' + encodeURIComponent(request.url) })));
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    const host = '127.0.0.1:' + server.address().port;
    const path = '/services/bot123456:${TOKEN}/sendMessage';
    class Own extends handlers.NetworkHandler {
      static optionSpecs = { url: { type: 'string' } };
      constructor(options) { super(options); this.url = options.url; }
      async deliver(_, signal) { await handlers.checkResponse(await fetch(this.url, { signal })); }
    }
    class Named extends Own {
      describeOutput = () => this.url;
      secrets() { return ['services']; }
      serialize(record) { if (record.msg === 'bad') throw new Error('cannot reach ' + this.url); return 'x'; }
    }`;

  it.each([
    [
      'HTTPHandler',
      `new handlers.HTTPHandler({ host, url: path, method: 'POST', spool: 'spool' })`,
      '/services/***/send',
    ],
    ['OTLPHandler', `new handlers.OTLPHandler({ url: 'http://' + host + path })`, '/services/***/send'],
    ['a subclass', `new Own({ url: 'http://' + host + path })`, '/services/***/send'],
    ['a subclass that names secrets', `new Named({ url: 'http://' + host + path })`, '/***/***/send'],
  ])('shows in no report or description of %s', (_, make, shown) => {
    const { stdout, stderr } = runConfigured(`${SERVER}
      const handler = ${make};
      const log = getLogger('app');
      for (const logger of [log, getLogger()]) logger.addHandler(handler);
      let hasFailed = false;
      const { handleError } = handler;
      handler.handleError = (record, ...rest) => { hasFailed ||= !record; handleError.call(handler, record, ...rest); };
      log.error('bad');
      log.error('x');
      await until(() => hasFailed);
      console.log(String(core.explain('app', 'ERROR')), core.loggerTree(), String(handler), handler);
      if (fs.existsSync('spool')) console.log(fs.readdirSync('spool', { recursive: true }));
      server.close();
      server.closeAllConnections();`);
    expect(stderr).toContain(`Cannot POST ${shown}`);
    expect(stdout).toContain('print twice');
    expect(stdout + stderr).not.toContain(TOKEN);
    expect((stdout + stderr).includes('services')).toBe(shown.includes('services'));
  });

  it.each([
    ['/hook/kqzvhwtrpx', '/hook/***'],
    ['/graphql/rsyslog?key=Zq7', '/graphql/rsyslog?***'],
    ['/a?key=Zq7%2Bx&key=other', '/a?key=***&key=***'],
  ])('masks %s when a server repeats it', (url, shown) => {
    const { stderr } = runConfigured(`${SERVER}
      server.removeAllListeners('request').on('request', (request, response) => response.writeHead(404).end('no ' + request.url));
      const handler = new handlers.HTTPHandler({ host, url: '${url}', batch: true });
      let hasFailed = false;
      const { handleError } = handler;
      handler.handleError = (...args) => { hasFailed = true; handleError.apply(handler, args); };
      getLogger().addHandler(handler);
      getLogger().error('x');
      await until(() => hasFailed);
      server.close().closeAllConnections();`);
    expect(stderr).toContain(`404: no ${shown};`);
    expect(stderr).not.toMatch(/kqzv|Zq7/);
  });

  it('still tells two webhooks apart, and is left out by the command', () => {
    const { stdout } = runConfigured(
      `import { execFileSync } from 'node:child_process';
      for (const url of ['/hook/${TOKEN}1', '/hook/${TOKEN}2'])
        getLogger().addHandler(new handlers.HTTPHandler({ host: '127.0.0.1:1', url }));
      console.log(String(core.explain('app', 'ERROR')));
      for (const name of ['check', 'tree'])
        execFileSync(process.execPath, ['node_modules/@log/config/bin/log-config.js', name, 'l.yaml', '--module', 'my=my.mjs'], { stdio: 'inherit' });`,
      {
        'my.mjs': 'export const hook = () => {};',
        'l.yaml': `version: 1\nhandlers: {h: {(): my.hook, url: 'https://example.test/a/${TOKEN}'}}\nroot: {handlers: [h]}`,
      },
    );
    expect(stdout.match(/example.test\/\*\*\*/g)).toHaveLength(2);
    expect(stdout).toContain('http://127.0.0.1:1/hook/***');
    expect(stdout).not.toMatch(new RegExp(`twice|${TOKEN}`));
  });
});
