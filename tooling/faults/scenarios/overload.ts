import assert from 'node:assert/strict';
import { freePort, httpServer, until } from '../../support/servers.ts';
import { TRANSPORTS, type Transport } from '../../support/transports.ts';
import { assertSequence, numbersIn, range, reportedLosses } from '../lines.ts';
import { startPuppet } from '../puppet.ts';
import type { Scenario, Trial } from '../trial.ts';

const MB = 1024 * 1024;
const HTTP = TRANSPORTS['HTTP batches'];

const start = (trial: Trial, { handler, options }: Transport, port: number, more: object = {}) =>
  startPuppet(trial, { handler, options: { ...options(port), ...more } });

function burst(name: keyof typeof TRANSPORTS, hasSpool: boolean): Scenario {
  return {
    name: `${name}: a burst that is larger than the ${hasSpool ? 'spool' : 'queue'} arrives whole and in order`,
    fullOnly: name !== 'HTTP batches',
    async run(trial) {
      const [log, limit] = trial.full ? [200_000, 16 * MB] : [10_000, MB / 4];
      const server = trial.closing(await TRANSPORTS[name].listen());
      const limits = hasSpool ? { spool: 'spool', spoolMaxBytes: limit / 2 } : { maxQueueBytes: limit };
      const puppet = await start(trial, TRANSPORTS[name], server.port, limits);
      const { stderr, ms } = await puppet.finish({ log, end: 'natural' });
      assert.equal(stderr, '');
      await until(() => server.text().includes(`line-${log - 1}-`));
      assertSequence(server.text(), log);
      return `${log} records in ${Math.round(ms)} ms`;
    },
  };
}

const breakerInBurst: Scenario = {
  name: 'one record that makes the server fail costs a burst no other',
  async run(trial) {
    const answer = (_: number, request: { body: string }) => {
      if (!request.body.includes('line-1000-')) return {};
      request.body = '';
      return { status: 500 };
    };
    const server = trial.closing(await httpServer({ answer }));
    const puppet = await start(trial, HTTP, server.port, { maxQueueBytes: MB / 4 });
    const { stderr } = await puppet.finish({ log: 10_000, end: 'exit' });
    assert.deepEqual(
      [numbersIn(server.received.map(({ body }) => body).join()).length, reportedLosses(stderr)],
      [9999, 1],
    );
  },
};

const flatMemory: Scenario = {
  name: 'memory stays flat under a burst of a million records',
  fullOnly: true,
  async run(trial) {
    let received = 0;
    const answer = (_: number, request: { body: string }) => {
      received += numbersIn(request.body).length;
      request.body = '';
      return {};
    };
    const puppet = await start(trial, HTTP, trial.closing(await httpServer({ answer })).port);
    const sizes: number[] = [];
    for (const _ of range(0, 5)) sizes.push(Math.round((await puppet.ask({ log: 200_000 })).rss / MB));
    const { stderr } = await puppet.finish({ end: 'natural' });
    assert.equal(received + reportedLosses(stderr), 1_000_000);
    assert.ok(Math.max(...sizes) - Math.max(...sizes.slice(0, 2)) < 30, `${sizes} MB`);
    return `${sizes.join(', ')} MB after each 200,000; ${received} delivered`;
  },
};

function waits(
  name: string,
  listens: boolean,
  more: object,
  limitMs: number,
  transport: Transport = HTTP,
): Scenario {
  return {
    name: `with a full queue, calls wait ${limitMs} ms in all ${name}, and every drop is counted`,
    fullOnly: true,
    async run(trial) {
      const slow = { answer: () => ({ delayMs: 100 }) };
      const port = listens ? trial.closing(await httpServer(slow)).port : await freePort();
      const puppet = await start(trial, transport, port, { maxQueueBytes: 20_000, ...more });
      const [first, second] = [await puppet.ask({ log: 10_000 }), await puppet.ask({ log: 1000 })];
      const ms = Math.round(first.ms + second.ms);
      assert.ok(ms >= limitMs && ms < limitMs + 700, `${ms} ms`);
      const { stderr } = await puppet.finish({ end: 'exit' });
      assert.ok(first.dropped > 0 && reportedLosses(stderr) >= second.dropped, stderr);
      return `${ms} ms`;
    },
  };
}

/** More records than a queue or a spool holds. */
export const OVERLOAD: Scenario[] = [
  ...(['HTTP batches', 'OTLP', 'syslog over TCP', 'SocketHandler'] as const).flatMap((name) =>
    [false, true].map((hasSpool) => burst(name, hasSpool)),
  ),
  breakerInBurst,
  flatMemory,
  waits('for a server that is too slow', true, {}, 5000),
  waits('in an outage', false, {}, 1000),
  waits('under maxBlockMs: 0', true, { maxBlockMs: 0 }, 0),
  waits('for mail', false, {}, 0, TRANSPORTS.SMTP),
];
