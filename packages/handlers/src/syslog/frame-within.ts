import { type Framing, frameForStream } from './framing.ts';

/** The least that holds a header and the mark of a cut. */
const MIN_BYTES = 512;

/**
 * A framed message that a daemon stores within `maxBytes`. `write` gives the message cut to a size. rsyslog
 * escapes each control character to four bytes before it applies its limit, so they count as four here.
 */
export function frameWithin(write: (maxBytes: number) => string, maxBytes: number, framing: Framing): string {
  for (let room = maxBytes; ; ) {
    const message = write(room);
    const bytes = Buffer.byteLength(message);
    const controls = 4 * bytes > maxBytes ? (message.match(/[\0-\x1f]/g)?.length ?? 0) : 0;
    const stored = bytes + 3 * controls;
    if (stored <= maxBytes || room <= MIN_BYTES) return frameForStream(message, framing, 'utf8');
    room = Math.max(Math.floor((bytes * maxBytes) / stored) - 1, MIN_BYTES);
  }
}
