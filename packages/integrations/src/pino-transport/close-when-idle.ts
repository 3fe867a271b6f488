import type { Writable } from 'node:stream';

const sleep = process.getBuiltinModule('node:timers/promises').setTimeout;
const MAX_CHECKS = 1000;

async function untilFilesAreWritten(): Promise<void> {
  for (let check = 0; check < MAX_CHECKS; check++) {
    await sleep(2);
    if (!process.getActiveResourcesInfo?.().some((name) => name.startsWith('FSReq'))) return;
  }
}

/**
 * Holds back a stream's `close` while the thread still writes to a file. thread-stream ends the thread at that
 * event, which a transport such as pino-syslog emits when it has read its last line.
 */
export function closeWhenIdle<Stream extends Writable>(stream: Stream): Stream {
  const emit = stream.emit.bind(stream);
  return Object.assign(stream, {
    emit(event: string, ...args: unknown[]): boolean {
      if (event !== 'close') return emit(event, ...args);
      void untilFilesAreWritten().then(() => emit(event));
      return true;
    },
  });
}
