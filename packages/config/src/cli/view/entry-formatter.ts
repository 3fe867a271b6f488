import { makeLogRecord, PrettyFormatter } from '@log/core';
import { sanitize } from '@log/core/extend';
import type { Entry } from './entry.ts';
import { thrownFrom, withErrorsInside } from './errors.ts';

const ISO_TIME = /^\d{4}-\d\d-\d\dT/;
const USUAL_TIME = /^.{19}\.\d{3}Z$/;
const MS_AT = '2026-01-02T03:04:05.'.length;

/**
 * Shows an entry as the record that it was. One record serves them all, and only what changes is set on it: making
 * a record costs more than formatting it, and each assignment goes through its proxy.
 */
export class EntryFormatter extends PrettyFormatter {
  readonly #record = makeLogRecord({});
  #last: Entry | undefined;
  #time = '';
  /** The last second, as it is shown and as a line has it. Most lines need only their milliseconds added. */
  #second = { at: NaN, text: '', written: '' };

  formatEntry(entry: Entry, levelno: number): string {
    const { levelname, name, message, error, stackInfo } = entry;
    const record = this.#record;
    const last = this.#last;
    this.#last = entry;
    this.#time = this.#timeText(entry.time);
    if (levelname !== last?.levelname) {
      record.levelname = levelname;
      record.levelno = levelno;
    }
    if (name !== last?.name) record.name = name;
    if (error !== last?.error) record.exc_info = error ? thrownFrom(error) : null;
    if (stackInfo !== last?.stackInfo) record.stack_info = stackInfo;
    if (message !== last?.message) record.msg = message;
    record.extra = withErrorsInside(entry.fields);
    return this.format(record);
  }

  override formatTime(): string {
    return this.#time;
  }

  /** A time in a `datefmt` of the program's own shows as it stands. */
  #timeText(time: string | number): string {
    const isUsual = typeof time === 'string' && USUAL_TIME.test(time);
    if (isUsual && time.slice(0, MS_AT) === this.#second.written)
      return this.#second.text + time.slice(MS_AT, -1);
    const ms = typeof time === 'number' || ISO_TIME.test(time) ? new Date(time).getTime() : NaN;
    if (Number.isNaN(ms)) return sanitize(String(time));
    const at = Math.floor(ms / 1000);
    if (at !== this.#second.at) {
      const text = super.formatTime(Object.assign(this.#record, { created: at, msecs: 0 }));
      this.#second = { at, text: text.slice(0, -'000'.length), written: isUsual ? time.slice(0, MS_AT) : '' };
    }
    return this.#second.text + String(ms - at * 1000).padStart(3, '0');
  }
}
