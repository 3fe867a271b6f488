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
