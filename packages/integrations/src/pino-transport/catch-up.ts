import type { ThreadStream } from './options.ts';

/** Blocks until the thread has taken every line. False if it has failed, or has not moved for 10 s. */
export function catchesUp(stream: ThreadStream): boolean {
  try {
    stream.flushSync();
    return !stream.destroyed;
  } catch {
    return false;
  }
}
