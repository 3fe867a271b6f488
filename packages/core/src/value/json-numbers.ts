// Numbers and dates as JSON. The engine's own conversions take longer than the rest of a field.
import * as Ascii from '../text/ascii.ts';
import type { ByteWriter } from '../text/byte-writer.ts';
import { Chunk } from '../text/chunk.ts';

const BLANK_DATE = /* @__PURE__ */ Chunk.of('"0000-00-00T00:00:00.000Z"');
const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;

export function writeNumber(out: ByteWriter, value: number): void {
  if (value >= 0 && (value | 0) === value) {
    out.digits(value);
    return;
  }
  // Durations and prices have few decimals, and the engine's search for the shortest digits is slow.
  const thousandths = Math.round(value * 1000);
  if (thousandths > 0 && thousandths < 2 ** 31 && thousandths / 1000 === value) {
    out.digits((thousandths / 1000) | 0);
    out.byte(Ascii.POINT);
    for (let rest = (thousandths | 0) % 1000; rest > 0; rest = (rest % 100) * 10)
      out.byte(Ascii.DIGIT_0 + ((rest / 100) | 0));
  } else {
    // A template would also put the text in the engine's cache of numbers, which costs more than making it.
    out.text(JSON.stringify(value));
  }
}

function setTwoDigits(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = Ascii.DIGIT_0 + ((value / 10) | 0);
  bytes[at + 1] = Ascii.DIGIT_0 + (value % 10);
}

/** The methods that were last seen to give the usual text. A subclass or a program may have its own. */
const usual: Partial<Pick<Date, 'toJSON' | 'toISOString'>> = {};

function isUsual(date: Date): boolean {
  const { toJSON, toISOString } = date;
  if (toJSON === usual.toJSON && toISOString === usual.toISOString) return true;
  const isDate = toJSON === Date.prototype.toJSON && toISOString === Date.prototype.toISOString;
  if (!isDate || new Date(1).toJSON() !== '1970-01-01T00:00:00.001Z') return false;
  Object.assign(usual, { toJSON, toISOString });
  return true;
}

/** Writes the string of `toJSON`. False, writing nothing, for a date with another form, or outside 1970 to 9999. */
export function writeDate(out: ByteWriter, date: Date): boolean {
  if (!isUsual(date)) return false;
  const time = date.getTime();
  if (!(time >= 0 && time < YEAR_10000)) return false;
  const [year, ms] = [date.getUTCFullYear(), (time % DAY) | 0];
  const at = out.length;
  out.chunk(BLANK_DATE);
  const { bytes } = out;
  setTwoDigits(bytes, at + 1, (year / 100) | 0);
  setTwoDigits(bytes, at + 3, year % 100);
  setTwoDigits(bytes, at + 6, date.getUTCMonth() + 1);
  setTwoDigits(bytes, at + 9, date.getUTCDate());
  setTwoDigits(bytes, at + 12, (ms / 3_600_000) | 0);
  setTwoDigits(bytes, at + 15, ((ms / 60_000) | 0) % 60);
  setTwoDigits(bytes, at + 18, ((ms / 1000) | 0) % 60);
  setTwoDigits(bytes, at + 21, ((ms / 10) | 0) % 100);
  bytes[at + 23] = Ascii.DIGIT_0 + (ms % 10);
  return true;
}
