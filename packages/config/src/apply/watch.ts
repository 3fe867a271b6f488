import { clock, type Timer } from '@log/core/extend';
import { fs } from '../base/fs.ts';

const POLL_MS = 100;

/**
 * Calls `onSettled` once after the start, and then whenever the file has changed and come to rest.
 * It polls the path, because `fs.watch` follows the inode: it goes deaf when an editor renames
 * a new file into place, or Kubernetes swaps a symlink further up. Returns a function that stops it.
 */
export function watchPath(path: string, onSettled: () => void): () => void {
  let previous: string | undefined;
  let handled: string | undefined;
  let timer: Timer | undefined;
  const poll = async (): Promise<void> => {
    const state = await fs.promises.stat(path, { bigint: true }).then(
      ({ dev, ino, size, mtimeNs, ctimeNs }) => [dev, ino, size, mtimeNs, ctimeNs].join(),
      () => 'unreadable',
    );
    if (!timer) return;
    // The state must be the same at two polls in a row, so that a file is not read while it is being written.
    const settled = state === previous && state !== handled;
    previous = state;
    timer.refresh();
    if (!settled) return;
    handled = state;
    onSettled();
  };
  timer = clock.setTimeout(poll, POLL_MS).unref();
  return () => {
    clock.clearTimeout(timer);
    timer = undefined;
  };
}
