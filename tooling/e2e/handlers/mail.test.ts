import { cpSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import os from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Formatter, JsonFormatter, makeLogRecord } from '@log/core';
import { SMTPHandler } from '@log/handlers';
import { simpleParser } from 'mailparser';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith, makeCertificate } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { httpServer, serve, smtpServer, until } from '../../support/servers.ts';

async function mailOnce(
  serverOptions,
  options = {},
  { Class = SMTPHandler, message = 'disk full', fails = false } = {},
) {
  const server = closing(await smtpServer(serverOptions));
  const base = {
    fromaddr: 'app@example.test',
    toaddrs: ['a@example.test', 'b@example.test'],
    subject: 'Alert',
    timeout: 30,
  };
  const { log, handler, errors } = loggerWith(
    new Class({ mailhost: ['127.0.0.1', server.port], ...base, ...options }),
  );
  log.critical(message);
  await (fails ? until(() => errors.length > 0) : handler.flush());
  return { mails: server.received, errors, handler };
}

const refusal = (responseCode, message = 'no') => Object.assign(new Error(message), { responseCode });

it('sends a mail, without TLS though the server offers it', async () => {
  const { mails, errors } = await mailOnce({}, {}, { message: 'disk full\n.\nQUIT' });
  expect(errors).toEqual([]);
  expect(mails).toMatchObject([{ recipients: ['a@example.test', 'b@example.test'], secure: false }]);
  const mail = await simpleParser(mails[0].raw);
  expect(mail).toMatchObject({
    subject: 'Alert',
    from: { text: 'app@example.test' },
    date: expect.any(Date),
  });
  expect(mail.text).toMatch(/^disk full\n +\.\n +QUIT\n$/);
});

it("greets with the host's name or the option's, and ends with QUIT", async () => {
  const commandsOf = async (options) => {
    const lines = [];
    const note = (_entry, _format, line) => lines.push(line);
    const logger = Object.fromEntries(
      ['trace', 'debug', 'info', 'warn', 'error', 'fatal'].map((level) => [level, note]),
    );
    expect((await mailOnce({ logger }, options)).errors).toEqual([]);
    await until(() => lines.includes('QUIT'));
    return lines;
  };
  const spy = vi.spyOn(os, 'hostname').mockReturnValue('shop-7d9f');
  onTestFinished(() => spy.mockRestore());
  expect(await commandsOf({})).toContain('EHLO shop-7d9f');
  expect(await commandsOf({ localHostname: 'shop.example.test' })).toContain('EHLO shop.example.test');
  await expect(mailOnce({}, { localHostname: 'a\r\nRSET' })).rejects.toThrow('localHostname must be');
});

it('logs in with OAuth 2, renews the token once for two mails, and keeps it out of reports', async () => {
  const answer = () => ({ status: 200, body: JSON.stringify({ access_token: 'fresh', expires_in: 3600 }) });
  const issuer = closing(await httpServer({ answer }));
  const server = {
    authMethods: ['XOAUTH2'],
    onAuth: ({ username, accessToken }, _session, done) =>
      accessToken === 'fresh' ? done(null, { user: username }) : done(refusal(535, `not ${accessToken}`)),
  };
  const accessUrl = `http://127.0.0.1:${issuer.port}/token`;
  const oauth2 = { user: 'kim', clientId: 'id', clientSecret: 'hush', refreshToken: 'again', accessUrl };
  const { mails, errors, handler } = await mailOnce(server, { oauth2 });
  handler.handle(makeLogRecord({ msg: 'second' }));
  await handler.flush();
  expect([errors, mails.map(({ user }) => user), issuer.received.length]).toEqual([[], ['kim', 'kim'], 1]);

  const refused = await mailOnce(
    server,
    { oauth2: { user: 'kim', accessToken: 'zq7stale' } },
    { fails: true },
  );
  expect(String(refused.errors[0])).toMatch(/535/);
  expect(String(refused.errors[0])).not.toContain('zq7stale');
  const remote = { mailhost: 'mail.example.test', fromaddr: 'a', toaddrs: 'b', subject: 's', oauth2 };
  expect(closing(new SMTPHandler(remote)).secure).toEqual([]);
});

