import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { filesIn } from '../../support/log-folder.ts';
import { assertSequence, noticesIn, numbersIn, range, reportedLosses } from '../lines.ts';
import { readSlowly } from '../pipe-reader.ts';
import type { Ending } from '../programs/input.ts';
import { startPuppet } from '../puppet.ts';
import { ROWS } from '../table/rows.ts';
import type { Scenario } from '../trial.ts';

const table = ROWS.map(
  ({ fault, measure }): Scenario => ({
    name: fault,
    async run(trial) {
      const { text, holds } = await measure(trial, '@log');
      assert.ok(holds, text);
      return text;
    },
  }),
);

const buffered = (['exit', 'throw', 'reject', 'natural', 'SIGTERM'] as Ending[]).map(
  (ending): Scenario => ({
    name: `a buffered file behind a MemoryHandler loses nothing at ${ending}`,
    async run(trial) {
      const options = { filename: 'app.log', bufferSize: 1e7, flushIntervalMs: 60_000 };
      const puppet = await startPuppet(trial, {
        handler: 'FileHandler',
        options,
        behindMemory: true,
      });
      const logAtExit = ending === 'SIGTERM' ? 0 : 10;
      const { signal } = await puppet.finish({ log: 10_000, logAtExit, end: ending });
      assertSequence(readFileSync(trial.path('app.log'), 'utf8'), 10_000 + logAtExit);
      assert.equal(signal, ending === 'SIGTERM' ? ending : null);
    },
  }),
);

const slowPipe = (['exit', 'SIGKILL'] as Ending[]).map(
  (ending): Scenario => ({
    name: `a slow pipe gets every byte once, in order with console.log, before ${ending}`,
    async run(trial) {
      const { reader, writer } = trial.pipe();
      const puppet = await startPuppet(trial, { handler: 'StreamHandler', toStdout: true }, writer);
      // Lines longer than a pipe's atomic write get split, and inside a character.
      const [log, repeat] = [trial.full ? 2000 : 200, 2000];
      void puppet.finish({ log, padding: '€', repeat, withConsole: true, end: ending });
      const text = await readSlowly(reader);
      assertSequence(text, log);
      assert.equal(text.match(/€/g)?.length, log * repeat);
    },
  }),
);

const stalledReader: Scenario = {
  name: 'with maxBlockMs, a stalled reader costs counted drops, and writing resumes on a fresh line',
  async run(trial) {
    const { reader, writer } = trial.pipe();
    const puppet = await startPuppet(
      trial,
      { handler: 'StreamHandler', toStdout: true, options: { maxBlockMs: 2000 } },
      writer,
    );
    // Were each record to wait, this would take half an hour.
    await puppet.ask({ log: 1000, padding: '.', repeat: 5000 });
    const reading = readSlowly(reader, 1e6);
    await puppet.ask({});
    await new Promise((resolve) => setTimeout(resolve, 50));
    const { code, stderr } = await puppet.finish({ log: 10, end: 'exit' });
    const whole = (await reading).split('\n').filter((each) => /^line-\d+-x+-end(\.{5000})?$/.test(each));
    const numbers = numbersIn(whole.join('\n'));
    assert.deepEqual(numbers.slice(-10), range(1000, 1010));
    assert.deepEqual([code, numbers.length + reportedLosses(stderr), noticesIn(stderr).length], [0, 1010, 2]);
    return `${reportedLosses(stderr)} drops counted`;
  },
};

const deletions = Object.entries({
  WatchedFileHandler: {},
  RotatingFileHandler: { maxBytes: 1e6, backupCount: 3, compress: true },
  TimedRotatingFileHandler: { when: 'D' },
}).flatMap(([handler, more]) =>
  [0, 1e5].map(
    (bufferSize): Scenario => ({
      name: `${handler} with a buffer of ${bufferSize} goes on when its file, then its folder, is deleted`,
      async run(trial) {
        const puppet = await startPuppet(trial, {
          handler,
          options: { filename: 'logs/app.log', bufferSize, ...more },
        });
        await puppet.ask({ log: 10, flush: true });
        for (const [index, name] of ['logs/app.log', 'logs'].entries()) {
          rmSync(trial.path(name), { recursive: true });
          await puppet.ask({ log: 10, flush: true });
          assert.deepEqual(
            numbersIn(filesIn(trial.path('logs'))['app.log'] ?? ''),
            range(10 * index + 10, 10 * index + 20),
          );
        }
        assert.equal((await puppet.finish({ end: 'natural' })).stderr, '');
      },
    }),
  ),
);

/** Faults of files, pipes and the process's end. */
export const OUTPUT: Scenario[] = [...table, ...buffered, ...slowPipe, stalledReader, ...deletions];
