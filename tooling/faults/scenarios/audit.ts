import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { httpServer, until } from '../../support/servers.ts';
import { numbersIn, range } from '../lines.ts';
import type { AuditorInput } from '../programs/auditor.ts';
import { seeded } from '../random.ts';
import type { Scenario } from '../trial.ts';

function kills(setUp: AuditorInput['setUp'], inThread = false): Scenario {
  return {
    name: `confirmLogged${inThread ? ' in a joined thread' : ''}, ${setUp}: whenever it resolved, the line is there after SIGKILL`,
    async run(trial) {
      const [random, chance] = [seeded(29), seeded(30)];
      let [taken, failsOneIn] = ['', 5];
      const server = trial.closing(
        await httpServer({
          answer(_, { body }) {
            if (chance(failsOneIn) === 1) return { status: 503 };
            taken += body;
            return {};
          },
        }),
      );
      const start = (from: number) =>
        trial.start<AuditorInput>('auditor', { setUp, port: server.port, from, inThread });
      const confirmed = (): number[] =>
        readFileSync(trial.path('confirmed'), 'utf8').split('\n').slice(0, -1).map(Number);
      writeFileSync(trial.path('confirmed'), '');
      mkdirSync(trial.path('logs'));
      const rounds = trial.full ? 30 : 3;
      for (const round of range(0, rounds)) {
        const before = confirmed().length;
        const child = start(round * 100_000);
        await until(() => confirmed().length > before);
        await setTimeout(random(50));
        child.process.kill('SIGKILL');
        await child.ended;
      }
      failsOneIn = 1;
      if (setUp === 'HTTP with a spool') await start(-1).ended;
      const files = readdirSync(trial.path('logs'), { withFileTypes: true }).filter((each) => each.isFile());
      const there = new Set(
        numbersIn(taken + files.map(({ name }) => readFileSync(trial.path(`logs/${name}`))).join()),
      );
      assert.deepEqual(
        confirmed().filter((number) => !there.has(number)),
        [],
      );
      return `${confirmed().length} confirmed in ${rounds} kills, 0 missing`;
    },
  };
}

export const AUDIT: Scenario[] = [
  kills('a buffered file'),
  kills('a rotating file behind a MemoryHandler'),
  kills('HTTP without a spool'),
  kills('HTTP with a spool'),
  kills('a buffered file', true),
  kills('HTTP without a spool', true),
];
