import { isDeliveryError } from '../transport/delivery-error.ts';
import { type Link, type Packet, packetOf } from '../transport/link.ts';
import { Aside, type AsideRecord } from './aside.ts';
import { Backlog, type Pending } from './backlog.ts';
import { keepDeadLetter } from './dead-letters.ts';
import type { Outcome, Verdict } from './outcome.ts';
import { noteProgress, type SenderSetup } from './protocol.ts';
import type { Reporter } from './reporter.ts';
import { DeliveryRule } from './rule.ts';

/** Makes one attempt at a time, and carries out the rule's verdict on it. When to make one is up to the sender. */
export class Courier {
  readonly backlog: Backlog;
  readonly aside: Aside;
  readonly rule: DeliveryRule<Pending>;
  readonly #setup: SenderSetup;
  readonly #link: Link;
  readonly #reporter: Reporter;
  #isClosed = false;

  constructor(setup: SenderSetup, link: Link, reporter: Reporter) {
    this.#setup = setup;
    this.#link = link;
    this.#reporter = reporter;
    this.backlog = new Backlog(setup, link.batching?.bytes ?? 0, reporter);
    this.aside = new Aside(setup, this.backlog.spool?.ignored);
    this.rule = new DeliveryRule(this.backlog, link.batching?.records ?? 1);
  }

  /** The packets that no spool holds. */
  get packetsInMemory(): Packet[] {
    return [...this.backlog.packetsInMemory, ...this.aside.packetsInMemory];
  }

  /** Sends a batch from the line. Returns whether the server took anything. */
  async send(batch: Pending[]): Promise<boolean> {
    const outcome = await this.#attempt(batch.map(({ packet }) => packet));
    if (this.#isClosed) return false;
    const verdict = this.rule.judge(batch, outcome);
    const { delivered, refused, later } = verdict;
    this.#reportPartial(verdict);
    for (const { item, error } of refused) this.#giveUp(item.packet, error);
    const setAside = later.filter(({ item, error }) => this.#setAside(item, error));
    this.#countDelivered(verdict);
    this.#endWaits(verdict);
    this.backlog.settle([...delivered, ...[...refused, ...setAside].map(({ item }) => item)]);
    return delivered.length + refused.length + setAside.length > 0;
  }

  /** Tries a record again that was set aside. Returns whether it has left. */
  async sendAside(record: AsideRecord): Promise<boolean> {
    const packet = this.#read(record);
    if (packet === undefined) return false;
    const outcome = await this.#attempt([packet]);
    if (this.#isClosed) return false;
    const verdict = this.rule.judgeAside(record, outcome);
    this.#reportPartial(verdict);
    for (const { error } of verdict.refused) this.#giveUp(packet, error);
    for (const { error } of verdict.later) {
      this.#reporter.reportRetry(error);
      const remainder = remainderOf(error);
      if (remainder === undefined) {
        this.aside.postpone(record, error);
        return false;
      }
      this.aside.add(remainder, error, record.failures, record.waitId);
    }
    this.#countDelivered(verdict);
    this.#endWaits(verdict);
    this.aside.remove(record);
    if (verdict.later.length === 0) noteProgress(this.#setup.counters);
    return verdict.later.length === 0;
  }

  /** Drops the connection, and leaves the spool to the next handler. An attempt under way settles nothing. */
  close(isChannelClosed: boolean): void {
    this.#isClosed = true;
    this.#link.destroy();
    this.backlog.close(isChannelClosed);
    this.aside.tend();
  }

  async #attempt(packets: Packet[]): Promise<Outcome> {
    try {
      return { answer: await this.#link.deliver(packets) };
    } catch (error) {
      return { error };
    }
  }

  /** Returns false if there is no room, and then the line waits. */
  #setAside({ packet, waitId }: Pending, error: unknown): boolean {
    const remainder = remainderOf(error);
    while (!this.aside.hasRoomFor(remainder ?? packet)) {
      const hopeless = this.aside.findHopeless();
      if (!hopeless) {
        this.rule.pause(error);
        // Left in the line, the part that the server has taken would be sent again.
        if (remainder === undefined) return false;
        break;
      }
      const given = this.#read(hopeless);
      if (given === undefined) return false;
      this.#giveUp(
        given,
        hopeless.error,
        `gave up a record that failed ${hopeless.failures} times, for room: `,
      );
      this.#reporter.settle(hopeless.waitId, hopeless.error);
      this.aside.remove(hopeless);
    }
    this.#reporter.report(error, 0, '', '; a record is tried again behind the others');
    this.aside.add(remainder ?? packet, error, 0, waitId);
    return true;
  }

  #read(record: AsideRecord): Packet | undefined {
    try {
      const packet = this.aside.packetOf(record);
      if (packet !== undefined) return packet;
      this.#reporter.report({ message: 'a record is missing from the spool', code: 'SPOOL_DAMAGED' }, 1);
      this.aside.remove(record);
    } catch (error) {
      this.#reporter.report(error, 0, 'could not read the spool: ');
      this.aside.postpone(record, error);
    }
    return undefined;
  }

  /** The dead letter is written before the record leaves the spool, so that a kill in between loses nothing. */
  #giveUp(packet: Packet, error: unknown, before = ''): void {
    const { deadLetters } = this.#setup;
    const after = deadLetters && keepDeadLetter(deadLetters, packet, before + this.#reporter.reasonOf(error));
    this.#reporter.report(error, 1, before, after);
  }

  /** It comes after the reports, so that a handler whose server has taken the rest of a batch counts as working. */
  #countDelivered({ delivered, partial }: Verdict<unknown>): void {
    Atomics.add(this.#setup.delivered, 0, BigInt(Math.max(delivered.length - (partial?.lost ?? 0), 0)));
  }

  /** If the server has refused some without naming them, none of the batch is sure. */
  #endWaits({ delivered, refused, partial }: Verdict<{ waitId?: number | undefined }>): void {
    for (const { waitId } of delivered) this.#reporter.settle(waitId, partial?.lost ? partial : undefined);
    for (const { item, error } of refused) this.#reporter.settle(item.waitId, error);
  }

  #reportPartial({ partial }: Verdict<unknown>): void {
    if (partial) this.#reporter.report(partial, partial.lost);
  }
}

function remainderOf(error: unknown): Packet | undefined {
  return isDeliveryError(error) && error.remainder !== undefined ? packetOf(error.remainder) : undefined;
}
