import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, chownSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { freePort, httpServer, until } from '../../support/servers.ts';
import { TRANSPORTS, type Transport } from '../../support/transports.ts';
import { assertSequence, noticesIn, numbersIn, range, reportedLosses } from '../lines.ts';
import type { SpoolerInput } from '../programs/spooler.ts';
import { startPuppet } from '../puppet.ts';
import { seeded } from '../random.ts';
import type { Scenario, Trial } from '../trial.ts';

const MB = 1024 * 1024;
const HTTP = TRANSPORTS['HTTP batches'];

const start = (trial: Trial, { handler, options }: Transport, port: number, more: object = {}) =>
  startPuppet(trial, {
    handler,
    options: { ...options(port), spool: 'spool', retryStart: 0.05, retryMax: 0.2, ...more },
  });

function outageThenKill(name: string, transport: Transport): Scenario {
  return {
    name: `${name}: after an outage and SIGKILL, a process that logs nothing sends every record once, in order`,
    fullOnly: name !== 'OTLP' && name !== 'SocketHandler',
    async run(trial) {
      const log = transport.family === 'mail' ? 5 : transport.family === 'datagram' ? 100 : 1000;
      const port = await freePort();
      await (await start(trial, transport, port)).finish({ log, end: 'SIGKILL' });
      const server = trial.closing(await transport.listen(port));
      const { stderr } = await (await start(trial, transport, port)).finish({ end: 'natural' });
      await until(() => numbersIn(server.text()).length >= log, 5000);
      assertSequence(server.text(), log);
      assert.deepEqual([stderr, readdirSync(trial.path('spool'))], ['', []]);
    },
  };
}

const seededKills: Scenario = {
  name: '100 kills at seeded points while spooling and draining: none lost, in order, at most a batch repeated each',
  async run(trial) {
    const [random, kills, batch] = [seeded(14), trial.full ? 100 : 8, 50];
    let onRequest = (): void => {};
    const server = trial.closing(await httpServer({ answer: () => onRequest() ?? {} }));
    const spooler = (input: Pick<SpoolerInput, 'from' | 'count'>) =>
      trial.start<SpoolerInput>('spooler', { port: server.port, batch, ...input });
    const logged: number[] = [];
    for (const round of range(0, kills)) {
      const from = round * 100_000;
      const child = spooler({ from, count: 1000 + random(2000) });
      const kill = (): void => void child.process.kill('SIGKILL');
      await once(child.process, 'message');
      // A third die as a request arrives, which is when a batch can be repeated. The others die at a time.
      let requestsLeft = round % 3 === 0 ? 1 + random(15) : Infinity;
      onRequest = () => void (--requestsLeft === 0 && kill());
      await Promise.race([child.ended, setTimeout(round % 3 === 0 ? 5000 : random(200), 0, { ref: false })]);
      kill();
      await child.ended;
      logged.push(...range(from, from + readFileSync(trial.path(`logged-${from}`)).length));
    }
    onRequest = () => {};
    const { code } = await spooler({ from: -1, count: 0 }).ended;
    const arrived = numbersIn(server.received.map(({ body }) => body).join());
    const distinct = new Set(arrived);
    const repeated = arrived.length - distinct.size;
    assert.deepEqual([code, logged.filter((number) => !distinct.has(number))], [0, []]);
    assert.deepEqual(
      [...distinct],
      [...distinct].sort((a, b) => a - b),
    );
    assert.ok(repeated <= kills * batch, `${repeated} repeated`);
    return `${logged.length} records, 0 lost, ${repeated} repeated`;
  },
};

const cleanEnds: Scenario = {
  name: 'an exit or a shutdown in the middle of a backlog repeats nothing',
  async run(trial) {
    const port = await freePort();
    const count = trial.full ? 8000 : 1000;
    await (await start(trial, HTTP, port)).finish({ log: count, end: 'exit' });
    let lastAt = 0;
    // The answer after a pause is slow, so a batch that starts in the last moment of a shutdown is cut off.
    const answer = (_: number, { at }: { at: number }) => {
      const delayMs = at - lastAt > 200 ? 100 : 20;
      lastAt = at;
      return { delayMs };
    };
    const server = trial.closing(await httpServer({ port, answer }));
    const text = () => server.received.map(({ body }) => body).join();
    const slow = { batch: 10 };
    for (const timeoutMs of [950, 970])
      await (await start(trial, HTTP, port, slow)).finish({ shutdown: { timeoutMs }, end: 'exit' });
    if (trial.full) await (await start(trial, HTTP, port, slow)).finish({ end: 'exit' });
    assert.ok(numbersIn(text()).length < count);
    await (await start(trial, HTTP, port)).finish({ end: 'natural' });
    assertSequence(text(), count);
  },
};

const sharedFolder: Scenario = {
  name: 'of three processes that share a folder, one takes over what a killed one left',
  async run(trial) {
    const port = await freePort();
    const [victim, ...others] = await Promise.all(range(0, 3).map(() => start(trial, HTTP, port)));
    await victim?.finish({ log: 1000, end: 'SIGKILL' });
    const server = trial.closing(await HTTP.listen(port));
    await until(() => numbersIn(server.text()).length >= 1000);
    await Promise.all(others.map((other) => other.finish({ end: 'natural' })));
    assertSequence(server.text(), 1000);
  },
};

