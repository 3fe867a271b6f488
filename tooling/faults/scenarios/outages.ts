import assert from 'node:assert/strict';
import { createServer } from 'node:net';
import { freePort, httpServer, serve, smtpServer, until } from '../../support/servers.ts';
import { type Collector, created, TRANSPORTS, type Transport } from '../../support/transports.ts';
import { assertSequence, noticesIn, numbersIn, range, reportedLosses } from '../lines.ts';
import { type Puppet, startPuppet } from '../puppet.ts';
import type { Scenario, Trial } from '../trial.ts';

const start = (trial: Trial, { handler, options }: Transport, port: number): Promise<Puppet> =>
  startPuppet(trial, { handler, options: { ...options(port), retryStart: 0.05, retryMax: 0.2 } });

const arrived = (server: Collector, count: number) => until(() => numbersIn(server.text()).length >= count);

function outage(name: string, transport: Transport): Scenario {
  return {
    name: `${name}: the server is down at the start, restarts, then resets every connection`,
    fullOnly: ['DatagramHandler', 'syslog over TCP', 'HTTP forms', 'HTTP batches'].includes(name),
    async run(trial) {
      const count = transport.family === 'mail' ? 2 : 50;
      const port = await freePort();
      const puppet = await start(trial, transport, port);
      let received = '';
      const comeBack = async (): Promise<void> => {
        const server = trial.closing(await transport.listen(port));
        await arrived(server, count);
        await puppet.ask({ flush: true });
        await server.close();
        received += server.text();
      };

      await puppet.ask({ log: count });
      await until(() => puppet.output.stderr.includes('ECONNREFUSED'));
      await comeBack();

      // No acknowledgement covers a write that crosses the server's hang-up, so the hang-up gets a head start.
      await puppet.ask({});
      await puppet.ask({ log: count });
      await comeBack();

      const hasConnections = transport.family !== 'datagram';
      if (hasConnections) {
        const resets: unknown[] = [];
        const resetting = trial.closing(
          await serve(
            createServer((socket) => resets.push(socket.resetAndDestroy())),
            resets,
            port,
          ),
        );
        await puppet.ask({ log: count });
        await until(() => resets.length >= 2);
        await resetting.close();
        await comeBack();
      }
      const { code, stderr } = await puppet.finish({ end: 'natural' });
      assertSequence(received, (hasConnections ? 3 : 2) * count);
      assert.deepEqual([code, reportedLosses(stderr)], [0, 0]);
      assert.ok(noticesIn(stderr).length <= 8, stderr);
    },
  };
}

function midStreamReset(name: string, transport: Transport): Scenario {
  return {
    name: `${name}: a reset in mid-stream is reported, and later records arrive whole and in order`,
    async run(trial) {
      const chunks: Buffer[] = [];
      let connections = 0;
      let onFlushed = (): void => {};
      const flushed = new Promise<void>((resolve) => {
        onFlushed = resolve;
      });
      const server = createServer((socket) => {
        // Late enough for the first write to count as delivered.
        if (connections++ === 0) socket.once('data', () => void flushed.then(() => socket.resetAndDestroy()));
        else socket.on('data', (chunk) => chunks.push(chunk));
      });
      const puppet = await start(trial, transport, trial.closing(await serve(server, chunks, 0)).port);
      await puppet.ask({ log: 10, flush: true });
      onFlushed();
      await until(() => puppet.output.stderr.includes('had not yet read are lost'));
      await puppet.finish({ log: 100, end: 'natural' });
      const numbers = () => numbersIn(Buffer.concat(chunks).toString('latin1'));
      await until(() => numbers().includes(109));
      assert.deepEqual(numbers().slice(-100), range(10, 110));
    },
  };
}

function busyServer(name: string, transport: Transport, status: number): Scenario {
  return {
    name: `${name}: the server answers ${status}, and then gets every record in order`,
    fullOnly: name === 'HTTP forms',
    async run(trial) {
      const failures = 3;
      const server = trial.closing(
        await httpServer({ answer: (index, request) => (index < failures ? { status } : created(request)) }),
      );
      const puppet = await start(trial, transport, server.port);
      await puppet.ask({ log: 20 });
      await until(() => server.received.length >= failures);
      await puppet.ask({ log: 20, shutdown: { timeoutMs: 30_000 } });
      const { stderr } = await puppet.finish({ end: 'natural' });
      const taken = server.received
        .slice(failures)
        .map(({ url, body }) => (url + body).replace(/&message=[^&]*/, ''));
      assert.deepEqual([numbersIn(taken.join('\n')), reportedLosses(stderr)], [range(0, 40), 0]);
      assert.match(stderr, new RegExp(`answered ${status}`));
    },
  };
}

const busyMailServer: Scenario = {
  name: 'SMTP: the server answers 421, and then gets every mail in order',
  async run(trial) {
    let calls = 0;
    const busy = Object.assign(new Error('busy'), { responseCode: 421 });
    const server = trial.closing(
      await smtpServer({ onConnect: (_session, done) => done(calls++ < 2 ? busy : null) }),
    );
    const puppet = await start(trial, TRANSPORTS.SMTP, server.port);
    await puppet.ask({ log: 3, shutdown: { timeoutMs: 30_000 } });
    assertSequence(server.received.map(({ raw }) => raw).join(), 3);
  },
};

const transports = Object.entries<Transport>(TRANSPORTS);
const of = (family: Transport['family']) => transports.filter(([, transport]) => transport.family === family);

/** Servers that fail and come back. */
export const OUTAGES: Scenario[] = [
  ...transports.map(([name, transport]) => outage(name, transport)),
  ...of('stream').map(([name, transport]) => midStreamReset(name, transport)),
  ...of('http').flatMap(([name, transport]) =>
    [429, 500].map((status) => busyServer(name, transport, status)),
  ),
  busyMailServer,
];
