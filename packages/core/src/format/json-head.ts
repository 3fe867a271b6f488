import { Ascii, type ByteWriter } from '../output/byte-writer.ts';
import { Chunk } from '../output/chunk.ts';
import type { LogRecord } from '../record/record.ts';
import { toText } from '../value/inspect.ts';
import { toJson } from '../value/json.ts';
import { BoundedCache } from './bounded-cache.ts';
import type { JsonLayout } from './json-presets.ts';
import { millisecondsOf } from './time.ts';

const MAX_HEADS_A_NAME = 8;

/** The start of a line for one logger, level and process. */
class JsonHead {
  readonly name: string;
  readonly levelno: number;
  readonly levelname: string;
  readonly process: number | null;
  readonly #layout: JsonLayout;
  readonly #afterTime: string;
  #created = NaN;
  #second = NaN;
  /** The bytes with some time in that second. Each line writes its milliseconds over that time's. */
  #chunk: Chunk | undefined;
  #msAt = 0;
  /** The three digits of the milliseconds, a byte each. */
  #ms = 0;

  constructor(layout: JsonLayout, record: LogRecord) {
    this.name = record.name;
    this.levelno = record.levelno;
    this.levelname = record.levelname;
    this.process = record.process;
    this.#layout = layout;
    this.#afterTime = `,${toJson(layout.source(record)).slice(1, -1)},"${layout.messageKey}":`;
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
    return `{"${this.#layout.timeKey}":${toJson(time)}`;
  }

  /** False for a time that is unlike today's, and may not end in three digits of milliseconds. */
  #moveTo(created: number): boolean {
    const time = millisecondsOf(created);
    const second = Math.floor(time / 1000);
    if (!(second > 0 && second < 1e12)) return false;
    if (second !== this.#second) {
      const text = this.#timeText(this.#shown(time));
      this.#chunk = Chunk.of(text + this.#afterTime);
      this.#msAt = text.length - (this.#layout.epochTime ? '000' : '000Z"').length;
      this.#second = second;
    }
    this.#created = created;
    const ms = time - second * 1000;
    this.#ms = Ascii.DIGIT_0 * 0x10101 + (((ms / 100) << 16) | (((ms / 10) % 10) << 8) | (ms % 10));
    return true;
  }
}

/** Keeps the starts of JSON lines, which few records change: up to the message's value. */
export class JsonHeads {
  readonly #layout: JsonLayout;
  readonly #byName = new BoundedCache<JsonHead[]>(() => []);
  #last: JsonHead | undefined;

  constructor(layout: JsonLayout) {
    this.#layout = layout;
  }

  of(record: LogRecord): JsonHead {
    const last = this.#last;
    return last?.isOf(record) ? last : this.#find(record);
  }

  #find(record: LogRecord): JsonHead {
    const known = this.#byName.get(toText(record.name));
    let head = known.find((each) => each.isOf(record));
    if (!head) {
      head = new JsonHead(this.#layout, record);
      if (known.unshift(head) > MAX_HEADS_A_NAME) known.pop();
    }
    this.#last = head;
    return head;
  }
}
