/** How messages are told apart on a stream: the two ways of RFC 6587, and Python's. */
export type Framing = 'newline' | 'octet-counting' | 'nul';

/**
 * Frames a message, given as text or, with `latin1`, as one character a byte. A byte that would end the frame early is written as
 * rsyslog writes control characters: `#` and its three octal digits.
 */
export function frameForStream(datagram: string, framing: Framing, encoding: 'utf8' | 'latin1'): string {
  const message = datagram.endsWith('\0') ? datagram.slice(0, -1) : datagram;
  if (framing === 'octet-counting') return `${Buffer.byteLength(message, encoding)} ${message}`;
  const escaped = message.replaceAll('\0', '#000');
  return framing === 'newline'
    ? `${escaped.replaceAll('\n', '#012')}\n`
    : escaped + datagram.slice(message.length);
}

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
