import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { Formatter, makeLogRecord, shutdown } from '@log/core';
import { SysLogHandler } from '@log/handlers';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith, makeCertificate } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { freePort, serve, tcpServer, udpServer, until } from '../../support/servers.ts';

describeWith('rsyslog', 'a real rsyslog', (rsyslogd) => {
  async function start(transport) {
    const folder = tempFolder();
    const [port, path, out] = [await freePort(), join(folder, 'socket'), join(folder, 'out')];
    const input = {
      udp: `module(load="imudp") input(type="imudp" address="127.0.0.1" port="${port}")`,
      tcp: `module(load="imtcp") input(type="imtcp" address="127.0.0.1" port="${port}")`,
      'unix datagram': `module(load="imuxsock" SysSock.Use="off") input(type="imuxsock" Socket="${path}" UseSpecialParser="off" ParseHostname="on")`,
      'unix stream': `module(load="imptcp") input(type="imptcp" path="${path}")`,
    }[transport];
    writeFileSync(
      join(folder, 'conf'),
      `global(workDirectory="${folder}")\n${input}
template(name="t" type="string" string="%pri-text%|%app-name%|%msgid%|%structured-data%|%msg%\\n")
local3.* action(type="omfile" file="${out}" template="t")`,
    );
    const daemon = spawn(rsyslogd, ['-n', '-f', join(folder, 'conf'), '-i', join(folder, 'pid')], {
      stdio: 'ignore',
    });
    onTestFinished(() => void daemon.kill('SIGKILL'));
    const lines = () => (existsSync(out) ? readFileSync(out, 'utf8').split('\n').slice(0, -1) : []);
    const address = transport.startsWith('unix') ? path : ['127.0.0.1', port];
    return {
      lines,
      options: {
        address,
        socktype: transport === 'tcp' ? 'tcp' : null,
        facility: 'local3',
        retryStart: 0.02,
      },
    };
  }

  it.each(['udp', 'tcp', 'unix datagram', 'unix stream'])(
    'stores each record once over %s',
    async (transport) => {
      const { lines, options } = await start(transport);
      const formatter = new Formatter({ sanitize: false });
      const plain = loggerWith(new SysLogHandler({ ...options, formatter, ident: 'host shop: ' }));
      plain.log.error('one\n<11>two');
      plain.log.info('three');
      await until(() => lines().length >= 2);
      const modern = loggerWith(
        new SysLogHandler({ ...options, protocol: 'rfc5424', appName: 'shop' }),
        'app.db',
      );
      modern.log.warning('Καλημέρα\nκόσμε', { rows: 3, 'a b': 'x"]\\' });
      modern.log.debug('end');
      await until(() => lines().length >= 4);
      expect(lines()).toEqual([
        'local3.err|shop|-|-| one#012<11>two',
        'local3.info|shop|-|-| three',
        expect.stringMatching(
          /^local3.warning\|shop\|app.db\|\[fields@32473 rows="3" a_b="x\\"\\]\\\\"\]\|Καλημέρα#012 +κόσμε$/,
        ),
        'local3.debug|shop|app.db|-|end',
      ]);
    },
  );
});

async function datagramOf(options, ...call) {
  const server = closing(await udpServer());
  loggerWith(new SysLogHandler({ address: ['127.0.0.1', server.port], ...options })).log.info(...call);
  await until(() => server.received.length);
  return server.received[0].toString();
}

it("has Python's defaults", () => {
  expect(closing(new SysLogHandler())).toMatchObject({
    address: ['localhost', 514],
    facility: 1,
    socktype: 'udp',
    ident: '',
    append_nul: true,
  });
});

it('starts an RFC 5424 packet with <, and puts a BOM only just before the text', async () => {
  const options = { protocol: 'rfc5424', hostname: 'my host', ident: 'shop: ' };
  const header = `^<14>1 \\d{4}-\\d\\d-\\d\\dT[\\d:]{8}\\.\\d{3}Z my_host shop ${process.pid} app - `;
  expect(await datagramOf(options, 'Καλημέρα')).toMatch(new RegExp(`${header}Καλημέρα$`));
  expect(await datagramOf({ ...options, bom: true }, 'Καλημέρα')).toMatch(
    new RegExp(`${header}\ufeffΚαλημέρα$`),
  );
});

it('cuts an oversize datagram visibly, between characters and outside the syntax', async () => {
  const long = 'é'.repeat(50_000);
  expect(await datagramOf({}, long)).toMatch(/^<14>é+\.\.\.\[truncated from 100004 bytes\]\0$/);
  const packet = await datagramOf({ protocol: 'rfc5424', maxMessageBytes: 2048 }, long, { long, n: 1 });
  expect(packet).toMatch(/ long="é+\.\.\.\[truncated from 100000 bytes\\\]" n="1"\] é+\.\.\.\[truncated/);
  expect(Buffer.byteLength(packet)).toBeLessThanOrEqual(2048);
});

