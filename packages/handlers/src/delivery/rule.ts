// The delivery rule. A record leaves when it is delivered, or when the server refuses that very record while it
// takes others. Every other failure is waited out. This file has no clock and does no I/O: it says which
// records to send next, and what an answer means for each.
import { isDeliveryError } from '../transport/delivery-error.ts';
import { type Failed, hasRemainder, isRefusal, type Outcome, readOutcome, type Verdict } from './outcome.ts';

/** When this many records have each failed alone, and none has got through, it is an outage. */
const MAX_SUSPECTS = 16;
/** How many other records are tried before an outage's first pause, and after each, in case the oldest are all bad. */
const SAMPLES = { first: 4, later: 2 };
/** One makes a suspect. One more lengthens its first round, to fall out of step with a load balancer's turns. */
const FIRST_REFUSALS = 2;
/** After those, a record must be refused in this many rounds, each after another got through. */
const ROUNDS = 4;
/** A round has one refusal, and this many more for each recent sign that the server refuses at random. */
const REFUSALS_PER_DOUBT = 3;
const MAX_DOUBTS = 4;
/** How often a batch fails as a whole before one of its records is suspected. A server's own error mostly passes. */
const PATIENCE = { interrupted: 3, 'server-error': 4, unanswered: 2 };
/** How often a record that the server asks to get later keeps its place in the line. */
const DEFERRALS_IN_LINE = 4;

/** The records that wait. */
export interface Line<Item> {
  /** The oldest records that are not among `skipped`, `count` at most. */
  oldest(count: number, skipped: ReadonlySet<Item>): Item[];
  /** A record near `position`, which runs from 0 for the oldest to 1 for the newest. */
  near(position: number): Item | undefined;
}

/** A failure that must be waited out. */
export interface Obstacle {
  error: unknown;
  /** A record may be the cause, so the wait is short: if it comes again, the batch is searched. */
  isBrief?: boolean;
}

/** What is known against a record. The times are counts of the requests that the server had taken by then. */
interface History {
  failedAt: number;
  failedAloneAt?: number;
  refusals: number;
  deferrals: number;
}

/** Decides what to send next, and what becomes of each record. */
export class DeliveryRule<Item extends object> {
  /** Set when `next` gives nothing though records wait. `resume` ends the wait. */
  obstacle: Obstacle | undefined;
  readonly #line: Line<Item>;
  readonly #maxRecords: number;
  readonly #random: () => number;
  readonly #histories = new WeakMap<object, History>();
  /** The records that have failed alone, oldest first. They keep their place. */
  readonly #suspects = new Set<Item>();
  /** How many requests the server has taken. */
  #taken = 0;
  /** The most records in the next batch. It starts small after a bad record, since more may follow. */
  #size: number;
  /** The most records that the server has not found too large. */
  #ceiling: number;
  /** How many of the next records belong to a batch that failed. Half of them go next. */
  #unsearched = 0;
  #failures = 0;
  #doubts = 0;
  /** Whether the latest suspect was proved refused, so that the next needs only one other to get through. */
  #isConsistent = false;
  #hasMetBreaker = false;
  #isPaused = false;
  #wasOldestLast = false;
  /** Whether the latest failure that a record may have caused was a refusal. */
  #wasRefusal = false;
  /** After a pause the oldest record goes first, so that the end of an outage keeps the order. */
  #isOldestsTurn = false;
  #samplesLeft = SAMPLES.first;

  constructor(line: Line<Item>, maxRecords: number, random = Math.random) {
    this.#line = line;
    this.#maxRecords = this.#size = this.#ceiling = maxRecords;
    this.#random = random;
  }

