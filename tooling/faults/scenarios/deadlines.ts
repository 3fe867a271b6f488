import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { createServer, type Socket } from 'node:net';
import { freePort, httpServer, serve, until } from '../../support/servers.ts';
import { TRANSPORTS, type Transport } from '../../support/transports.ts';
import { assertSequence, noticesIn, numbersIn, range, reportedLosses } from '../lines.ts';
import type { Ending } from '../programs/input.ts';
import { startPuppet } from '../puppet.ts';
import type { Child, Scenario, Trial } from '../trial.ts';

const MB = 1024 * 1024;
const transports = Object.entries<Transport>(TRANSPORTS);
/** What a deadline may be passed by. A busy machine gets more, but still tells a deadline from a hang. */
const slackMs = (trial: Trial): number => (trial.full ? 700 : 5000);
/** These make a round trip for each record, or have no flow control. */
const isSlow = (name: string, { family }: Transport) =>
  name === 'HTTP forms' || family === 'mail' || family === 'datagram';

function lastRecords(name: string, transport: Transport, ending: Ending): Scenario {
  return {
    name: `${name}: what is queued at ${ending} is delivered, once and in order`,
    fullOnly: ending !== 'throw' && name !== 'SocketHandler',
    async run(trial) {
      const log =
        transport.family === 'mail' ? 1 : isSlow(name, transport) ? 100 : trial.full ? 10_000 : 1000;
      const logAtExit = ending === 'exit' ? Math.min(log, 20) : 0;
      const server = trial.closing(await transport.listen());
      const input = {
        handler: transport.handler,
        options: transport.options(server.port),
      };
      const { stderr } = await (await startPuppet(trial, input)).finish({ log, logAtExit, end: ending });
      assert.deepEqual(noticesIn(stderr), []);
      await until(() => numbersIn(server.text()).length >= log + logAtExit);
      assertSequence(server.text(), log + logAtExit);
      return `${log + logAtExit} records`;
    },
  };
}

function tooMany(name: string, transport: Transport): Scenario {
  return {
    name: `${name}: of 10,000 records at exit, each is delivered or reported`,
    fullOnly: true,
    async run(trial) {
      const server = trial.closing(await transport.listen());
      const puppet = await startPuppet(trial, {
        handler: transport.handler,
        options: transport.options(server.port),
      });
      const lost = reportedLosses((await puppet.finish({ log: 10_000, end: 'exit' })).stderr);
      await until(() => numbersIn(server.text()).length >= 10_000 - lost, 3000);
      const delivered = numbersIn(server.text()).length;
      assertSequence(server.text(), delivered);
      return `${delivered} delivered, ${lost} reported as lost`;
    },
  };
}

/** A server that accepts and does not read. For UDP, the nearest thing is a port that refuses. */
async function deafPort(trial: Trial, { family }: Transport, sockets: Socket[] = []): Promise<number> {
  if (family === 'datagram') return freePort();
  const server = createServer({ pauseOnConnect: true }, (socket) => sockets.push(socket));
  return trial.closing(await serve(server, sockets, 0)).port;
}

function deafServer(name: string, transport: Transport): Scenario {
  return {
    name: `${name}: with a server that never reads, memory stays flat, drops are counted and shutdown keeps its deadline`,
    fullOnly: name !== 'syslog over TCP',
    async run(trial) {
      const puppet = await startPuppet(trial, {
        handler: transport.handler,
        options: transport.options(await deafPort(trial, transport)),
      });
      const flood = { log: 2500, padding: '.', repeat: 10_000 };
      const [rounds, sizes] = [trial.full ? 20 : 5, [] as number[]];
      for (let round = 0; round < rounds; round++) sizes.push((await puppet.ask(flood)).rss / MB);
      const growth = Math.min(...sizes.slice(-2)) - Math.max(...sizes.slice(0, 2));
      assert.ok(growth < 30, `memory grew by ${growth} MB`);
      const { queued, dropped } = await puppet.ask({});
      assert.ok(
        queued > 0 && queued * 8000 <= 16 * MB && dropped > 0,
        `${queued} queued, ${dropped} dropped`,
      );

      const closed = await puppet.ask({ shutdown: { timeoutMs: 300 } });
      const { code, stderr, ms } = await puppet.finish({ end: 'natural' });
      assert.ok(closed.ms + ms < 300 + slackMs(trial), `shutdown and exit took ${closed.ms} and ${ms} ms`);
      assert.deepEqual([code, reportedLosses(stderr)], [0, dropped + queued]);
      assert.ok(noticesIn(stderr).length <= 8, stderr);
      return `${growth.toFixed(0)} MB more after ${rounds * 25} MB of records`;
    },
  };
}

