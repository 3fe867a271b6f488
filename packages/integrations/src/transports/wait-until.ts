import { clock, timeToDeadline } from '@log/core/extend';

const POLL_MS = 5;
/** The rest of the time is left for the next step, and for the report of what was lost. */
const SHARE_OF_DEADLINE = 0.8;

/** Waits until `holds`, within the time of the running flush or shutdown. Resolves to whether it held. */
export async function waitUntil(holds: () => boolean): Promise<boolean> {
  const endsAt = clock.now() + timeToDeadline() * SHARE_OF_DEADLINE;
  while (!holds()) {
    if (clock.now() >= endsAt) return false;
    await new Promise<void>((resolve) => clock.setTimeout(resolve, POLL_MS));
  }
  return true;
}