it('asks again for a token that does not come, and keeps a fetched one out of reports', async () => {
  const body = JSON.stringify({ access_token: 'zq7fresh', expires_in: 3600 });
  const issuer = closing(await httpServer({ answer: (index) => (index ? { body } : null) }));
  let logins = 0;
  const onAuth = ({ accessToken }, _session, done) =>
    logins++ < 2 ? done(refusal(535, `not ${accessToken}`)) : done(null, { user: 'kim' });
  const { port, received } = closing(await smtpServer({ authMethods: ['XOAUTH2'], onAuth }));
  const oauth2 = { user: 'kim', refreshToken: 'again', accessUrl: `http://127.0.0.1:${issuer.port}/token` };
  const mail = {
    mailhost: ['127.0.0.1', port],
    fromaddr: 'a@example.test',
    toaddrs: 'b@example.test',
    subject: 's',
  };
  const { log, errors } = loggerWith(new SMTPHandler({ ...mail, oauth2, timeout: 1, retryStart: 0.01 }));
  log.error('x');
  await until(() => received.length === 1);
  expect(errors.join()).toMatch(/the request for its token.*535 not \*\*\*/);
});

it('puts a subject from a two-line Greek message on one line, and adds no header', async () => {
  class Class extends SMTPHandler {
    getSubject = (record) => record.getMessage();
  }
  const { mails } = await mailOnce({}, {}, { Class, message: 'Καλημέρα κόσμε\r\nBcc: c@example.test' });
  const mail = await simpleParser(mails[0].raw);
  expect(mail.subject).toBe('Καλημέρα κόσμε Bcc: c@example.test');
  expect(mail.headers.has('bcc')).toBe(false);
  expect(mails[0].recipients).toHaveLength(2);
});

it('logs in, and keeps the password out of a report even if the server repeats it', async () => {
  const onAuth = ({ username, password }, _session, done) =>
    password === 'right' ? done(null, { user: username }) : done(refusal(535, `${password} is wrong`));
  expect((await mailOnce({ onAuth }, { credentials: ['ann', 'right'] })).mails).toMatchObject([
    { user: 'ann' },
  ]);
  const { mails, errors, handler } = await mailOnce(
    { onAuth },
    { credentials: ['ann', 'hunter2'] },
    { fails: true },
  );
  expect([mails.length, handler.queued, handler.dropped]).toEqual([0, 1, 0]);
  expect(errors).toEqual([expect.stringContaining('*** is wrong')]);
});

it('tries again after a 4xx, and names a recipient that is refused', async () => {
  let calls = 0;
  const onMailFrom = (_address, _session, done) => done(calls++ === 0 ? refusal(451) : null);
  const onRcptTo = ({ address }, _session, done) => done(address.startsWith('b') ? refusal(550) : null);
  const { mails, errors } = await mailOnce({ onMailFrom, onRcptTo });
  expect(mails).toMatchObject([{ recipients: ['a@example.test'] }]);
  expect(errors).toEqual([expect.stringContaining('451'), expect.stringContaining('b@example.test')]);
});

it('sends nothing in the clear when secure is set and the server has no STARTTLS', async () => {
  const { mails, errors } = await mailOnce(
    { disabledCommands: ['STARTTLS'] },
    { secure: [] },
    { fails: true },
  );
  expect(mails).toEqual([]);
  expect(errors).toEqual([expect.stringContaining('STARTTLS')]);
});

describeWith('OpenSSL', 'with STARTTLS', (openssl) => {
  it('checks the certificate', async () => {
    const { key, cert } = makeCertificate(openssl);
    const untrusted = await mailOnce({ key, cert }, { secure: [] }, { fails: true });
    expect(untrusted).toMatchObject({ mails: [], errors: [expect.stringContaining('certificate')] });
    expect((await mailOnce({ key, cert }, { secure: [], tls: { ca: cert } })).mails).toMatchObject([
      { secure: true },
    ]);
  });

  it('presents the key and certificate that secure names', async () => {
    const { key, cert, keyfile, certfile } = makeCertificate(openssl);
    const names = [];
    const onSecure = (socket, _session, done) =>
      done(void names.push(socket.getPeerCertificate().subject?.CN));
    await mailOnce(
      { key, cert, ca: cert, requestCert: true, onSecure },
      { secure: [keyfile, certfile], tls: { ca: cert } },
    );
    expect(names).toEqual(['test']);
  });
});

it('sends each mail once to a server that takes longer than the timeout to accept it', async () => {
  let copies = 0;
  const onData = (stream, _session, done) =>
    stream.resume().on('end', () => setTimeout(done, 1200, void copies++));
  const { errors, handler } = await mailOnce({ onData }, { timeout: 0.8 });
  expect([copies, handler.queued, errors]).toEqual([1, 0, []]);
});