it.each([
  ['newline', '<14>é#012b#000c\n<14>d\n'],
  ['nul', '<14>é\nb#000c\0<14>d\0'],
  ['octet-counting', '10 <14>é\nb\0c5 <14>d'],
])('lets no message add a frame under %s framing', async (framing, expected) => {
  const server = closing(await tcpServer());
  const formatter = new Formatter({ sanitize: false });
  const { log } = loggerWith(
    new SysLogHandler({ address: ['127.0.0.1', server.port], socktype: 'tcp', framing, formatter }),
  );
  log.info('é\nb\0c');
  log.info('d');
  await until(() => Buffer.concat(server.received).includes('>d'));
  expect(String(Buffer.concat(server.received))).toBe(expected);
});

describeWith('OpenSSL', 'over TLS', (openssl) => {
  it('sends to a trusted server, and to no other', async () => {
    const { key, cert } = makeCertificate(openssl);
    const chunks = [];
    const server = createServer({ key, cert }, (socket) =>
      socket.on('error', () => {}).on('data', (chunk) => chunks.push(chunk)),
    );
    const address = ['127.0.0.1', closing(await serve(server, chunks, 0)).port];
    const wary = loggerWith(new SysLogHandler({ address, tls: true }));
    wary.log.info('secret');
    await until(() => wary.errors.length > 0);
    expect(wary.errors).toEqual([expect.stringMatching(/self.signed certificate/)]);
    loggerWith(new SysLogHandler({ address, tls: { ca: cert } })).log.info('hello');
    await until(() => chunks.length);
    expect(String(Buffer.concat(chunks))).toBe('9 <14>hello');
  });
});

it.each([
  ['tcp', tcpServer],
  ['udp', udpServer],
])("sends over %s through a subclass's createSocket", async (socktype, listen) => {
  const server = closing(await listen());
  const made = [];
  class Custom extends SysLogHandler {
    createSocket() {
      super.createSocket();
      made.push(this.socket);
    }
  }
  const { log, handler } = loggerWith(new Custom({ address: ['127.0.0.1', server.port], socktype }));
  for (const message of ['one', 'two']) {
    log.info(message);
    await until(() => Buffer.concat(server.received).includes(`<14>${message}`));
    await handler.close();
    await until(() => handler.socket === null);
  }
  expect(made).toHaveLength(2);
});

it.each([
  ['tcp', tcpServer],
  ['udp', udpServer],
])('closes a %s socket that no record has used', async (socktype, listen) => {
  const server = closing(await listen());
  const { log, handler } = loggerWith(new SysLogHandler({ address: ['127.0.0.1', server.port], socktype }));
  // The second time, the handler has a channel from before.
  for (let round = 0; round < 2; round++) {
    handler.createSocket();
    const closed = once(handler.socket, 'close');
    await handler.close();
    await closed;
    expect(handler.socket).toBeNull();
    log.info('opens a channel');
    await handler.close();
  }
});

it('sends TRACE as debug, and takes a timeout and the port of TLS', async () => {
  const server = closing(await udpServer());
  loggerWith(new SysLogHandler({ address: ['127.0.0.1', server.port] })).log.log(5, 'fine');
  await until(() => server.received.length);
  expect(String(server.received[0])).toBe('<15>fine\0');
  expect(closing(new SysLogHandler({ tls: true, timeout: 3 }))).toMatchObject({
    address: ['localhost', 6514],
    timeout: 3,
  });
});

it('maps a level whose name it does not know by its number', async () => {
  const server = closing(await udpServer());
  const handler = closing(new SysLogHandler({ address: ['127.0.0.1', server.port] }));
  handler.priority_map = { ...handler.priority_map, AUDIT: 'notice' };
  const levels = { error: 40, 'Level 45': 45, FINE: 15, SUCCESS: 25, PANIC: 70, AUDIT: 45 };
  for (const [levelname, levelno] of Object.entries(levels))
    handler.handle(makeLogRecord({ levelname, levelno, msg: 'm' }));
  await until(() => server.received.length === 6);
  expect(server.received.map((packet) => Number.parseInt(String(packet).slice(1), 10) % 8)).toEqual([
    3, 3, 7, 6, 2, 5,
  ]);
  expect(['Level 45', 'TRACE', 'unheard of'].map((name) => handler.mapPriority(name))).toEqual([
    'error',
    'debug',
    'warning',
  ]);
});

it('gives up a connection that takes longer than timeout', async () => {
  const address = ['127.0.0.1', closing(await tcpServer()).port];
  const { log, errors } = loggerWith(new SysLogHandler({ address, tls: true, timeout: 0.05 }));
  log.info('the handshake is never answered');
  await until(() => errors.length);
  expect(errors[0]).toContain('no connection in 50 ms');
  await shutdown({ timeoutMs: 50 });
});

it('puts the stack of an error in the field err after the text', async () => {
  const packet = await datagramOf({ protocol: 'rfc5424' }, { err: new RangeError('far') }, 'failed');
  expect(packet).toMatch(/\] failed\n *RangeError: far\n +at /);
});
