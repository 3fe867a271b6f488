import type { Writable } from 'node:stream';

/**
 * Has a stream get text that ends with a line. thread-stream cuts its pieces anywhere, and a transport
 * that rotates between two writes would split a line over two files.
 */
export function takeWholeLines<Stream extends Writable>(stream: Stream): Stream {
  const [write, end] = [stream.write.bind(stream), stream.end.bind(stream)];
  let rest = '';
  return Object.assign(stream, {
    write(piece: string): boolean {
      const cut = piece.lastIndexOf('\n') + 1;
      const lines = cut > 0 ? rest + piece.slice(0, cut) : '';
      rest = cut > 0 ? piece.slice(cut) : rest + piece;
      return lines === '' || write(lines);
    },
    end(): unknown {
      if (rest !== '') write(rest);
      return end();
    },
  });
}
