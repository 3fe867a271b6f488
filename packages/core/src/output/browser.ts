// The outputs of a browser or an edge runtime: the exports of `node.ts`, without files.
import { asText } from '../text/byte-writer.ts';
import type { Output, StreamOutputOptions, TextStream } from './output.ts';
import { StreamFlusher } from './stream-flusher.ts';

const CONSOLE: TextStream = { write: (text) => writeToConsole(text, 40) };

function writeToConsole(text: string, levelno: number): void {
  const method = levelno >= 40 ? 'error' : levelno >= 30 ? 'warn' : levelno >= 20 ? 'info' : 'debug';
  // With a single argument, the console reads no `%c` or `%s` in it.
  console[method](text.replace(/\n$/, ''));
}

export function standardError(): TextStream {
  return CONSOLE;
}

export function openStream(stream: TextStream, { onError }: StreamOutputOptions): Output {
  const flusher = new StreamFlusher(stream, onError);
  return {
    isTTY: false,
    write(data, levelno) {
      if (stream === CONSOLE) writeToConsole(asText(data), levelno);
      else stream.write(asText(data));
      flusher.afterWrite();
    },
    flush: () => flusher.flush(),
    close() {},
  };
}

export class FileOutput {
  static checkOptions(): void {}

  constructor(filename: string | URL) {
    throw new Error(`Cannot log to ${filename}: a browser has no files`);
  }
}

export function syncFolders(_path: string): void {}
