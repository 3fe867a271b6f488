import { clock, type Timer } from '@log/core/extend';
import type { Link, LinkContext } from '../transport/link.ts';
import { type Pending, SCAN_INTERVAL_MS } from './backlog.ts';
import { Pause, wasReached } from './backoff.ts';
import { Courier } from './courier.ts';
import {
  ASLEEP,
  FINISHED,
  gateOf,
  inLine,
  inMemory,
  noteProgress,
  type Request,
  SEND_MS,
  type SenderSetup,
  STARTED,
} from './protocol.ts';
import { Reporter } from './reporter.ts';
import type { Obstacle } from './rule.ts';

/** An exiting process does not spend its whole deadline on a server that is simply not there. */
const CONNECTIONS_AT_EXIT = 4;
/** How often a spool's leases are renewed, and orphaned queues looked for. */
const SPOOL_TICK_MS = 500;
/** The wait after a failure that a record may have caused. Three of them fit in the time that a call waits for room. */
const BRIEF_PAUSE_MS = 100;
/** After a retry that failed, the line has this many times as long to itself. The retry may have been a timeout. */
const LINES_SHARE = 9;

interface Flush {
  id: number;
  accepted: number;
  startedAt: number;
  withinMs: number;
  isLast: boolean;
}

/** Decides when a handler's records are sent: it fills batches, backs off, and answers flushes and the close. */
export class Sender {
  readonly #setup: SenderSetup;
  readonly #reporter: Reporter;
  readonly #link: Link;
  readonly #courier: Courier;
  readonly #ticker: Timer | undefined;
  #flushes: Flush[] = [];
  /** The latest wait for a packet. It hurries the line as a flush does, until that is empty. */
  #awaited: Pick<Flush, 'startedAt' | 'withinMs'> | undefined;
  /** `closing` starts with the last flush, and the channel still takes records. From `closed` on it does not. */
  #state: 'open' | 'closing' | 'closed' | 'exiting' | 'finished' = 'open';
  #deadline = { at: Infinity, withinMs: Infinity };
  /** The wait for the rule's obstacle, and how many there have been since the line last moved. */
  #pause: Pause | undefined;
  #pauses = 0;
  #pausesWhileClosing = 0;
  #isReplaced = false;
  #hasWaitedToFill = false;
  #wake: (() => void) | undefined;
  /** How many packets in line are worth ending the current wait for. */
  #wakesAt = Infinity;

