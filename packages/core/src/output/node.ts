// The outputs of Node. `browser.ts` has the same exports, and `#outputs` picks one.
import type { Output, StreamOutputOptions, TextStream } from './output.ts';
import { StreamOutput } from './stream-output.ts';

export { FileOutput } from './file-output.ts';

export function standardError(): TextStream {
  return process.stderr;
}

/** The output that writes to a stream. */
export function openStream(stream: TextStream, options: StreamOutputOptions): Output {
  return new StreamOutput(stream, options);
}
export { syncFolders } from './sync-folders.ts';