const readsAgain: Scenario = {
  name: 'a server that reads again gets what the queue held, whole and in order',
  async run(trial) {
    const [transport, sockets] = [TRANSPORTS['syslog over TCP'], [] as Socket[]];
    const options = transport.options(await deafPort(trial, transport, sockets));
    const puppet = await startPuppet(trial, { handler: transport.handler, options });
    const { dropped } = await puppet.ask({ log: 4000, padding: '.', repeat: 10_000 });
    await until(() => sockets.length > 0);
    const reading = (sockets[0] as Socket).setEncoding('latin1').toArray();
    await puppet.ask({ shutdown: { timeoutMs: 30_000 } });
    const numbers = numbersIn((await reading).join(''));
    assert.ok(dropped > 0 && numbers.every((number, index) => number > (numbers[index - 1] ?? -1)));
    assert.equal(numbers.length + dropped, 4000);
  },
};

const WAYS_OUT = [
  { way: 'process.exit', command: { end: 'exit' }, ms: 2000 },
  { way: 'shutdown', command: { shutdown: {}, end: 'natural' }, ms: 5000 },
  { way: 'SIGTERM', command: { end: 'SIGTERM' }, ms: 5000 },
  // It waits 10 s for an answer, and then exits.
  { way: 'the end of the program', command: { end: 'natural' }, ms: 13_000 },
] as const;

function deadline(
  name: string,
  transport: Transport,
  { way, command, ms: limitMs }: (typeof WAYS_OUT)[number],
): Scenario {
  return {
    name: `${name}: with a server that never reads, ${way} takes at most ${limitMs} ms and reports the loss`,
    fullOnly: name !== 'OTLP' || way !== 'process.exit',
    async run(trial) {
      const options = transport.options(await deafPort(trial, transport));
      const puppet = await startPuppet(trial, {
        handler: transport.handler,
        options,
      });
      await puppet.ask({ log: 700, padding: '.', repeat: 10_000 });
      const { hung, stderr, ms } = await puppet.finish(command);
      assert.ok(!hung && ms < limitMs + slackMs(trial), `it took ${ms} ms`);
      assert.ok(reportedLosses(stderr) > 0, stderr);
      return `${Math.round(ms)} ms`;
    },
  };
}

const ownSocket = (['natural', 'exit'] as const).map(
  (ending): Scenario => ({
    name: `a handler with its own socket ${ending === 'exit' ? 'reports what exit costs it' : 'delivers before the program ends'}`,
    async run(trial) {
      const server = trial.closing(await TRANSPORTS.SocketHandler.listen());
      const options = TRANSPORTS.SocketHandler.options(server.port);
      const puppet = await startPuppet(trial, { handler: 'SocketHandler', options, makesOwnSocket: true });
      const { stderr } = await puppet.finish({ log: 100, end: ending });
      if (ending === 'exit') return assert.match(stderr, /await shutdown\(\) first \(100 records lost\)/);
      await until(() => numbersIn(server.text()).length >= 100);
      assertSequence(server.text(), 100);
    },
  }),
);

async function startDaemon(trial: Trial): Promise<Child> {
  const addon = createRequire(createRequire(import.meta.url).resolve('@log/handlers')).resolve(
    'node-unix-socket',
  );
  const daemon = trial.start('unix-daemon', { addon, path: trial.path('socket') });
  await until(() => daemon.output.stdout);
  return daemon;
}

