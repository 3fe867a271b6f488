import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { filesIn } from '../../support/log-folder.ts';
import { until } from '../../support/servers.ts';
import { noticesIn, range, tally } from '../lines.ts';
import type { RotatorInput } from '../programs/rotator.ts';
import { seeded } from '../random.ts';
import type { Child, Scenario, Trial } from '../trial.ts';

const MILLION = 1_000_000;

function startWriter(trial: Trial, input: RotatorInput): Child {
  mkdirSync(trial.path('pruned'), { recursive: true });
  return trial.start('rotator', input);
}

async function assertEndsWell(child: Child): Promise<void> {
  const { code, stderr } = await child.ended;
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' });
}

/** Checks that each line whose call returned stands once in the folder, or in a backup that was rightly pruned. */
function assertEveryLine(trial: Trial): number {
  const expected = readdirSync(trial.folder).flatMap((name) => {
    const from = Number(/^logged-(\d+)$/.exec(name)?.[1]);
    return from >= 0 ? range(from, from + Number(readFileSync(trial.path(name), 'utf8'))) : [];
  });
  const text = ['logs', 'pruned'].flatMap((name) => Object.values(filesIn(trial.path(name)))).join('\n');
  assert.ok(expected.length > 0);
  assert.deepEqual(tally(text, expected), { lost: 0, doubled: 0, torn: 0 });
  return expected.length;
}

const kills = [false, true].map(
  (timed): Scenario => ({
    name: `writers killed in the middle of ${timed ? 'timed' : 'sized'} rotations and compressions lose nothing`,
    fullOnly: timed,
    async run(trial) {
      const [random, times] = [seeded(timed ? 11 : 12), trial.full ? 100 : 6];
      const base = { timed, options: { maxBytes: 20_000, backupCount: 6, compress: true } };
      const others = [0, 1].map((index) =>
        startWriter(trial, { ...base, from: index * MILLION, pauseMs: 10 }),
      );
      for (let kill = 0; kill < times; kill++) {
        const diesIn =
          kill % 2
            ? ({ work: 'compression', step: random(6) } as const)
            : ({ work: 'rotation', step: random(28) } as const);
        const victim = startWriter(trial, {
          ...base,
          from: (2 + kill) * MILLION,
          burst: 400,
          pauseMs: 300,
          diesIn,
        });
        const { signal, hung, stderr } = await victim.ended;
        assert.deepEqual({ signal, hung, stderr }, { signal: 'SIGKILL', hung: false, stderr: '' });
      }
      writeFileSync(trial.path('stop'), '');
      await Promise.all(others.map(assertEndsWell));
      // Rotation goes on, and the next writer clears up.
      await assertEndsWell(startWriter(trial, { ...base, from: 999 * MILLION, count: 3000, burst: MILLION }));

      const names = readdirSync(trial.path('logs'));
      assert.deepEqual(
        names.filter((name) => !name.endsWith('.gz')),
        ['app.log'],
      );
      assert.equal(names.length, 7);
      const pruned = Object.values(filesIn(trial.path('pruned')));
      assert.ok(pruned.length > 0 && pruned.every((text) => text.length <= 22_000));
      return `${times} kills, ${assertEveryLine(trial)} lines, ${pruned.length} backups pruned`;
    },
  }),
);

const pauses = (['before a write', 'after a write'] as const).flatMap((pausesAt) =>
  [
    { when: 'just after its stat', maxBytes: 1000, linesBeforePause: 1, others: 25 },
    { when: 'among lines that share a stat', maxBytes: 400_000, linesBeforePause: 30, others: 8000 },
  ].map(
    ({ when, maxBytes, linesBeforePause, others }): Scenario => ({
      name: `a writer that stands still ${pausesAt}, ${when}, while its file is compressed has each line once`,
      async run(trial) {
        const options = { maxBytes, backupCount: 9, compress: true };
        const slow = startWriter(trial, {
          options,
          from: 0,
          count: linesBeforePause + 2,
          burst: MILLION,
          pausesAt,
          linesBeforePause,
        });
        await until(() => existsSync(trial.path('paused')));
        await assertEndsWell(startWriter(trial, { options, from: MILLION, count: others, burst: MILLION }));
        assert.deepEqual(readdirSync(trial.path('logs')), ['app.log', 'app.log.1.gz']);
        writeFileSync(trial.path('go'), '');
        await assertEndsWell(slow);
        assertEveryLine(trial);
      },
    }),
  ),
);

const stuckOwner: Scenario = {
  name: 'a writer that stands still with the lock holds the others up once, and costs no line',
  async run(trial) {
    const options = { maxBytes: 1000, backupCount: 9 };
    const stuck = startWriter(trial, { options, from: 0, count: 30, pausesAt: 'a rename' });
    await until(() => existsSync(trial.path('paused')));
    const { code, stderr } = await startWriter(trial, { options, from: MILLION, count: 1000, burst: MILLION })
      .ended;
    assert.equal(code, 0);
    assert.match(noticesIn(stderr)[0] ?? '', /holds the rotation lock/);
    writeFileSync(trial.path('go'), '');
    await assertEndsWell(stuck);
    assertEveryLine(trial);
  },
};

const crowds = [
  { name: 'with buffers', options: { maxBytes: 100_000, bufferSize: 2000 } },
  { name: 'with compression', options: { maxBytes: 50_000, compress: true } },
].map(
  ({ name, options }): Scenario => ({
    name: `4 processes rotate one file ${name}`,
    async run(trial) {
      const input = {
        options: { ...options, backupCount: 500 },
        count: trial.full ? 50_000 : 5000,
        burst: 500,
      };
      await Promise.all(
        range(0, 4).map((index) => assertEndsWell(startWriter(trial, { ...input, from: index * MILLION }))),
      );
      const largest = Math.max(...Object.values(filesIn(trial.path('logs'))).map((text) => text.length));
      assert.ok(largest <= 1.1 * options.maxBytes, `a file has ${largest} bytes`);
      assertEveryLine(trial);
    },
  }),
);

const boundary: Scenario = {
  name: '4 processes cross each rollover time with one rollover',
  async run(trial) {
    const input = { timed: true, options: { maxBytes: 0, backupCount: 500 }, pauseMs: 1 };
    const writers = range(0, 4).map((index) => startWriter(trial, { ...input, from: index * MILLION }));
    await until(
      () => existsSync(trial.path('logs')) && readdirSync(trial.path('logs')).length > (trial.full ? 20 : 3),
    );
    writeFileSync(trial.path('stop'), '');
    await Promise.all(writers.map(assertEndsWell));
    // A second rollover for one time would have needed a numbered name.
    assert.deepEqual(
      readdirSync(trial.path('logs')).filter((name) => /\.\d+$/.test(name)),
      [],
    );
    assertEveryLine(trial);
  },
};

/** Faults of processes that share a rotating file. */
export const ROTATION: Scenario[] = [...kills, ...pauses, stuckOwner, ...crowds, boundary];
