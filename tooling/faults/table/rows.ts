import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { filesIn } from '../../support/log-folder.ts';
import { noticesIn, numbersIn, range, reportedLosses, tally } from '../lines.ts';
import { readSlowly } from '../pipe-reader.ts';
import type { Ending } from '../programs/input.ts';
import type { TableInput } from '../programs/table.ts';
import type { Outcome, Trial } from '../trial.ts';
import type { LoggerName } from './loggers.ts';

/** What one logger did under one fault, and whether that keeps the promise. */
export interface Cell {
  text: string;
  holds: boolean;
}

/** One row of the table. Every logger goes through the same code. */
export interface Row {
  fault: string;
  measure(trial: Trial, logger: LoggerName): Promise<Cell>;
}

const figure = (number: number): string => number.toLocaleString('en-US');
const read = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');
/** A program that has not ended after this long hangs. */
const patience = (trial: Trial) => ({ timeoutMs: trial.full ? 10_000 : 50_000 });

function deathOf(...outcomes: Outcome[]): string | undefined {
  if (outcomes.some(({ hung }) => hung)) return 'hangs';
  return outcomes.some(({ code }) => code !== 0) ? 'crashes' : undefined;
}

function lossCell(text: string, count: number): Cell {
  const { lost } = tally(text, range(0, count));
  return { text: `${figure(lost)} lost`, holds: numbersIn(text).join() === range(0, count).join() };
}

function endingRow(fault: string, ending: Ending): Row {
  return {
    fault: `10,000 lines to a file, then ${fault}`,
    async measure(trial, logger) {
      await trial.start<TableInput>('table', { logger, file: 'app.log', count: 10_000, ending }).ended;
      return lossCell(read(trial.path('app.log')), 10_000);
    },
  };
}

const slowPipe: Row = {
  fault: '20,000 lines to a slow pipe, then `process.exit`',
  async measure(trial, logger) {
    const { reader, writer } = trial.pipe();
    trial.start<TableInput>('table', { logger, count: 20_000, ending: 'exit' }, { stdout: writer });
    return lossCell(await readSlowly(reader), 20_000);
  },
};

const closedPipe: Row = {
  fault: 'The pipe closes',
  async measure(trial, logger) {
    const outcomes: Outcome[] = [];
    for (const way of [{ ending: 'exit' }, { ending: 'natural', linesATurn: 10 }] as const) {
      const pipe = trial.pipe();
      const input = { logger, count: 1000, meetsFirst: true, ...way };
      const child = trial.start<TableInput>('table', input, { stdout: pipe.writer, ...patience(trial) });
      await once(child.process, 'message');
      pipe.close();
      child.process.send('go');
      outcomes.push(await child.ended);
    }
    const isCounted = outcomes.every(
      ({ stderr }) => noticesIn(stderr).length <= 2 && reportedLosses(stderr) === 1000,
    );
    const isSilent = outcomes.every(({ stderr }) => stderr === '');
    const text =
      deathOf(...outcomes) ?? `lives, ${isCounted ? 'counts the loss' : isSilent ? 'silent' : 'noisy'}`;
    return { text, holds: text === 'lives, counts the loss' };
  },
};

const sharedRotation: Row = {
  fault: '4 processes rotate one file, 80,000 lines',
  async measure(trial, logger) {
    const [count, maxBytes] = trial.full ? [20_000, 100_000] : [5000, 20_000];
    mkdirSync(trial.path('logs'));
    const children = range(0, 4).map((index) => {
      const input = { logger, file: 'logs/app.log', maxBytes, from: index * count, count, linesATurn: 20 };
      return trial.start<TableInput>(
        'table',
        { ...input, meetsFirst: true, ending: 'natural' },
        { timeoutMs: 120_000 },
      );
    });
    await Promise.all(children.map((child) => once(child.process, 'message')));
    for (const child of children) child.process.send('go');
    const death = deathOf(...(await Promise.all(children.map((child) => child.ended))));
    const files = Object.values(filesIn(trial.path('logs')));
    const { lost, doubled, torn } = tally(files.join('\n'), range(0, 4 * count));
    const size = Math.max(...files.map((text) => text.length)) / maxBytes;
    const faults = [doubled && `${figure(doubled)} doubled`, torn && `${figure(torn)} torn`, death];
    const text = [
      `${figure(lost)} lost`,
      ...faults.filter(Boolean),
      `files up to ${size.toFixed(2)} × the limit`,
    ];
    return { text: text.join(', '), holds: lost === 0 && !faults.some(Boolean) && size <= 1.1 };
  },
};

const failingWrite: Row = {
  fault: 'A write fails',
  async measure(trial, logger) {
    const options = { maxFileBytes: 16_384, ...patience(trial) };
    const start = (input: Omit<TableInput, 'logger' | 'count'>) =>
      trial.start<TableInput>('table', { logger, count: 1000, ...input }, options).ended;
    const exiting = await start({ file: 'exit.log', ending: 'exit' });
    const resuming = await start({ file: 'app.log', linesATurn: 10, resumesWith: 10, ending: 'natural' });
    const death = deathOf(exiting, resuming);
    if (death) return { text: death, holds: false };

    const after = read(trial.path('app.log'));
    const missing = tally(read(trial.path('app.log.full')), range(0, 1000)).lost;
    const resumed = after
      .split('\n')
      .filter((each) => each.match(/line-/g)?.length === 1 && (numbersIn(each)[0] ?? 0) >= 1000);
    const counts = missing > 0 && reportedLosses(resuming.stderr) === missing;
    const report = resuming.stderr === '' ? 'silent' : counts ? 'reports, counts the loss' : 'reports';
    const resumption =
      resumed.length === 10 ? 'resumes' : resumed.length > 0 ? 'resumes on a torn line' : 'does not resume';
    const isBrief = [exiting, resuming].every(({ stderr }) => [1, 2].includes(noticesIn(stderr).length));
    return { text: `${report}, ${resumption}`, holds: counts && resumed.length === 10 && isBrief };
  },
};

/** The faults on which loggers are compared. */
export const ROWS: Row[] = [
  endingRow('`process.exit`', 'exit'),
  endingRow('an uncaught error', 'throw'),
  endingRow('SIGTERM', 'SIGTERM'),
  endingRow('SIGKILL', 'SIGKILL'),
  slowPipe,
  closedPipe,
  sharedRotation,
  failingWrite,
];