const longBacklog: Scenario = {
  name: 'memory stays flat while a long backlog is written and sent',
  fullOnly: true,
  async run(trial) {
    const port = await freePort();
    const puppet = await start(trial, HTTP, port);
    const sizes: number[] = [];
    for (const _ of range(0, 10))
      sizes.push((await puppet.ask({ log: 20_000, padding: '.', repeat: 1000 })).rss / MB);
    let received = 0;
    const server = await httpServer({
      port,
      answer(_, request) {
        received += numbersIn(request.body).length;
        request.body = '';
        return {};
      },
    });
    trial.closing(server);
    while ((await puppet.ask({})).queued > 0) sizes.push((await puppet.ask({})).rss / MB);
    const growth = Math.max(...sizes) - Math.max(...sizes.slice(0, 2));
    assert.ok(received === 200_000 && growth < 80, `${received} received, memory grew by ${growth} MB`);
    return `at most ${growth.toFixed(0)} MB more for a backlog of 230 MB`;
  },
};

const fullDisk: Scenario = {
  name: 'a full disk falls back to the memory queue, with a report',
  async run(trial) {
    const server = trial.closing(await HTTP.listen());
    const input = { port: server.port, batch: 500, from: 0, count: 2000 };
    const { code, stderr } = await trial.start<SpoolerInput>('spooler', input, { maxFileBytes: 16_384 })
      .ended;
    assertSequence(server.text(), 2000);
    assert.deepEqual([code, noticesIn(stderr).length <= 2, reportedLosses(stderr)], [0, true, 0]);
    assert.match(stderr, /so records wait in memory: EFBIG/);
  },
};

const manyShortRuns: Scenario = {
  name: 'the queues of 10,000 short runs are sent in time that is in proportion to their number',
  fullOnly: true,
  async run(trial) {
    const port = await freePort();
    await (await start(trial, HTTP, port)).finish({ log: 1, end: 'exit' });
    const [name = ''] = readdirSync(trial.path('spool'));
    cpSync(trial.path(`spool/${name}`), trial.path('queue'), { recursive: true });
    rmSync(trial.path('spool'), { recursive: true });
    const server = trial.closing(await HTTP.listen(port));
    const times: number[] = [];
    for (const count of [1000, 10_000]) {
      for (const n of range(0, count))
        cpSync(trial.path('queue'), trial.path(`spool/${name.replace(/-\w+\.free$/, `-${n}.free`)}`), {
          recursive: true,
        });
      server.received.length = 0;
      times.push(Math.round((await (await start(trial, HTTP, port)).finish({ end: 'natural' })).ms));
      assert.deepEqual([numbersIn(server.text()).length, readdirSync(trial.path('spool'))], [count, []]);
    }
    const [few = 0, many = 0] = times;
    assert.ok(many < 20 * few, `${few} and ${many} ms`);
    return `${few} ms for 1,000, and ${many} ms for 10,000`;
  },
};

const foreignQueue: Scenario = {
  name: 'a queue that the service may not read is reported and skipped, and spooling goes on',
  async run(trial) {
    const port = await freePort();
    await (await start(trial, HTTP, port)).finish({ log: 5, end: 'exit' });
    const queue = trial.path(`spool/${readdirSync(trial.path('spool'))[0]}`);
    // Root may read anything, so there the service runs as another user.
    const uid = process.getuid?.() === 0 ? 65_534 : undefined;
    if (uid) for (const path of [trial.folder, trial.path('spool')]) chownSync(path, uid, uid);
    else chmodSync(queue, 0);
    const service = () =>
      startPuppet(trial, { handler: HTTP.handler, options: { ...HTTP.options(port), spool: 'spool' }, uid });
    await (await service()).finish({ log: 100, end: 'SIGKILL' });
    const server = trial.closing(await HTTP.listen(port));
    const { stderr } = await (await service()).finish({ end: 'natural' });
    chmodSync(queue, 0o700);
    assertSequence(server.text(), 100);
    assert.match(stderr, /^@log: .*skipped a backlog in the spool, since it cannot be read.*\n$/);
  },
};

function noDescriptors(ending: SpoolerInput['ending'], hasSpool: boolean): Scenario {
  return {
    name: `records logged while descriptors are used up are delivered at ${ending}, ${hasSpool ? 'with' : 'without'} a spool`,
    async run(trial) {
      const server = trial.closing(await HTTP.listen());
      const input = {
        port: server.port,
        batch: 500,
        from: 0,
        count: 10,
        ending,
        hasSpool,
        usesUpDescriptors: true,
      };
      const { stderr } = await trial.start<SpoolerInput>('spooler', input, { maxDescriptors: 128 }).ended;
      assertSequence(server.text(), 10);
      assert.equal(reportedLosses(stderr), 0);
    },
  };
}

/** Records that wait on disk. */
export const SPOOL: Scenario[] = [
  ...Object.entries<Transport>(TRANSPORTS).map(([name, transport]) => outageThenKill(name, transport)),
  seededKills,
  cleanEnds,
  sharedFolder,
  longBacklog,
  fullDisk,
  manyShortRuns,
  foreignQueue,
  noDescriptors('exit', false),
  noDescriptors('natural', false),
  noDescriptors('natural', true),
];