const unixDatagrams = [true, false].map(
  (reads): Scenario => ({
    name: `a unix datagram socket whose daemon ${reads ? 'reads gets every record at exit' : 'has stopped does not hold up exit'}`,
    async run(trial) {
      const daemon = await startDaemon(trial);
      if (!reads) daemon.process.kill('SIGSTOP');
      const puppet = await startPuppet(trial, {
        handler: 'SysLogHandler',
        options: { address: trial.path('socket') },
      });
      const log = trial.full ? 10_000 : 500;
      const { code, stderr, ms } = await puppet.finish({ log, logAtExit: 5, end: 'exit' });
      assert.ok(code === 0 && ms < 2500 + slackMs(trial), `it ended with ${code} after ${ms} ms: ${stderr}`);
      daemon.process.kill('SIGCONT');
      const delivered = log + 5 - reportedLosses(stderr);
      assert.equal(delivered === log + 5, reads);
      await until(() => numbersIn(daemon.output.stdout).length >= delivered);
      assert.deepEqual(numbersIn(daemon.output.stdout).slice(0, delivered), range(0, delivered));
    },
  }),
);

const busyDaemon: Scenario = {
  name: 'an exit in the middle of sending unix datagrams never aborts the process',
  async run(trial) {
    await startDaemon(trial);
    for (let run = 0; run < (trial.full ? 40 : 2); run++) {
      const puppet = await startPuppet(trial, {
        handler: 'SysLogHandler',
        options: { address: trial.path('socket') },
      });
      const { code, stderr } = await puppet.finish({
        log: 3000,
        shutdown: { timeoutMs: 5 * run },
        end: 'exit',
      });
      assert.equal(code, 0, stderr);
    }
  },
};

const slowServerAtExit: Scenario = {
  name: 'exit waits for 300 requests to a server that takes 20 ms for each',
  async run(trial) {
    const [transport, log] = [TRANSPORTS['HTTP forms'], trial.full ? 300 : 150];
    const server = trial.closing(await httpServer({ answer: () => ({ delayMs: 20 }) }));
    const puppet = await startPuppet(trial, {
      handler: transport.handler,
      options: transport.options(server.port),
    });
    const { stderr } = await puppet.finish({ log, end: 'exit' });
    assert.deepEqual([server.received.length, stderr], [log, '']);
  },
};

const slowServerAtTheEnd = [{ delayMs: 2500 }, { status: 429, headers: { 'retry-after': '3' } }].map(
  (first): Scenario => ({
    name: `a program that has run to its end waits for a server that ${first.delayMs ? 'takes 2.5 s' : 'asks for 3 s'}`,
    fullOnly: true,
    async run(trial) {
      const transport = TRANSPORTS['HTTP batches'];
      const server = trial.closing(
        await httpServer({ answer: (index) => (index === 0 || first.delayMs ? first : {}) }),
      );
      const puppet = await startPuppet(trial, {
        handler: transport.handler,
        options: transport.options(server.port),
      });
      const { stderr } = await puppet.finish({ log: 1500, end: 'natural' });
      assertSequence(
        server.received
          .slice(first.status ? 1 : 0)
          .map(({ body }) => body)
          .join(),
        1500,
      );
      assert.equal(reportedLosses(stderr), 0);
    },
  }),
);

const ENDINGS: Ending[] = ['exit', 'throw', 'SIGTERM', 'natural'];

/** Network queues when the process ends, or the server does not keep up. */
export const DEADLINES: Scenario[] = [
  ...transports.flatMap(([name, transport]) => ENDINGS.map((ending) => lastRecords(name, transport, ending))),
  ...transports
    .filter(([name, transport]) => isSlow(name, transport))
    .map(([name, transport]) => tooMany(name, transport)),
  ...transports.map(([name, transport]) => deafServer(name, transport)),
  readsAgain,
  slowServerAtExit,
  ...slowServerAtTheEnd,
  ...transports.flatMap(([name, transport]) =>
    WAYS_OUT.slice(0, ['syslog over TCP', 'OTLP'].includes(name) ? 4 : 1).map((way) =>
      deadline(name, transport, way),
    ),
  ),
  ...ownSocket,
  ...unixDatagrams,
  busyDaemon,
];
