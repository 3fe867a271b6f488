import type { BroadcastChannel, Worker } from 'node:worker_threads';
import { holdRecords, isExiting } from '@log/core/extend';
import { lifeOf, ownerName } from '../file/lock-owner.ts';
import { receiveAll } from '../runtime/receive-all.ts';
import { threads } from '../runtime/threads.ts';
import { type Inbox, Mailbox } from './inbox.ts';
import { describeLevels } from './levels.ts';
import {
  IN_FLIGHT,
  type JoinRequest,
  LEVELS_SENT,
  type LevelsMessage,
  LOBBY,
  monotonicMs,
  openChannel,
  PARENT_EXITING,
} from './thread-protocol.ts';

interface Member {
  request: JoinRequest;
  channel: BroadcastChannel;
  mailbox: Mailbox;
  /** A thread may have records on their way at any time. */
  release(): void;
}

/** The main thread's side of every thread that has joined. */
export class ThreadHub {
  readonly #inbox: Inbox;
  readonly #members = new Map<number, Member>();
  readonly #self = ownerName();

  readonly #onWorker = (worker: Worker): void => {
    const { threadId } = worker;
    // First, so that a thread's records are handled by the time `terminate()` resolves.
    worker.prependOnceListener('exit', () => this.#dismiss(threadId));
  };

  constructor(inbox: Inbox) {
    this.#inbox = inbox;
    threads.setEnvironmentData(LOBBY, true);
    process.on('worker', this.#onWorker);
    openChannel<JoinRequest>(LOBBY, (request) => this.#admit(request));
  }

  /** Those of the threads that are joined now. */
  get mailboxes(): Mailbox[] {
    return [...this.#members.values()].map(({ mailbox }) => mailbox);
  }

  sendLevels(levels: string, members: Iterable<Member> = this.#members.values()): void {
    const message: LevelsMessage = { levels, sentAt: monotonicMs() };
    for (const { channel, request } of members) {
      channel.postMessage(message);
      Atomics.add(request.counters, LEVELS_SENT, 1);
    }
  }

  /** Puts every record that has been sent so far in the inbox. */
  collect(): void {
    for (const member of this.#members.values()) {
      if (isExiting()) Atomics.store(member.request.counters, PARENT_EXITING, 1);
      this.#collectFrom(member);
    }
  }

  #admit(request: JoinRequest): void {
    if (this.#members.get(request.threadId)?.request.channel === request.channel) return;
    // A thread that gave up waiting may try again, on a new channel.
    this.#dismiss(request.threadId);
    // Threads that other threads started give no `exit` event here.
    for (const [threadId, member] of this.#members) {
      if (lifeOf(member.request.owner, this.#self) === 'dead') this.#dismiss(threadId);
    }
    const mailbox: Mailbox = new Mailbox(
      ({ length }) => {
        Atomics.sub(request.counters, IN_FLIGHT, length);
        Atomics.notify(request.counters, IN_FLIGHT);
      },
      (text) => this.#members.get(request.threadId) === member && channel.postMessage(text),
    );
    const channel: BroadcastChannel = openChannel<string>(request.channel, (message) => {
      this.#inbox.put(mailbox, message);
      this.#inbox.work();
    });
    const member: Member = { request, channel, mailbox, release: holdRecords() };
    this.#members.set(request.threadId, member);
    this.sendLevels(describeLevels(), [member]);
  }

  #collectFrom({ channel, mailbox }: Member): void {
    for (const message of receiveAll<string>(channel)) this.#inbox.put(mailbox, message);
  }

  #dismiss(threadId: number): void {
    const member = this.#members.get(threadId);
    if (!member) return;
    this.#members.delete(threadId);
    this.#collectFrom(member);
    member.channel.close();
    this.#inbox.drain(member.mailbox);
    member.release();
  }
}
