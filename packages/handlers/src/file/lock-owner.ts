import { codeOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';

/**
 * A name for this thread as the owner of a lock: `place_id_start_nonce`. The place is the set of processes
 * among which the id means something. The start time tells the thread from a later one with the same id.
 */
export function ownerName(): string {
  const nonce = Math.random().toString(36).slice(2, 10);
  try {
    const id = fs.readlinkSync('/proc/thread-self').split('/').at(-1) ?? '';
    const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').slice(0, 8);
    const namespace = fs.readlinkSync('/proc/self/ns/pid').replace(/\D/g, '');
    return `${boot}-${namespace}-${process.getuid?.()}_${id}_${taskOf(id).start}_${nonce}`;
  } catch {
    const host = process
      .getBuiltinModule('node:os')
      .hostname()
      .replace(/[^a-z\d]/gi, '');
    return `${host.slice(0, 32)}_${process.pid}_0_${nonce}`;
  }
}

/** Whether `owner` still runs, as far as the thread named `self` can see. */
export function lifeOf(owner: string, self: string): 'alive' | 'dead' | 'unknown' {
  const [place, id = '', start] = owner.split('_');
  if (place !== self.split('_')[0] || !/^[1-9]\d*$/.test(id)) return 'unknown';
  try {
    if (start === '0') {
      // Without /proc, a process that answers may be a stranger with a reused id.
      process.kill(Number(id), 0);
      return 'unknown';
    }
    const task = taskOf(id);
    return task.start === start && task.state !== 'Z' ? 'alive' : 'dead';
  } catch (error) {
    return codeOf(error) === 'ENOENT' || codeOf(error) === 'ESRCH' ? 'dead' : 'unknown';
  }
}

/** Whether two owners' names differ only in their nonce. */
export function isSameThread(owner: string, other: string): boolean {
  return owner.startsWith(other.slice(0, other.lastIndexOf('_') + 1));
}

function taskOf(id: string): { state?: string; start?: string } {
  const stat = fs.readFileSync(`/proc/${id}/stat`, 'latin1');
  // The command's name comes first, in parentheses, and may hold spaces.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { state: fields[0], start: fields[19] };
}
