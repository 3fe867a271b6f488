import { MAX_DIGITS } from '../limits.ts';

/** Reads the arguments of a pickle's opcodes, and never past its end. */
export class Cursor {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  take(length: number): Buffer {
    const start = this.#advance(length);
    return this.#bytes.subarray(start, this.#at);
  }

  unsigned(width: 1 | 2 | 4 | 8): number {
    const start = this.#advance(width);
    return width === 8 ? Number(this.#bytes.readBigUInt64LE(start)) : this.#bytes.readUIntLE(start, width);
  }

  /** Bytes that follow their own length. */
  counted(width: 1 | 4 | 8): Buffer {
    return this.take(this.unsigned(width));
  }

  line(): string {
    const end = this.#bytes.indexOf(10, this.#at);
    return this.take((end < 0 ? this.#bytes.length : end) + 1 - this.#at)
      .toString('latin1')
      .slice(0, -1);
  }

  decimalInteger(): number | bigint | boolean {
    const text = this.line();
    if (text === '00' || text === '01') return text === '01';
    if (text.length > MAX_DIGITS + 2 || !/^-?\d+L?$/.test(text))
      throw new Error('a pickle has a bad integer');
    return narrow(BigInt(text.replace('L', '')));
  }

  binaryInteger(width: 1 | 4): number | bigint {
    const bytes = this.counted(width);
    if (bytes.length > MAX_DIGITS / 2) throw new Error('a pickle has a bad integer');
    const digits = Buffer.from(bytes).reverse().toString('hex');
    return narrow(BigInt.asIntN(8 * bytes.length, BigInt(`0x0${digits}`)));
  }

  #advance(length: number): number {
    if (length > this.#bytes.length - this.#at) throw new Error('a pickle ends too soon');
    this.#at += length;
    return this.#at - length;
  }
}

function narrow(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
