import type { Stats } from 'node:fs';
import { gmtime, type LogRecord, localtime, type OptionSpecs } from '@log/core';
import { readOptions, strftime } from '@log/core/extend';
import { fs } from '../runtime/fs.ts';
import { BaseRotatingHandler, type BaseRotatingHandlerOptions } from './base-rotating-handler.ts';
import { type DatedBackup, datedBackups, endingOf } from './dated-backups.ts';
import { nextRollover, periodEnd, periodStart, unitOf } from './schedule.ts';

/** The options of a TimedRotatingFileHandler. */
export interface TimedRotatingFileHandlerOptions extends Omit<BaseRotatingHandlerOptions, 'mode'> {
  /** `S`, `M`, `H` (the default), `D`, `W0` (Monday) to `W6`, `midnight` or `month`, in any letter case. */
  when?: string | undefined;
  /** How many of those make one period. 1 by default. `M`, `H` and `D` take a fraction too. */
  interval?: number | undefined;
  /** Whether times and names are in UTC. */
  utc?: boolean | undefined;
  /** `HH:MM[:SS]`: the time of day for `midnight`, `W0` to `W6` and `month`. */
  atTime?: string | null | undefined;
}

/** The kernel stamps files from a clock that may be a tick behind. */
const CLOCK_TICK_MS = 20;
/** More than a change of time zone can move a date. */
const ZONE_MARGIN_SECONDS = 2 * 86_400;

const seconds = (ms = Date.now()): number => Math.floor(ms / 1000);

/** A period's length. It is rounded a little, as 1.1 * 3600 is not quite 3960. */
const lengthOf = (when: string, interval: number): number =>
  Number((unitOf(when).length * interval).toFixed(6));

/**
 * Rolls its file over by time, into backups that carry their date, such as `app.log.2024-05-01`.
 * @example
 * root.addHandler(new TimedRotatingFileHandler({ filename: 'app.log', when: 'midnight', backupCount: 14 }));
 */
export class TimedRotatingFileHandler extends BaseRotatingHandler {
  static override name = 'TimedRotatingFileHandler';
  static override parameters: readonly string[] = [
    'filename',
    'when',
    'interval',
    'backupCount',
    'encoding',
    'delay',
    'utc',
    'atTime',
    'errors',
  ];
  static override optionSpecs: OptionSpecs = {
    mode: null,
    when: {
      type: 'string',
      oneOf: ['S', 'M', 'H', 'D', 'midnight', 'W0', 'W1', 'W2', 'W3', 'W4', 'W5', 'W6', 'month'],
    },
    interval: { type: 'number', min: 0, max: 1_000_000_000 },
    utc: { type: 'boolean' },
    atTime: { type: 'string' },
  };

  static override checkOptions(options: TimedRotatingFileHandlerOptions): void {
    BaseRotatingHandler.checkOptions(options);
    const { when = 'H', interval = 1 } = options;
    const count = /^[MHD]$/i.test(when) ? lengthOf(when.toUpperCase(), interval) : interval;
    if (!Number.isInteger(count) || count < 1) {
      throw new TypeError(
        `TimedRotatingFileHandler: interval cannot be ${interval}: expected a whole number from 1, ` +
          "or for 'M', 'H' and 'D' a fraction that makes whole seconds",
      );
    }
    if (options.atTime != null && !/^([01]?\d|2[0-3])(:[0-5]\d){1,2}$/.test(options.atTime)) {
      throw new TypeError(
        `TimedRotatingFileHandler: atTime cannot be '${options.atTime}': expected HH:MM or HH:MM:SS`,
      );
    }
  }

  /** In capitals, as Python keeps it. */
  readonly when: string;
  /** The length of a period in seconds; in months for `month`. */
  interval: number;
  readonly utc: boolean;
  readonly atTime: string | null;
  /** The `strftime` format of a backup's date. Change `extMatch` with it, or old backups are not found. */
  suffix: string;
  /** Finds the date in a backup's name. */
  extMatch: RegExp;
  /** The next rollover, in seconds since 1970. */
  rolloverAt: number;
  /** The file that `rolloverAt` was worked out for. */
  #timedFile: Stats | undefined;
  #lastSeenAt = seconds();
  /** How things stood before the clock went back, in case it was right then and returns. */
  #setback: { from: number; rolloverAt: number; replacedBy: number } | undefined;
  /** The backup that a rollover in progress has made. It is the newest, whatever its date. */
  #justMade: string | undefined;

