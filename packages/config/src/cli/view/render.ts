import { getLevelName, INFO, type LogRecord, makeLogRecord, PrettyFormatter } from '@log/core';
import { sanitize } from '@log/core/extend';
import { type Conditions, matchesWhere } from '../../base/where.ts';
import { type Entry, entryOf } from './entry.ts';
import { thrownFrom, withErrorsInside } from './errors.ts';

const ISO_TIME = /^\d{4}-\d\d-\d\dT/;

/** Shows a time that is in a `datefmt` of the program's own as it stands. */
class LineFormatter extends PrettyFormatter {
  unreadTime: string | undefined;

  override formatTime(record: LogRecord, datefmt?: string | null): string {
    return this.unreadTime ?? super.formatTime(record, datefmt);
  }
}

/** Turns lines into what `view` prints. */
export class LineRenderer {
  /** Whether `--level` or `--where` is given. */
  readonly isSelective: boolean;
  readonly #levelno: number;
  readonly #conditions: Conditions[];
  readonly #formatter: LineFormatter;
  /** One record serves every line, since making one costs more than formatting it. */
  readonly #record = makeLogRecord({});

  constructor(options: { levelno?: number | undefined; where?: Conditions | undefined; color: boolean }) {
    const { levelno, where, color } = options;
    this.isSelective = levelno !== undefined || where !== undefined;
    this.#levelno = levelno ?? -Infinity;
    this.#conditions = Object.entries(where ?? {}).map(([field, values]) => ({ [field]: values }));
    this.#formatter = new LineFormatter({ color });
  }

  /** The text for one line, with its line feed. Empty if the line is left out. */
  render(line: string): string {
    const entry = entryOf(line);
    if (!entry) return this.isSelective ? '' : `${sanitize(line)}\n`;
    const levelno = numberOf(entry.levelname);
    // A level that only the program knows may be a grave one, so it is never hidden.
    if (levelno !== undefined && levelno < this.#levelno) return '';
    for (const condition of this.#conditions)
      if (!matchesWhere(entry.fields, condition) && !matchesWhere(entry.written, condition)) return '';
    return `${this.#format(entry, levelno ?? INFO)}\n`;
  }

  #format({ time, levelname, name, message, fields, error, stackInfo }: Entry, levelno: number): string {
    const ms = typeof time === 'number' || ISO_TIME.test(time) ? new Date(time).getTime() : NaN;
    this.#formatter.unreadTime = Number.isNaN(ms) ? sanitize(String(time)) : undefined;
    const record = this.#record;
    record.created = ms / 1000;
    record.msecs = ms - Math.floor(ms / 1000) * 1000;
    record.levelno = levelno;
    record.levelname = levelname;
    record.name = name;
    record.msg = message;
    record.extra = withErrorsInside(fields);
    record.exc_info = error ? thrownFrom(error) : null;
    record.stack_info = stackInfo;
    return this.#formatter.format(record);
  }
}

function numberOf(levelname: string): number | undefined {
  const known = getLevelName(levelname);
  if (typeof known === 'number') return known;
  return /^Level -?\d+$/.test(levelname) ? Number(levelname.slice('Level '.length)) : undefined;
}
