import { encodeText } from './text.ts';

/** A number that Python must read as a float even when it is whole. */
export class Float {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** Pickles plain data without cycles, in protocol 1 as CPython's SocketHandler does. It names no class. */
export function writePickle(data: unknown): Buffer {
  const writer = new PickleWriter();
  writer.value(data);
  return writer.finish();
}

class PickleWriter {
  #bytes = Buffer.allocUnsafe(1024);
  #size = 0;

  value(value: unknown): void {
    if (value === null || value === undefined) this.#ascii('N');
    else if (typeof value === 'string') this.#string(value);
    else if (typeof value === 'boolean') this.#ascii(value ? 'I01\n' : 'I00\n');
    else if (typeof value === 'bigint') this.#ascii(`L${value}L\n`);
    else if (typeof value === 'number') this.#number(value);
    else if (value instanceof Float) this.#float(value.value);
    else if (Array.isArray(value)) this.#list(value);
    else this.#dict(value as Record<string, unknown>);
  }

  finish(): Buffer {
    this.#ascii('.');
    return this.#bytes.subarray(0, this.#size);
  }

  #list(items: unknown[]): void {
    this.#ascii('(');
    for (const item of items) this.value(item);
    this.#ascii('l');
  }

  #dict(dict: Record<string, unknown>): void {
    this.#ascii('}(');
    for (const key of Object.keys(dict)) {
      this.#string(key);
      this.value(dict[key]);
    }
    this.#ascii('u');
  }

  #number(value: number): void {
    if (Object.is(value, value | 0)) {
      this.#ascii('J', 4);
      this.#size = this.#bytes.writeInt32LE(value, this.#size);
    } else if (Number.isSafeInteger(value) && value !== 0) {
      this.#ascii(`L${value}L\n`);
    } else {
      this.#float(value);
    }
  }

  #float(value: number): void {
    this.#ascii('G', 8);
    this.#size = this.#bytes.writeDoubleBE(value, this.#size);
  }

  #string(text: string): void {
    const bytes = encodeText(text);
    this.#ascii('X', 4 + bytes.length);
    this.#size = this.#bytes.writeUInt32LE(bytes.length, this.#size);
    this.#size += bytes.copy(this.#bytes, this.#size);
  }

  /** Writes `text`, and makes room for `more` bytes after it. */
  #ascii(text: string, more = 0): void {
    const needed = this.#size + text.length + more;
    if (needed > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(2 * needed);
      this.#bytes.copy(larger, 0, 0, this.#size);
      this.#bytes = larger;
    }
    for (let i = 0; i < text.length; i++) this.#bytes[this.#size++] = text.charCodeAt(i);
  }
}