it('gives the server local addresses and those with names', async () => {
  const commands = [];
  // smtp-server refuses an address without a domain, which real servers take.
  const server = createServer((socket) => {
    let isBody = false;
    socket.write('220 test\r\n');
    createInterface(socket)
      .on('error', () => {})
      .on('line', (text) => {
        commands.push(text);
        if (isBody && text !== '.') return;
        isBody = text === 'DATA';
        socket.write(isBody ? '354 go\r\n' : '250 ok\r\n');
      });
  });
  const mailhost = ['127.0.0.1', closing(await serve(server, commands, 0)).port];
  const { errors } = await mailOnce(
    {},
    { mailhost, fromaddr: 'root', toaddrs: ['postmaster', 'Ops <ops@shop.example>'] },
  );
  expect([errors, commands.filter((text) => /^(MAIL|RCPT)/.test(text))]).toEqual([
    [],
    ['MAIL FROM:<root>', 'RCPT TO:<postmaster>', 'RCPT TO:<ops@shop.example>'],
  ]);
});

it('tries a deferred recipient again alone', async () => {
  let tries = 0;
  const onRcptTo = ({ address }, _session, done) =>
    done(address.startsWith('b') && tries++ < 2 ? refusal(450) : null);
  const { mails, handler } = await mailOnce({ onRcptTo });
  expect([mails.map(({ recipients }) => recipients), handler.dropped]).toEqual([
    [['a@example.test'], ['b@example.test']],
    0,
  ]);
});

it('lets a deferred recipient hold up no other, and leaves its mails in the spool', async () => {
  const onRcptTo = ({ address }, _session, done) => done(address.startsWith('b') ? refusal(452) : null);
  const server = closing(await smtpServer({ onRcptTo }));
  const options = {
    fromaddr: 'app@example.test',
    toaddrs: ['a@example.test', 'b@example.test'],
    subject: 's',
    spool: tempFolder(),
    name: 'mail',
  };
  const { log, handler } = loggerWith(new SMTPHandler({ ...options, mailhost: ['127.0.0.1', server.port] }));
  log.error('one');
  log.error('two');
  await until(() => server.received.length === 2);
  await handler.close();
  const { mails } = await mailOnce({}, options);
  expect([handler.dropped, mails.map(({ recipients }) => recipients.length)]).toEqual([0, [1, 1, 2]]);
});

it('has the copy for a deferred recipient in the spool, where a kill cannot reach it', async () => {
  const onRcptTo = ({ address }, _session, done) => done(address.startsWith('b') ? refusal(452) : null);
  const [spool, afterKill] = [tempFolder(), tempFolder()];
  await mailOnce({ onRcptTo }, { spool, name: 'mail' }, { fails: true });
  // The bookmark passes the mail once the copy is spooled.
  const isPassed = (name) => statSync(join(spool, name, 'bookmark'), { throwIfNoEntry: false })?.size > 0;
  await until(() => readdirSync(spool).some(isPassed));
  // A copy of the folder is what a kill would leave now.
  for (const name of readdirSync(spool))
    cpSync(join(spool, name), join(afterKill, name.replace(/[^.]*$/, 'free')), { recursive: true });
  const { mails } = await mailOnce({}, { spool: afterKill, name: 'mail' });
  expect(mails.map(({ recipients }) => recipients.join())).toEqual([
    'b@example.test',
    'a@example.test,b@example.test',
  ]);
});

it('sends later mails while deferred ones are always due', async () => {
  const onRcptTo = ({ address }, _session, done) => done(address.startsWith('b') ? refusal(452) : null);
  const server = closing(await smtpServer({ onRcptTo }));
  const { log } = loggerWith(
    new SMTPHandler({
      mailhost: ['127.0.0.1', server.port],
      fromaddr: 'app@example.test',
      toaddrs: ['a@example.test', 'b@example.test'],
      subject: 's',
      retryMax: 0.001,
      spool: tempFolder(),
    }),
  );
  for (let n = 0; n < 4; n++) log.error('again');
  await until(() => server.received.length === 4, 15_000);
});

it('sends nothing without logging in, if it has credentials and the server offers no AUTH', async () => {
  const { mails, errors } = await mailOnce(
    { disabledCommands: ['AUTH'] },
    { credentials: ['ann', 'right'] },
    { fails: true },
  );
  expect([mails, errors]).toEqual([[], [expect.stringContaining('offers no AUTH')]]);
});

it('has the stack of an error in the field err, once, whatever the formatter', async () => {
  for (const formatter of [null, new Formatter({ appendFields: false }), new JsonFormatter()]) {
    const { mails } = await mailOnce(
      {},
      { formatter },
      { message: { err: new RangeError('far'), msg: 'failed' } },
    );
    expect((await simpleParser(mails[0].raw)).text.match(/mail\.test\.ts:\d+/g)).toHaveLength(1);
  }
});
