import type { LogRecord } from '../../record/record.ts';
import * as Ascii from '../../text/ascii.ts';
import { BoundedCache } from '../../text/bounded-cache.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { Chunk } from '../../text/chunk.ts';
import { millisecondsOf } from '../../time/time.ts';
import { toText } from '../../value/inspect.ts';
import { toJson } from '../../value/json.ts';
import type { JsonKeys } from './keys.ts';
import type { JsonLayout } from './presets.ts';

const MAX_HEADS_A_NAME = 8;

/** The start of a line for one logger, level and process. */
class JsonHead {
  readonly name: string;
  readonly levelno: number;
  readonly levelname: string;
  readonly process: number | null;
  readonly #layout: JsonLayout;
  /** What follows the message on every line, in a layout that has something there. */
  readonly afterMessage: Chunk | undefined;
  readonly #beforeTime: string;
  readonly #afterTime: string;
  #created = NaN;
  #second = NaN;
  /** The encoded start of a line, reused for all records in the same second. Each writes its milliseconds into it. */
  #chunk: Chunk | undefined;
  #msAt = 0;
  /** The three digits of the milliseconds, a byte each. */
  #ms = 0;

  constructor(layout: JsonLayout, keys: JsonKeys, record: LogRecord) {
    this.name = record.name;
    this.levelno = record.levelno;
    this.levelname = record.levelname;
    this.process = record.process;
    this.#layout = layout;
    this.#beforeTime = `{${keys.label(layout.keys.time)}`;
    this.#afterTime = `${keys.entries(layout.beforeMessage(record))},${keys.label(layout.keys.message)}`;
    this.afterMessage = layout.afterMessage && Chunk.of(keys.entries(layout.afterMessage(record)));
  }

  isOf(record: LogRecord): boolean {
    return (
      this.name === record.name &&
      this.levelno === record.levelno &&
      this.levelname === record.levelname &&
      this.process === record.process
    );
  }

  write(out: ByteWriter, created: number): void {
    if (created !== this.#created && !this.#moveTo(created)) {
      this.writeWithTime(out, this.#shown(millisecondsOf(created)));
      return;
    }
    const at = out.length + this.#msAt;
    out.chunk(this.#chunk as Chunk);
    out.view.setUint16(at, this.#ms >> 8);
    out.view.setUint8(at + 2, this.#ms);
  }

  /** The same, with a time that is given as the value to show. */
  writeWithTime(out: ByteWriter, time: unknown): void {
    out.text(this.#timeText(time) + this.#afterTime);
  }

  #shown(time: number): number | Date {
    return this.#layout.epochTime ? time : new Date(time);
  }

  #timeText(time: unknown): string {
    return this.#beforeTime + toJson(time);
  }

  /** False for a time that is unlike today's, and may not end in three digits of milliseconds. */
  #moveTo(created: number): boolean {
    const time = millisecondsOf(created);
    const second = Math.floor(time / 1000);
    if (!(second > 0 && second < 1e12)) return false;
    if (second !== this.#second) {
      const text = this.#timeText(this.#shown(time));
      this.#chunk = Chunk.of(text + this.#afterTime);
      this.#msAt = Chunk.of(text).length - (this.#layout.epochTime ? '000' : '000Z"').length;
      this.#second = second;
    }
    this.#created = created;
    const ms = time - second * 1000;
    this.#ms = Ascii.DIGIT_0 * 0x10101 + (((ms / 100) << 16) | (((ms / 10) % 10) << 8) | (ms % 10));
    return true;
  }
}

/** Caches the start of a line, up to the message's value, for each logger and level. */
export class JsonHeads {
  readonly #layout: JsonLayout;
  readonly #keys: JsonKeys;
  readonly #byName = new BoundedCache<JsonHead[]>(() => []);
  #last: JsonHead | undefined;

  constructor(layout: JsonLayout, keys: JsonKeys) {
    this.#layout = layout;
    this.#keys = keys;
  }

  of(record: LogRecord): JsonHead {
    const last = this.#last;
    return last?.isOf(record) ? last : this.#find(record);
  }

  #find(record: LogRecord): JsonHead {
    const known = this.#byName.get(toText(record.name));
    let head = known.find((each) => each.isOf(record));
    if (!head) {
      head = new JsonHead(this.#layout, this.#keys, record);
      if (known.unshift(head) > MAX_HEADS_A_NAME) known.pop();
    }
    this.#last = head;
    return head;
  }
}
