import net from 'node:net';
import { setTimeout } from 'node:timers/promises';
import tls from 'node:tls';
import { SocketHandler, SysLogHandler } from '@log/handlers';
import { expect, it } from 'vitest';
import { assertSequence, line, numbersIn, range } from '../../faults/lines.ts';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith, makeCertificate } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { serve, until } from '../../support/servers.ts';

const host = '127.0.0.1';

it.each([
  ['SocketHandler', (port) => new SocketHandler({ host, port })],
  ['SysLogHandler', (port) => new SysLogHandler({ address: [host, port], socktype: 'tcp' })],
])('%s loses nothing to a load balancer that resets the connections that were idle', async (_, make) => {
  const chunks = [];
  // It forgets each connection after its first record, and says so only at the next.
  const balancer = net.createServer((socket) =>
    socket.once('data', (chunk) => chunks.push(chunk) && socket.once('data', () => socket.resetAndDestroy())),
  );
  const { log, handler, errors } = loggerWith(make(closing(await serve(balancer, chunks, 0)).port));
  for (const n of range(0, 4)) {
    log.info(line(n));
    await until(() => handler.queued === 0);
    await setTimeout(150);
  }
  assertSequence(Buffer.concat(chunks).toString('latin1'), 4);
  expect(errors).toEqual([]);
});

describeWith('OpenSSL', 'under TLS 1.3, 40 ms away', (openssl) => {
  it.each(['no certificate', 'an untrusted certificate'])(
    'keeps its records while it has %s',
    async (has) => {
      const [{ key, cert }, stranger, chunks] = [makeCertificate(openssl), makeCertificate(openssl), []];
      const demanding = tls.createServer(
        { key, cert, ca: cert, requestCert: true, minVersion: 'TLSv1.3' },
        (socket) => socket.on('data', (chunk) => chunks.push(chunk)).on('error', () => {}),
      );
      const server = closing(await serve(demanding, chunks, 0));
      const delaying = net.createServer((near) => {
        const far = net.connect(server.port, host).on('error', () => {});
        for (const [from, to] of [
          [near, far],
          [far, near],
        ]) {
          from.on('data', async (chunk) => to.write(await setTimeout(20, chunk)));
          from.on('close', async () => to.end(await setTimeout(20)));
        }
      });
      const options = { address: [host, closing(await serve(delaying, [], 0)).port], spool: tempFolder() };
      const identity = has === 'no certificate' ? {} : { key: stranger.key, cert: stranger.cert };
      const refused = loggerWith(new SysLogHandler({ ...options, tls: { ca: cert, ...identity } }));
      for (const n of range(0, 5)) refused.log.info(line(n));
      await refused.handler.close();
      expect(refused.errors).toEqual([
        expect.stringContaining('certificate'),
        expect.stringContaining('keeps 5'),
      ]);
      loggerWith(new SysLogHandler({ ...options, tls: { ca: cert, key, cert } }));
      await until(() => numbersIn(chunks.join('')).length >= 5);
      assertSequence(chunks.join(''), 5);
    },
  );
});
