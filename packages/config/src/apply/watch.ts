import { clock, notice, type Timer } from '@log/core/extend';
import { messageOf } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import { FileSet } from '../read/file-set.ts';

const POLL_MS = 100;
const POLLS_TO_RETRY = 5;
/** Failures that can pass with no change to a watched file. */
const PASSING = /^(?:E[MN]FILE|ENOMEM|ENOSPC|EAGAIN|EBUSY|EIO|ESTALE|MODULE_NOT_FOUND)$/;
const MAX_CAUSES = 5;

/**
 * Calls `load` whenever the files differ from those that were applied, and reports what it throws. `load` notes in its
 * argument the files that it reads. Returns a function that stops the watch.
 */
export function watchConfig(name: string, loaded: FileSet, load: (files: FileSet) => void): () => void {
  let [applied, latest] = [loaded, loaded];
  let failure: string | undefined;
  const reload = (): boolean => {
    const [earlier, reported] = [latest, failure];
    [latest, failure] = [applied, undefined];
    if (applied.equals(applied.readAgain())) return true;
    latest = new FileSet();
    try {
      load(latest);
      applied = latest;
      return true;
    } catch (error) {
      failure = messageOf(error);
      if (failure !== reported || !latest.equals(earlier))
        notice(`${name} was not reloaded, and the old configuration stays: ${failure}`);
      return !mayPass(error);
    }
  };
  return watchPaths(() => latest.paths, reload);
}

function mayPass(error: unknown, depth = 0): boolean {
  const { code, cause } = Object(error);
  return (
    PASSING.test(String(code)) || (cause !== undefined && depth < MAX_CAUSES && mayPass(cause, depth + 1))
  );
}

/**
 * Calls `onSettled` once after the start, whenever a file has changed and come to rest, and again soon if it returns
 * false. It polls the paths, because `fs.watch` follows the inode: it goes deaf when an editor renames a new file into
 * place, or Kubernetes swaps a symlink further up.
 */
function watchPaths(paths: () => string[], onSettled: () => boolean): () => void {
  let previous: string | undefined;
  let handled: string | undefined;
  let pollsLeft = Infinity;
  let timer: Timer | undefined;
  const poll = async (): Promise<void> => {
    const state = (await Promise.all(paths().map(stateOf))).join('\n');
    if (!timer) return;
    // The state must be the same at two polls in a row, so that a file is not read while it is being written.
    const isDue = state === previous && (state !== handled || --pollsLeft <= 0);
    previous = state;
    timer.refresh();
    if (!isDue) return;
    handled = state;
    pollsLeft = onSettled() ? Infinity : POLLS_TO_RETRY;
  };
  timer = clock.setTimeout(poll, POLL_MS).unref();
  return () => {
    clock.clearTimeout(timer);
    timer = undefined;
  };
}

function stateOf(path: string): Promise<string> {
  return fs.promises.stat(path, { bigint: true }).then(
    ({ dev, ino, size, mtimeNs, ctimeNs }) => [dev, ino, size, mtimeNs, ctimeNs].join(),
    () => 'unreadable',
  );
}
