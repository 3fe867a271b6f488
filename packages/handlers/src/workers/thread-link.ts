import { beforeLevelCheck, clock } from '@log/core/extend';
import { ownerName } from '../file/lock-owner.ts';
import { receiveAll } from '../runtime/receive-all.ts';
import { sleepSync } from '../runtime/sleep-sync.ts';
import { threads } from '../runtime/threads.ts';
import type { LevelFollower } from './levels.ts';
import { type LinkEvents, type ParentLink, STALL_MS, stalledError } from './parent-link.ts';
import {
  COUNTERS,
  IN_FLIGHT,
  type JoinRequest,
  LEVELS_SENT,
  type LevelsMessage,
  LOBBY,
  monotonicMs,
  openChannel,
  PARENT_EXITING,
} from './thread-protocol.ts';

/** The most that one thread may have waiting in its parent, in characters. */
const MAX_IN_FLIGHT = 512 * 1024;
const ASK_INTERVAL_MS = 50;
/** Longer than an exit takes, so that the thread is stopped first. */
const EXIT_WAIT_MS = 15_000;

/** Joins the main thread. Resolves to undefined if that does not answer in time. */
export async function joinMainThread(
  follower: LevelFollower,
  timeoutMs: number,
  events: LinkEvents,
): Promise<ParentLink | undefined> {
  const { threadId, getEnvironmentData } = threads;
  const counters = new Int32Array(new SharedArrayBuffer(4 * COUNTERS));
  const request: JoinRequest = {
    channel: `${LOBBY}.${threadId}.${Math.random()}`,
    counters,
    threadId,
    owner: ownerName(),
  };
  let levelsSeen = 0;
  let onJoined = (): void => {};
  const follow = (received: (LevelsMessage | string)[]): void => {
    for (const message of received) if (typeof message === 'string') events.onAnswer(message);
    const messages = received.filter((message) => typeof message !== 'string');
    const latest = messages.at(-1);
    levelsSeen += messages.length;
    if (latest) follower.apply(latest.levels, monotonicMs() - latest.sentAt);
    onJoined();
  };
  const channel = openChannel<LevelsMessage | string>(request.channel, (message) => follow([message]));
  const lobby = openChannel(LOBBY);
  // A parent that is known to share may only be busy.
  const endsAt = clock.now() + (getEnvironmentData(LOBBY) ? Math.max(timeoutMs, STALL_MS) : timeoutMs);
  do {
    lobby.postMessage(request);
    await new Promise<void>((resolve) => {
      const timer = clock.setTimeout(resolve, ASK_INTERVAL_MS);
      onJoined = () => resolve(clock.clearTimeout(timer));
    });
  } while (levelsSeen === 0 && clock.now() < endsAt);
  lobby.close();
  if (levelsSeen === 0) return void channel.close();

  // A pool's worker waits for tasks in `Atomics.wait`, where no message is delivered.
  beforeLevelCheck(() => {
    if (Atomics.load(counters, LEVELS_SENT) > levelsSeen) follow(receiveAll(channel));
  });
  let isStalled = false;
  let hasParentGone = false;
  return {
    send(message, isUrgent) {
      if (hasParentGone) return events.onGone([message]);
      for (
        let held = Atomics.load(counters, IN_FLIGHT);
        held > MAX_IN_FLIGHT && !isUrgent;
        held = Atomics.load(counters, IN_FLIGHT)
      ) {
        isStalled ||= Atomics.wait(counters, IN_FLIGHT, held, STALL_MS) === 'timed-out';
        if (isStalled) throw stalledError();
      }
      if (!isUrgent) isStalled = false;
      Atomics.add(counters, IN_FLIGHT, message.length);
      channel.postMessage(message);
      if (!Atomics.load(counters, PARENT_EXITING)) return;
      // The parent may have read its last, so this call must not return as if the record were safe.
      sleepSync(EXIT_WAIT_MS);
      hasParentGone = true;
      events.onGone([message]);
    },
  };
}
