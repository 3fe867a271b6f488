import { MAX_RECORD_BYTES } from './limits.ts';

/** Puts a payload behind its length, as 4 big-endian bytes. */
export function frame(payload: Buffer): Buffer {
  const packet = Buffer.allocUnsafe(4 + payload.length);
  packet.writeUInt32BE(payload.length);
  payload.copy(packet, 4);
  return packet;
}

/** Splits a stream of bytes into the payloads of its frames. */
export class RecordFrameReader {
  #held = Buffer.alloc(0);
  #size = 0;

  /** Whether the stream has stopped inside a frame. */
  get isInsideFrame(): boolean {
    return this.#size > 0;
  }

  /** The memory that an unfinished frame takes. */
  get heldBytes(): number {
    return this.#held.length;
  }

  /** Calls `onPayload` for each frame that `chunk` completes. Throws if a length is past the limit. */
  push(chunk: Buffer, onPayload: (payload: Buffer) => void): void {
    const bytes = this.#size === 0 ? chunk : this.#append(chunk);
    let start = 0;
    while (bytes.length - start >= 4) {
      const length = bytes.readUInt32BE(start);
      if (length > MAX_RECORD_BYTES) {
        throw new RangeError(`a frame of ${length} bytes is past the limit of ${MAX_RECORD_BYTES}`);
      }
      if (bytes.length - start - 4 < length) break;
      onPayload(bytes.subarray(start + 4, start + 4 + length));
      start += 4 + length;
    }
    if (start === 0 && this.#size > 0) return;
    this.#held = Buffer.from(bytes.subarray(start));
    this.#size = this.#held.length;
  }

  // Room doubles as bytes come, and is never taken on the word of a length that the peer merely claims.
  #append(chunk: Buffer): Buffer {
    const size = this.#size + chunk.length;
    if (size > this.#held.length) {
      const larger = Buffer.allocUnsafe(Math.max(size, Math.min(2 * size, MAX_RECORD_BYTES + 4)));
      this.#held.copy(larger, 0, 0, this.#size);
      this.#held = larger;
    }
    chunk.copy(this.#held, this.#size);
    this.#size = size;
    return this.#held.subarray(0, size);
  }
}
