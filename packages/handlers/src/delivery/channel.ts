import {
  atExit,
  clock,
  flushFailures,
  holdRecords,
  isExiting,
  type Timer,
  timeToDeadline,
} from '@log/core/extend';
import { LONGEST_TIMER_MS } from '../runtime/timers.ts';
import type { SpoolUser } from '../spool/users.ts';
import type { Packet, Transport } from '../transport/link.ts';
import { Backpressure } from './backpressure.ts';
import { Intake, type Placement } from './intake.ts';
import { KeepAlive } from './keep-alive.ts';
import {
  type Failure,
  FINISHED,
  inLine,
  inMemory,
  inSpool,
  makeCounters,
  PROGRESS,
  type Reply,
  SEND_MS,
  type SenderSetup,
  STALLED_AFTER_MS,
  type Wait,
} from './protocol.ts';
import { SenderPort } from './sender-port.ts';

/** A close stops sending this long before its deadline, to have the time to count what is left. */
const REPORT_MARGIN_MS = 30;
/** How long delivered records stay in the open segment once the queue is empty. */
const TRIM_DELAY_MS = 1000;
/** A request's usual timeout. A program that has run to its end waits this long for an answer. */
const ANSWER_MS = 10_000;

/** What a channel is made from. */
export interface ChannelOptions
  extends Pick<SenderSetup, 'delivered' | 'backoff' | 'maxQueueBytes' | 'deadLetters' | 'secrets'> {
  transport: Transport;
  spool: SpoolUser | undefined;
  maxBlockMs: number;
  /** The handler's channel before this one, which has closed or is closing. */
  earlier: Channel | undefined;
  onFailure(failure: Failure): void;
}

/** Takes what a close leaves in memory. Returns false if it no longer can. */
export type Heir = (packets: Packet[]) => boolean;

/** A handler's end of a queue. The other end is a sender, in the delivery thread wherever possible. */
export class Channel {
  readonly #onFailure: (failure: Failure) => void;
  readonly #counters = makeCounters();
  readonly #sender: SenderPort;
  readonly #spool: SpoolUser | undefined;
  readonly #intake: Intake;
  readonly #backpressure: Backpressure;
  readonly #keepAlive = new KeepAlive(
    () => Atomics.load(this.#counters, PROGRESS),
    () => this.#patienceMs,
  );
  /** Pending flush callbacks, by id. A close waits under the id Infinity. */
  readonly #waiters = new Map<number, () => void>();
  /** What ends the wait for each packet that `confirmLogged` waits for, by id. */
  readonly #awaited = new Map<number, (error: string | undefined) => void>();
  #cancelExitHook: (() => void) | undefined;
  /** Set while records are in memory, so that SIGTERM sends them first. */
  #releaseHold: (() => void) | undefined;
  #trimTimer: Timer | undefined;
  #heir: Heir | undefined;
  /** How many of the packets that count as in memory the heir has taken. */
  #handedOver = 0;
  readonly #hasPredecessor: boolean;
  /** Whether this exit has already waited in vain for the server. */
  #isHopeless: boolean;
  #accepted = 0;
  #flushes = 0;
  /** Set while the line waits out a failure. */
  #stuck: { askedMs: number } | undefined;
  #closing: Promise<void> | undefined;
  #state: 'open' | 'closed' | 'exiting' | 'ended' = 'open';
  /** When an exit last saw the line move. */
  #moved = { at: 0, progress: 0 };