  constructor(setup: SenderSetup, openLink: (context: LinkContext) => Link) {
    const { port, counters, spool } = setup;
    this.#setup = setup;
    this.#reporter = new Reporter(setup);
    this.#link = openLink({ warn: (error) => this.#reporter.report(error), gate: gateOf(counters) });
    this.#courier = new Courier(setup, this.#link, this.#reporter);
    this.#ticker = spool && clock.setInterval(() => this.#onTick(), SPOOL_TICK_MS).unref();
    Atomics.store(counters, STARTED, 1);
    port.on('message', (request: Request) => this.#onRequest(request));
    port.unref();
    // The channel closes its port when it gives up waiting.
    port.once('close', () => this.#finish());
    // Not at once: in the program's own thread, this constructor runs inside a logging call.
    clock.nextTick(() => void this.#run());
  }

  #onRequest(request: Request): void {
    if (this.#state === 'finished') return;
    const { backlog } = this.#courier;
    if (typeof request === 'string') backlog.push(request);
    else if (request.type === 'spool-failed') backlog.continueSpool(request.next);
    else if (request.type === 'peers') backlog.spool?.setPeers(request.labels);
    else if (request.type === 'replaced') this.#isReplaced = true;
    else if (request.type !== 'wake') {
      if (request.type === 'flush') this.#onFlush(request);
      if (request.type === 'awaited') {
        backlog.push(request.packet, request.id);
        this.#awaited = { startedAt: clock.now(), withinMs: request.withinMs };
      }
      if (request.type === 'close') this.#onClose(request.exiting ? 'exiting' : 'closed', request.withinMs);
      this.#hasWaitedToFill = true;
      this.#wake?.();
    }
    if (this.#courier.backlog.length >= this.#wakesAt) this.#wake?.();
  }

  #onFlush({ id, accepted, withinMs, isLast }: Omit<Flush, 'startedAt'>): void {
    const now = clock.now();
    this.#flushes = this.#flushes.filter((flush) => flush.startedAt + flush.withinMs > now);
    this.#flushes.push({ id, accepted, withinMs, isLast, startedAt: now });
    if (isLast) this.#onClose('closing', withinMs);
    else this.#courier.backlog.tend(true);
    this.#answerFlushes();
  }

  #onClose(state: 'closing' | 'closed' | 'exiting', withinMs: number): void {
    const wholeMs = state === 'closed' && this.#state === 'closing' ? this.#deadline.withinMs : withinMs;
    this.#deadline = { at: clock.now() + withinMs, withinMs: wholeMs };
    if (this.#state === 'open') this.#courier.backlog.tend(true);
    this.#state = state;
    if (state !== 'closing') clock.setTimeout(() => this.#finish(), withinMs).unref();
  }

  #onTick(): void {
    this.#courier.backlog.tend();
    this.#courier.aside.tend();
    if (this.#courier.backlog.length >= this.#wakesAt || this.#courier.backlog.spool?.isAdopting)
      this.#wake?.();
  }

  /** How long the close or the longest flush waits, if there is one. */
  get #hurryMs(): number | undefined {
    if (this.#state !== 'open') return this.#deadline.withinMs;
    const now = clock.now();
    const running = [...this.#flushes, ...(this.#awaited ? [this.#awaited] : [])].filter(
      ({ startedAt, withinMs }) => startedAt + withinMs > now,
    );
    return running.length > 0 ? Math.max(...running.map(({ withinMs }) => withinMs)) : undefined;
  }

  /** Whether it is closing, and would lose nothing by stopping now. */
  get #mayStop(): boolean {
    const isSpooled = this.#setup.spool !== undefined && inMemory(this.#setup.counters) === 0;
    return this.#state !== 'open' && (isSpooled || (this.#isReplaced && this.#state !== 'exiting'));
  }

  async #run(): Promise<void> {
    const { backlog, aside, rule } = this.#courier;
    const { counters } = this.#setup;
    let [isLinesTurn, linesTurnUntil] = [true, 0];
    while (this.#state !== 'finished') {
      backlog.tend();
      // Set before the look, so that a record written just after it sends a message.
      Atomics.store(counters, ASLEEP, 1);
      const batch = rule.next();
      if (batch.length > 0) Atomics.store(counters, ASLEEP, 0);
      this.#answerFlushes();
      // Records that are set aside keep to a pause that the server has asked for, and can wait in a spool.
      const retry = this.#pause?.askedMs || this.#mayStop ? undefined : aside.next(this.#hurryMs);
      const waitMs = backlog.spool?.isAdopting ? 0 : (retry?.inMs ?? Infinity);
      // They take turns with the line, since of many one is always due.
      const now = clock.now();
      if (retry && retry.inMs <= 0 && !((isLinesTurn || now < linesTurnUntil) && batch.length > 0)) {
        const hasLeft = await this.#courier.sendAside(retry.record);
        isLinesTurn = true;
        if (!hasLeft) linesTurnUntil = now + (1 + LINES_SHARE) * (clock.now() - now);
      } else if (batch.length > 0) {
        await this.#sendOrWait(batch);
        isLinesTurn = false;
      } else if (rule.obstacle) await this.#waitOut(rule.obstacle, waitMs);
      else await this.#idle(waitMs);
    }
  }

  async #sendOrWait(batch: Pending[]): Promise<void> {
    const { backlog, rule } = this.#courier;
    const { records = 1, delayMs = 0 } = this.#link.batching ?? {};
    const startedAt = clock.now();
    const lastSendMs = Atomics.load(this.#setup.counters, SEND_MS);
    // A batch that the deadline cuts off would be sent again by the next handler, so none starts just before it.
    const marginMs = Math.max(Math.min(2 * lastSendMs + 300, this.#deadline.withinMs / 2), lastSendMs);
    if (this.#mayStop && this.#deadline.at - startedAt < marginMs) return this.#end();
    const { predecessor } = this.#setup;
    if (backlog.spool?.isHeldUp || (predecessor && !Atomics.load(predecessor, FINISHED)))
      return this.#wait(SCAN_INTERVAL_MS);
    const couldFill = rule.hasRoomBeside(batch.length) && !backlog.isBatchFull && !backlog.spool?.isAdopting;
    if (delayMs > 0 && couldFill && !this.#hasWaitedToFill && this.#hurryMs === undefined) {
      this.#hasWaitedToFill = true;
      return this.#wait(delayMs, records);
    }
    if (!(await this.#courier.send(batch))) return;
    Atomics.store(this.#setup.counters, SEND_MS, clock.now() - startedAt);
    this.#hasWaitedToFill = false;
    if (this.#pauses > 0) this.#reporter.reply({ type: 'recovered' });
    this.#pause = undefined;
    this.#pauses = this.#pausesWhileClosing = 0;
  }

  /** Waits, for `atMostMs` at a time, until the line may be tried again. */
  async #waitOut({ error, isBrief }: Obstacle, atMostMs: number): Promise<void> {
    const { backoff } = this.#setup;
    if (!this.#pause) {
      this.#reporter.reportRetry(error);
      this.#pause = isBrief
        ? new Pause({ ...backoff, startMs: Math.min(backoff.startMs, BRIEF_PAUSE_MS), factor: 1 }, 0, error)
        : new Pause(backoff, this.#pauses++, error);
      if (!isBrief) this.#reporter.reply({ type: 'stuck', askedMs: this.#pause.askedMs });
      if (!isBrief && this.#state !== 'open') this.#pausesWhileClosing++;
    }
    const isAbsent =
      this.#state === 'exiting' && !wasReached(error) && this.#pausesWhileClosing >= CONNECTIONS_AT_EXIT;
    // A close that loses nothing by stopping does not back off, since the next handler may be waiting.
    if (isAbsent || (this.#mayStop && (this.#pausesWhileClosing > 0 || this.#pause.askedMs > 0)))
      return this.#finish();
    const leftMs = this.#mayStop ? 0 : this.#pause.leftMs(this.#hurryMs);
    if (leftMs > 0)
      return this.#wait(Math.min(leftMs, atMostMs), this.#courier.rule.takesNewRecords ? 1 : Infinity);
    this.#pause = undefined;
    this.#courier.rule.resume();
  }

  async #idle(atMostMs: number): Promise<void> {
    const isClosed = this.#state === 'closed' || this.#state === 'exiting';
    const { counters } = this.#setup;
    if (atMostMs > 0 && isClosed && (this.#mayStop || inMemory(counters) === 0)) return this.#end();
    // A spool that cannot be read would keep the last flush waiting for nothing.
    if (atMostMs > 0 && this.#mayStop) this.#answerFlushes(true);
    if (inMemory(counters) === 0) this.#awaited = undefined;
    if (inLine(counters) === 0) this.#reporter.reply({ type: 'emptied' });
    await this.#wait(Math.min(atMostMs, 2 ** 30), 1);
  }

  /** Waits until the time is up, a flush or a close comes, or `wakesAt` packets are in line. */
  #wait(ms: number, wakesAt = Infinity): Promise<void> {
    return new Promise((resolve) => {
      const timer = clock.setTimeout(() => this.#wake?.(), ms).unref();
      this.#wakesAt = wakesAt;
      this.#wake = () => {
        clock.clearTimeout(timer);
        this.#wake = undefined;
        resolve();
      };
    });
  }

  #answerFlushes(isGivingUp = false): void {
    if (this.#flushes.length === 0) return;
    const { backlog, aside } = this.#courier;
    this.#flushes = this.#flushes.filter(({ id, accepted, startedAt, isLast }) => {
      const isDone =
        isGivingUp || (backlog.hasPassed(accepted) && (isLast || !aside.holdsUpFlushSince(startedAt)));
      if (isDone) this.#reporter.reply({ type: 'flushed', id });
      return !isDone;
    });
  }

  async #end(): Promise<void> {
    await this.#link.end?.();
    this.#finish();
  }

  #finish(): void {
    if (this.#state === 'finished') return;
    const isChannelClosed = this.#state === 'closed' || this.#state === 'exiting';
    this.#state = 'finished';
    clock.clearInterval(this.#ticker);
    this.#courier.close(isChannelClosed);
    if (this.#isReplaced) this.#reporter.reply({ type: 'leftovers', packets: this.#courier.packetsInMemory });
    this.#reporter.reply({ type: 'finished' });
    this.#wake?.();
    Atomics.store(this.#setup.counters, FINISHED, 1);
    noteProgress(this.#setup.counters);
  }
}