  /** Whether a batch of `count` is all that the line has, and nothing is against waiting for more. */
  hasRoomBeside(count: number): boolean {
    return count < Math.min(this.#size, this.#ceiling) && !this.#isSearching && this.#failures === 0;
  }

  /** Whether a new record would be sent at once, in spite of the obstacle. */
  get takesNewRecords(): boolean {
    return !this.#isPaused && this.#suspects.size < MAX_SUSPECTS;
  }

  /** The batch to send now. */
  next(): Item[] {
    if (this.#isPaused) return [];
    // They take turns, so that a server that refuses at random gives itself away before any is condemned.
    const suspects = [...this.#suspects].sort(
      (a, b) => this.#historyOf(a).refusals - this.#historyOf(b).refusals,
    );
    const onTrial = suspects.find((item) => this.#failsAmongOthers(item));
    const first = onTrial ?? (this.#isOldestsTurn ? [...this.#suspects][0] : undefined);
    if (first) return [first];
    if (suspects.length >= MAX_SUSPECTS) {
      // The newest is the likeliest to be good, as when a server refuses all that is too old.
      const position = this.#samplesLeft % 2 === 0 ? 1 : this.#random();
      const sample = this.#samplesLeft > 0 ? this.#line.near(position) : undefined;
      return sample ? [sample] : [];
    }
    const count =
      this.#unsearched > 0 ? Math.ceil(this.#unsearched / 2) : Math.min(this.#size, this.#ceiling);
    const batch = this.#line.oldest(count, this.#suspects);
    if (batch.length > 0) return batch;
    this.#unsearched = 0;
    // No record is left to get through, so those that have since its batch failed must do.
    const last = suspects.find((item) => this.#historyOf(item).failedAt < this.#taken);
    if (!last) return [];
    this.#historyOf(last).failedAloneAt = this.#historyOf(last).failedAt;
    return [last];
  }

  /** Ends the wait for the obstacle. */
  resume(): void {
    // A server that allows one request at a time must not be given the same one each time.
    this.#isOldestsTurn = this.#suspects.size > 0 && !(this.#isPaused && this.#wasOldestLast);
    this.#samplesLeft = SAMPLES.later;
    this.#isPaused = this.#wasOldestLast = false;
  }

  /** Makes the line wait, as in an outage. */
  pause(error: unknown, isBrief = false): void {
    this.obstacle = { error, isBrief };
    this.#isPaused = true;
  }

  /** Judges the outcome of a batch from `next`. */
  judge(batch: Item[], outcome: Outcome): Verdict<Item> {
    const reading = readOutcome(batch, outcome);
    if ('error' in reading) return this.#judgeFailure(batch, reading.error, 'answer' in outcome);
    this.#noteTaken(batch);
    const isBusy = 2 * reading.later.length > batch.length;
    const later: Failed<Item>[] = [];
    for (const { item, error } of reading.later) {
      // A few go again with the next batch, unless the server has named a time. Most of a batch make the line wait.
      const hasOwnTime = hasRemainder(error) || (!isBusy && isDeliveryError(error) && error.retryAfterMs > 0);
      if (hasOwnTime || this.#historyOf(item).deferrals++ >= DEFERRALS_IN_LINE) later.push({ item, error });
      else if (isBusy) this.pause(error);
    }
    return { ...reading, later };
  }

  /** Judges the outcome of a record that is tried again behind the others. */
  judgeAside<Other extends object>(item: Other, outcome: Outcome): Verdict<Other> {
    const reading = readOutcome([item], outcome);
    if (!('error' in reading)) {
      this.#taken++;
      return reading;
    }
    const failed = { item, error: reading.error };
    if (isRefusal(failed.error)) this.#noteFailedAlone(failed);
    const isRefused = isRefusal(failed.error) && this.#isProvedRefused(item);
    return { delivered: [], refused: isRefused ? [failed] : [], later: isRefused ? [] : [failed] };
  }

  get #isSearching(): boolean {
    return this.#unsearched > 0 || this.#suspects.size > 0;
  }

  #noteTaken(batch: Item[]): void {
    const isFalseAlarm = this.#suspects.has(batch[0] as Item) || this.#unsearched === batch.length;
    if (isFalseAlarm) {
      // What failed has now got through, so the server was at fault and not a record.
      if (this.#wasRefusal) this.#doubts = Math.min(this.#doubts + 1, MAX_DOUBTS);
      for (const item of this.#suspects) this.#histories.delete(item);
      this.#suspects.clear();
      this.#hasMetBreaker = this.#isConsistent = false;
    }
    this.#taken++;
    this.#failures = 0;
    this.#unsearched = isFalseAlarm ? 0 : Math.max(this.#unsearched - batch.length, 0);
    this.#size = isFalseAlarm ? this.#maxRecords : Math.min(2 * this.#size, this.#maxRecords);
    this.#ceiling = Math.min(Math.ceil(1.25 * this.#ceiling), this.#maxRecords);
    this.#samplesLeft = SAMPLES.first;
    this.#isOldestsTurn = this.#wasOldestLast = false;
    this.obstacle = undefined;
  }

  #judgeFailure(batch: Item[], error: unknown, isForEach: boolean): Verdict<Item> {
    const verdict: Verdict<Item> = { delivered: [], refused: [], later: [] };
    const patience = this.#patienceFor(error, isForEach);
    if (patience === Infinity || ++this.#failures < patience) {
      this.pause(error, patience < Infinity);
      return verdict;
    }
    this.#wasRefusal = isRefusal(error);
    this.#wasOldestLast = this.#isOldestsTurn;
    this.#isOldestsTurn = false;
    this.obstacle = { error };
    for (const item of batch) this.#historyOf(item);
    const [item] = batch as [Item];
    const failed = { item, error };
    if (batch.length > 1) {
      const isTooLarge = isDeliveryError(error) && error.kind === 'too-large';
      if (isTooLarge) this.#ceiling = Math.ceil(batch.length / 2);
      this.#unsearched = isTooLarge ? 0 : batch.length;
    } else if (this.#suspects.has(item) && this.#failsAmongOthers(item)) {
      this.#noteFailedAlone(failed);
      if (!isRefusal(error)) verdict.later.push(failed);
      else if (this.#isProvedRefused(item)) verdict.refused.push(failed);
      else return verdict;
      this.#suspects.delete(item);
      this.#hasMetBreaker ||= !isRefusal(error);
      this.#failures = 0;
      if (this.#suspects.size === 0) this.obstacle = undefined;
    } else if (this.#suspects.size >= MAX_SUSPECTS && !this.#wasOldestLast) {
      this.#samplesLeft--;
    } else {
      this.#noteFailedAlone(failed);
      this.#suspects.add(item);
      this.#unsearched = 0;
      this.#size = 1;
    }
    return verdict;
  }

  /** How many failures in a row it takes before a record is suspected of causing this one. */
  #patienceFor(error: unknown, isForEach: boolean): number {
    if (isRefusal(error)) return 1;
    const kind = isForEach ? 'server-error' : isDeliveryError(error) ? error.kind : 'unavailable';
    if (!(kind in PATIENCE)) return Infinity;
    return this.#isSearching || this.#hasMetBreaker ? 1 : PATIENCE[kind as keyof typeof PATIENCE];
  }

  #noteFailedAlone({ item, error }: Failed<object>): void {
    const history = this.#historyOf(item);
    history.failedAloneAt ??= this.#taken;
    // What a record met in an outage is not held against it.
    if (isRefusal(error) && (history.refusals === 0 || this.#failsAmongOthers(item))) history.refusals++;
    const isRoundOver = (history.refusals - FIRST_REFUSALS) % this.#refusalsPerRound === 0;
    if (history.refusals > FIRST_REFUSALS && isRoundOver && !this.#isConsistent)
      history.failedAloneAt = this.#taken;
  }

  /** Whether the server has taken another record since this one first failed alone, or since its last round. */
  #failsAmongOthers(item: object): boolean {
    return (this.#historyOf(item).failedAloneAt ?? Infinity) < this.#taken;
  }

  get #refusalsPerRound(): number {
    return 1 + REFUSALS_PER_DOUBT * this.#doubts;
  }

  #isProvedRefused(item: object): boolean {
    if (this.#historyOf(item).refusals < FIRST_REFUSALS + ROUNDS * this.#refusalsPerRound) return false;
    this.#isConsistent = this.#doubts === 0;
    this.#doubts = Math.max(this.#doubts - 1, 0);
    return true;
  }

  #historyOf(item: object): History {
    const history = this.#histories.get(item) ?? { failedAt: this.#taken, refusals: 0, deferrals: 0 };
    this.#histories.set(item, history);
    return history;
  }
}