  constructor(options: TimedRotatingFileHandlerOptions | string | URL);
  constructor(...args: unknown[]) {
    const options = readOptions<TimedRotatingFileHandlerOptions>(TimedRotatingFileHandler, new.target, args);
    super(options);
    this.when = (options.when ?? 'H').toUpperCase();
    const unit = unitOf(this.when);
    this.interval = lengthOf(this.when, options.interval ?? 1);
    this.utc = options.utc ?? false;
    this.atTime = options.atTime ?? null;
    this.suffix = unit.suffix;
    this.extMatch = unit.extMatch;
    this.#timedFile = fs.statSync(this.baseFilename, { throwIfNoEntry: false });
    this.rolloverAt = this.#rolloverOf(this.#timedFile);
    const from = seconds(this.#timedFile?.mtimeMs);
    if (this.#timedFile?.size && from > seconds())
      this.#setback = { from, rolloverAt: this.computeRollover(from), replacedBy: this.rolloverAt };
  }

  /** The first rollover after a time, both in seconds since 1970. */
  computeRollover(currentTime: number): number {
    return nextRollover(this, currentTime);
  }

  override shouldRollover(record: LogRecord): boolean {
    const now = seconds();
    if (now !== this.#lastSeenAt) this.#followClock(now);
    if (now < this.rolloverAt) return this.wouldOverflow(record);

    const stats = this.file.stats ?? fs.statSync(this.baseFilename, { throwIfNoEntry: false });
    const isEmpty = (stats?.size ?? 0) <= (this.file.encoder.bom?.length ?? 0) && this.heldCount === 0;
    // An empty file must not push a backup out.
    const isSkipped = isEmpty && this.backupCount > 0;
    const isRegular = this.file.stats ? this.file.isRegular : stats?.isFile() !== false;
    if (isRegular && !isSkipped) return true;
    this.rolloverAt = this.computeRollover(now);
    if (isSkipped) this.#prune();
    return false;
  }

  override doRollover(): void {
    try {
      this.replaceFile(() => {
        const now = seconds();
        const date = this.#dateOf(periodStart(this, this.rolloverAt, Math.max(now, this.rolloverAt)));
        this.#justMade = this.#freeName(date);
        this.rotate(this.baseFilename, this.#justMade);
        if (now >= this.rolloverAt) this.rolloverAt = this.computeRollover(now);
        this.#prune();
      });
    } finally {
      this.#justMade = undefined;
    }
  }

  #followClock(now: number): void {
    // It no longer applies once the file has been rolled over, or the program has set a time of its own.
    const setback = this.#setback?.replacedBy === this.rolloverAt ? this.#setback : undefined;
    if (setback && now >= setback.from) {
      this.rolloverAt = setback.rolloverAt;
      this.#setback = undefined;
    } else if (now < this.#lastSeenAt && this.rolloverAt > this.computeRollover(this.computeRollover(now))) {
      // If the clock was far ahead until now, the time that is set would not come for as long.
      const replacedBy = this.computeRollover(now);
      this.#setback = { from: this.#lastSeenAt, rolloverAt: this.rolloverAt, ...setback, replacedBy };
      this.rolloverAt = replacedBy;
    }
    this.#lastSeenAt = now;
  }

  /** When a file is due. Periods count from its creation, since each restart would put off one that counts from a write. */
  #rolloverOf(stats: Stats | undefined): number {
    const written = timeOf(stats?.mtimeMs);
    const created = stats?.size ? Math.min(timeOf(stats.birthtimeMs), written) : written;
    // A file can be older than a period: Windows hands a name's creation time on, and some file systems give 0.
    const length = this.when === 'MONTH' ? this.interval * 31 * 86_400 : this.interval;
    const due = this.computeRollover(written - ((written - created) % length));
    return due > written ? due : this.computeRollover(written);
  }

  #prune(): void {
    if (this.backupCount === 0 && this.maxAgeDays === 0) return;
    for (const file of this.getFilesToDelete()) fs.rmSync(file, { force: true });
  }

  protected override pruneAhead(): void {
    this.#prune();
    const backups = this.#backups();
    if (this.backupCount === 0 || backups.length < this.backupCount) return;
    for (const file of backups[0]?.files ?? []) fs.rmSync(file, { force: true });
  }

  /** The backups past `backupCount` or `maxAgeDays`, oldest first. */
  getFilesToDelete(): string[] {
    const backups = this.#backups();
    const surplus = this.backupCount > 0 ? backups.length - this.backupCount : 0;
    const oldest = this.maxAgeDays > 0 ? seconds() - this.maxAgeDays * 86_400 : undefined;
    return backups
      .filter((backup, index) => index < surplus || (oldest !== undefined && this.#endOf(backup) <= oldest))
      .flatMap(({ files }) => files);
  }

  protected override backupNames(): string[] {
    return this.#backups().map(({ name }) => name);
  }

  /** A file that another process has started is due when it would be for a handler made just now. */
  protected override onOpen(): void {
    const [before, stats] = [this.#timedFile, this.file.stats];
    this.#timedFile = stats;
    if (before?.ino === stats?.ino && before?.birthtimeMs === stats?.birthtimeMs) return;
    // The first file of a delayed handler keeps the time that was set, as in Python.
    if (!before && !stats?.size && seconds() < this.rolloverAt) return;
    const started = stats?.size ? stats : undefined;
    // A rollover by size does not end the period.
    if (this.maxBytes === 0 || timeOf(started?.mtimeMs) >= this.rolloverAt)
      this.rolloverAt = this.#rolloverOf(started);
  }

  protected override heldRecordsAreLate(): boolean {
    return seconds() >= this.rolloverAt;
  }

  #dateOf(time: number): string {
    return strftime(this.suffix, this.utc ? gmtime(time) : localtime(time));
  }

  #nameOf(ending: string): string {
    return this.rotation_filename(`${this.baseFilename}.${ending}`);
  }

  #backups(): DatedBackup[] {
    const { extMatch, compress } = this;
    const backups = datedBackups({
      extMatch,
      compress,
      sampleDate: this.#dateOf(seconds()),
      nameOf: (ending) => this.#nameOf(ending),
    });
    // One dated in the future was made while the clock was ahead. As the newest, it would push out every later one.
    const latestEnd = nextRollover(this, seconds()) + ZONE_MARGIN_SECONDS;
    const isAhead = ({ date }: DatedBackup) => (periodEnd(this, date) ?? 0) > latestEnd;
    const firstAhead = backups.findLastIndex((backup) => !isAhead(backup)) + 1;
    const isJustMade = ({ name }: DatedBackup) => Number(name === this.#justMade);
    return [...backups.slice(firstAhead), ...backups.slice(0, firstAhead)].sort(
      (a, b) => isJustMade(a) - isJustMade(b),
    );
  }

  /** The name after the date's last backup, so that one that was pruned is not used again out of order. */
  #freeName(date: string): string {
    const first = (this.#backups().findLast((backup) => backup.date === date)?.number ?? -1) + 1;
    const name = this.#nameOf(endingOf(date, first));
    let free = name;
    // A namer may give the same name whatever it is asked.
    for (let number = 1; fs.existsSync(free); number++) free = `${name}.${number}`;
    return free;
  }

  /** When a backup's period ended by its date, or its last write if that is later: the date may be a false one. */
  #endOf({ date, files }: DatedBackup): number {
    const written = seconds(fs.statSync(files[0] as string).mtimeMs);
    const end = periodEnd(this, date) ?? written;
    // A write in the future says nothing, and would keep the backup until then.
    return written > seconds() + ZONE_MARGIN_SECONDS ? end : Math.max(end, written);
  }
}

/** One of a file's times in seconds, but no later than now. */
function timeOf(ms = Infinity): number {
  return seconds(Math.min(ms + CLOCK_TICK_MS, Date.now()));
}
