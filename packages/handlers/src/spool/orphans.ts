import { clock } from '@log/core/extend';
import { lifeOf } from '../file/lock-owner.ts';
import { fs } from '../runtime/fs.ts';
import { NO_OWNER, type QueueName, queuePath, type SpoolSettings } from './folder.ts';

/** An owner that cannot be looked up is dead once its lease has been seen to stand still for this long. */
const LEASE_MS = 10_000;
/** Or at first sight, if the lease is this old by the wall clock. */
const OLD_LEASE_MS = 120_000;

/** Makes a function that tells which queues have lost their owner. It must be given all those of other owners. */
export function orphanFinder(settings: SpoolSettings): (queues: QueueName[]) => Set<QueueName> {
  let leases = new Map<string, { mtimeMs: number; since: number }>();
  return (queues) => {
    const earlier = leases;
    leases = new Map();
    const isOrphan = (name: QueueName): boolean => {
      const life = name.owner === NO_OWNER ? 'dead' : lifeOf(name.owner, settings.owner);
      if (life !== 'unknown') return life === 'dead';
      const mtimeMs = fs.statSync(queuePath(settings.folder, name), { throwIfNoEntry: false })?.mtimeMs;
      if (mtimeMs === undefined) return false;
      const seen = earlier.get(name.id);
      // An old lease counts as having stood still for ever.
      const since = !seen && clock.wallTime() - mtimeMs > OLD_LEASE_MS ? -Infinity : clock.now();
      const lease = seen?.mtimeMs === mtimeMs ? seen : { mtimeMs, since };
      leases.set(name.id, lease);
      return clock.now() - lease.since > LEASE_MS;
    };
    return new Set(queues.filter(isOrphan));
  };
}
