import { isOutOfResources } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { bookmarkPath, parseBookmark } from './bookmark.ts';
import { listQueues, listSegments, queuePath, segmentPath } from './folder.ts';

/** The size of the records in a spool that are not delivered, whoever owns them. */
export function waitingBytes(folder: string): number {
  let bytes = 0;
  for (const name of listQueues(folder)) {
    try {
      bytes += waitingIn(queuePath(folder, name));
    } catch (error) {
      // Another user's queue cannot be measured. The reader reports it.
      if (isOutOfResources(error)) throw error;
    }
  }
  return bytes;
}

function waitingIn(queue: string): number {
  const path = bookmarkPath(queue);
  const { segment = 0, offset = 0 } = (fs.existsSync(path) && parseBookmark(fs.readFileSync(path))) || {};
  let bytes = 0;
  for (const first of listSegments(queue).filter((each) => each >= segment)) {
    const size = fs.statSync(segmentPath(queue, first), { throwIfNoEntry: false })?.size ?? 0;
    bytes += Math.max(size - (first === segment ? offset : 0), 0);
  }
  return bytes;
}