  constructor({ transport, spool: user, maxBlockMs, earlier, onFailure, ...setup }: ChannelOptions) {
    const counters = this.#counters;
    const spool = user?.open();
    this.#isHopeless = earlier ? earlier.#isHopeless : false;
    const predecessor = earlier ? earlier.#counters : undefined;
    this.#hasPredecessor = earlier !== undefined;
    this.#onFailure = onFailure;
    this.#spool = user;
    this.#backpressure = new Backpressure(counters, transport.isSlow ? 0 : maxBlockMs);
    this.#intake = new Intake(counters, spool, (request) => this.#sender.post(request), onFailure);
    this.#sender = new SenderPort(
      transport,
      { ...setup, counters, predecessor, spool, peers: user?.peers ?? [] },
      { onReply: (reply) => this.#onReply(reply), onDeath: (reason) => this.#end(reason) },
    );
    if (!user) return;
    user.onPeers = () => {
      // When all close together, each one's backlog stays its own.
      if (this.#state === 'open' && !this.#closing) this.#sender.post({ type: 'peers', labels: user.peers });
    };
  }

  /** Whether it takes packets. */
  get isOpen(): boolean {
    return this.#state === 'open' && Atomics.load(this.#counters, FINISHED) === 0;
  }

  /** How many packets are not yet sent. */
  get queued(): number {
    return this.#state === 'ended' ? 0 : inMemory(this.#counters) + inSpool(this.#counters);
  }

  /** How many packets are not yet sent, with those that it has left in the spool at its end. */
  get unsent(): number {
    return this.#state === 'ended' ? inSpool(this.#counters) : this.queued;
  }

  /**
   * Queues one record's bytes in `share` of the queue or the spool. If that is full, it waits while the line moves.
   * `withinMs` says that someone will wait so long for `lastSettled`.
   */
  offer(data: string | Uint8Array, maxQueueBytes: number, share: number, withinMs?: number): Placement {
    const wait = withinMs === undefined ? undefined : { id: this.#accepted, withinMs };
    let place = this.#intake.add(data, maxQueueBytes, share, wait);
    if (isFull(place)) place = this.#waitForRoom(data, maxQueueBytes, share, place, wait);
    if (isFull(place)) return place;
    this.#accepted++;
    if (place === 'memory') this.#releaseHold ??= holdRecords();
    // An exit listener that runs after the package's own gets no later chance.
    if (isExiting()) atExit(this.#drainNow);
    else this.stayAlive();
    return place;
  }

  /** Resolves once the packet that has just gone to memory is with the server or in the spool. Rejects if it is given up. */
  lastSettled(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#awaited.set(this.#accepted - 1, (error) => (error === undefined ? resolve() : reject(error)));
      if (this.#state === 'ended') reject('it has closed');
    });
  }

  /** Keeps the process alive while the queue moves, and has an exit wait for it. */
  stayAlive(): void {
    if (!this.#stuck) this.#keepAlive.start();
    this.#cancelExitHook ??= atExit(() => this.#finishNow());
  }

  /** Settles when all that is queued now has been sent or given up, or else at the deadline. */
  flush(): Promise<void> | undefined {
    if (this.#closing || this.#state !== 'open' || isExiting()) return this.#closing;
    return this.#flush(false).then(() => this.#trimSpool());
  }

  /** Sends what it can until the deadline, and ends. It takes records until those before the call are sent. */
  close(heir?: Heir): Promise<void> | undefined {
    if (this.#state === 'ended' || this.#state === 'exiting') return undefined;
    if (isExiting()) {
      this.#watchForStall();
      this.#stopIntake('exiting', timeToDeadline());
      return undefined;
    }
    this.#closing ??= this.#flushAndClose(heir);
    return this.#closing;
  }

  #waitForRoom(
    data: string | Uint8Array,
    maxQueueBytes: number,
    share: number,
    full: Placement,
    wait: Wait | undefined,
  ): Placement {
    let place = full;
    const tryAgain = (): boolean => {
      place = this.#intake.add(data, maxQueueBytes, share, wait);
      return !isFull(place);
    };
    // A sender in this thread cannot make room while this thread waits.
    if (this.#sender.isInThread && this.#intake.couldFit(data, maxQueueBytes, share, full))
      this.#backpressure.waitFor(tryAgain, () => this.#sender.post({ type: 'full' }));
    return place;
  }

  #flush(isLast: boolean): Promise<void> {
    const id = ++this.#flushes;
    const timeMs = timeToDeadline();
    const withinMs = Math.max(timeMs - 2 * REPORT_MARGIN_MS, timeMs / 2);
    this.#sender.post({ type: 'flush', id, accepted: this.#accepted, withinMs, isLast });
    this.#sender.retryStart();
    return this.#waitFor(id, withinMs);
  }

  async #flushAndClose(heir: Heir | undefined): Promise<void> {
    this.#heir = heir;
    if (heir) this.#sender.post({ type: 'replaced' });
    const endsAt = clock.now() + timeToDeadline();
    await this.#flush(true);
    const timeMs = Math.max(endsAt - clock.now(), 0);
    if (this.#state === 'open') this.#stopIntake('closed', timeMs);
    await this.#waitFor(Infinity, timeMs);
    this.#end('it closed');
  }

  #stopIntake(state: 'closed' | 'exiting', timeMs: number): void {
    this.#state = state;
    this.#intake.close();
    const withinMs = Math.max(timeMs - REPORT_MARGIN_MS, 0);
    this.#sender.post({ type: 'close', withinMs, exiting: state === 'exiting' });
    this.#sender.retryStart();
  }

  #trimSpool(): void {
    if (this.#state === 'open') this.#intake.trimSpool();
  }

  /** Blocks until the line is empty, and keeps the connection for the exit listener's next record. */
  readonly #drainNow = (): void => {
    this.#sender.retryStart();
    if (this.#state === 'open') {
      const withinMs = timeToDeadline();
      this.#sender.post({ type: 'flush', id: 0, accepted: this.#accepted, withinMs, isLast: false });
      this.#watchForStall();
      this.#blockWhileMoving(() => this.queued === 0);
    }
    if (this.#state !== 'open' || this.queued > 0) this.#finishNow();
  };

  /** Closes, and blocks until the sender has finished, the line stands still, or the deadline has come. */
  #finishNow(): void {
    if (this.#state === 'ended') return;
    this.close();
    // Its turn has only just come.
    if (this.#hasPredecessor) this.#watchForStall();
    this.#blockWhileMoving(() => Atomics.load(this.#counters, FINISHED) === 1);
    // Other handlers may take longer, and meanwhile this one must not send what it has reported as lost.
    this.#sender.post({ type: 'close', withinMs: 0, exiting: true });
    this.#isHopeless = this.queued > 0;
    const isLocal = !this.#sender.isInThread && !this.#sender.isWaiting;
    this.#end(
      'the process exited',
      isLocal ? '; this handler sends from the main thread, so await shutdown() first' : '',
    );
  }

  #watchForStall(): void {
    this.#moved = { at: clock.now(), progress: Atomics.load(this.#counters, PROGRESS) };
  }

  #blockWhileMoving(isDone: () => boolean): void {
    while (this.#sender.isInThread && !this.#isHopeless) {
      if (Atomics.load(this.#counters, PROGRESS) !== this.#moved.progress) this.#watchForStall();
      if (isDone()) break;
      const stalledAt = this.#moved.at + STALLED_AFTER_MS + Atomics.load(this.#counters, SEND_MS);
      const ms = Math.min(timeToDeadline(), stalledAt - clock.now());
      if (ms > 0) Atomics.wait(this.#counters, PROGRESS, this.#moved.progress, ms);
      else this.#isHopeless = true;
    }
    this.#readRepliesNow();
  }

  #readRepliesNow(): void {
    for (const reply of this.#sender.receiveNow())
      if (['failed', 'settled', 'leftovers'].includes(reply.type)) this.#onReply(reply);
  }

  #onReply(reply: Reply): void {
    if (reply.type === 'flushed') this.#waiters.get(reply.id)?.();
    else if (reply.type === 'settled') this.#settle(reply.id, reply.error);
    else if (reply.type === 'finished') this.#end('it closed');
    else if (reply.type === 'failed') this.#onFailure(reply);
    else if (reply.type === 'emptied') this.#onEmptied();
    else if (reply.type === 'leftovers')
      this.#handedOver = this.#heir?.(reply.packets) ? reply.packets.length : 0;
    else {
      this.#stuck = reply.type === 'stuck' ? reply : undefined;
      if (this.#patienceMs === 0) this.#keepAlive.stop();
      else if (!this.#stuck) this.#keepAlive.start();
    }
  }

  /** How long a line that stands still keeps the process alive. */
  get #patienceMs(): number {
    const counters = this.#counters;
    if (inMemory(counters) === 0) return this.#stuck ? 0 : STALLED_AFTER_MS;
    if (!this.#stuck) return inLine(counters) > 0 ? ANSWER_MS : STALLED_AFTER_MS;
    if (this.#stuck.askedMs > 0 && this.#stuck.askedMs < ANSWER_MS) return ANSWER_MS;
    // The exit goes on trying, unless the sender is in this thread and so needs the event loop.
    return this.#sender.isInThread ? 0 : STALLED_AFTER_MS;
  }

  #onEmptied(): void {
    if (inMemory(this.#counters) === 0) this.#release();
    if (inLine(this.#counters) > 0) return;
    this.#stuck = undefined;
    if (inMemory(this.#counters) === 0) this.#keepAlive.stop();
    if (!this.#spool) return;
    this.#trimTimer ??= clock.setTimeout(() => this.#trimSpool(), TRIM_DELAY_MS).unref();
    this.#trimTimer.refresh();
  }

  #settle(id: number, error: string | undefined): void {
    this.#awaited.get(id)?.(error);
    this.#awaited.delete(id);
  }

  #release(): void {
    this.#releaseHold?.();
    this.#releaseHold = undefined;
  }

  #waitFor(id: number, ms: number): Promise<void> {
    return new Promise((resolve) => {
      if (this.#state === 'ended') return resolve();
      const timer = clock.setTimeout(() => this.#waiters.get(id)?.(), Math.min(ms, LONGEST_TIMER_MS));
      this.#waiters.set(id, () => {
        clock.clearTimeout(timer);
        this.#waiters.delete(id);
        resolve();
      });
    });
  }

  #end(why: string, advice = ''): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    const cause = this.#sender.isWaiting ? '; no file descriptor was free to send them' : advice;
    this.#readRepliesNow();
    const [lost, kept] = [inMemory(this.#counters) - this.#handedOver, inSpool(this.#counters)];
    clock.clearTimeout(this.#trimTimer);
    this.#keepAlive.stop();
    this.#cancelExitHook?.();
    this.#release();
    this.#sender.close();
    Atomics.store(this.#counters, FINISHED, 1);
    this.#intake.close();
    this.#spool?.leave();
    if (lost > 0)
      this.#onFailure({ message: `${why} with records still queued${cause}`, code: 'UNDELIVERED', lost });
    if (kept > 0) {
      const message = `${why} before all was sent; the spool keeps ${kept} for the next handler`;
      this.#onFailure({ message, code: 'SPOOLED', lost: 0 });
    }
    flushFailures();
    for (const id of this.#awaited.keys()) this.#settle(id, `${why} before the record was sent`);
    for (const wake of [...this.#waiters.values()]) wake();
  }
}

function isFull(place: Placement): boolean {
  return place === 'queue-full' || place === 'spool-full';
}
