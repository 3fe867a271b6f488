import { existingLoggers, Handler, type Logger, root } from '@log/core';
import {
  type Backlog,
  clock,
  handleForTaps,
  onLevelsChange,
  reportFailure,
  sharedSlot,
} from '@log/core/extend';
import { decodeRecord } from '../codec/record-codec.ts';
import { threads } from '../runtime/threads.ts';
import { boundedLoggers } from '../socket/bounded-loggers.ts';
import { answer, readQuestion } from './confirmations.ts';
import { Inbox, type Mailbox } from './inbox.ts';
import { describeLevels } from './levels.ts';
import { countLosses } from './losses.ts';
import { FOR_TAPS, LOSSES, TO_CONFIRM } from './parent-link.ts';
import { ProcessHub } from './process-hub.ts';
import { ADDRESS_VARIABLE } from './process-protocol.ts';
import { ThreadHub } from './thread-hub.ts';

/** So many changes of level in one tick are sent at once. The rest go together. */
const EAGER_CHANGES = 8;

/** What this thread shares. */
export function sharing(): { receiver?: Handler; inheritedAddress: string | undefined } {
  return sharedSlot('handlers.sharing', () => ({ inheritedAddress: process.env[ADDRESS_VARIABLE] }));
}

/**
 * Takes in workers' records. It is a Handler on no logger, because `flush`, `shutdown` and exit then drain it
 * before the handlers that it feeds.
 */
class WorkerReceiver extends Handler {
  static override name = 'WorkerReceiver';

  readonly #loggerFor: (name: string) => Logger = boundedLoggers();
  readonly #inbox = new Inbox((message, mailbox) => this.#receive(message, mailbox));
  readonly #hubs = [new ThreadHub(this.#inbox), new ProcessHub(this.#inbox)];
  #changes = 0;
  #handled = 0;

  constructor() {
    super();
    onLevelsChange(() => this.#onLevelsChange());
  }

  override flush(): void {
    for (const hub of this.#hubs) hub.collect();
    this.#inbox.drain();
  }

  /** Stays open, since the workers may log on after a reload or a `shutdown`. */
  override close(): void {
    this.flush();
  }

  override forwardsTo(): Handler[] {
    return [root, ...existingLoggers()].flatMap((logger) => logger.handlers);
  }

  override describeOutput(): string {
    return 'joined workers';
  }

  /** What has arrived is handled within a turn or two, and its age is not known, so it does not count as queued. */
  override describeBacklog(): Backlog {
    return { queued: 0, written: this.#handled, ok: !this.#mailboxes.some(({ isFailing }) => isFailing) };
  }

  get #mailboxes(): Mailbox[] {
    return this.#hubs.flatMap((hub) => hub.mailboxes);
  }

  #receive(message: string, mailbox: Mailbox): void {
    try {
      if (message[0] === LOSSES) {
        countLosses(this, mailbox, message.slice(1));
      } else if (message[0] === FOR_TAPS) {
        const record = decodeRecord(message.slice(1));
        handleForTaps(this.#loggerFor(record.name), record);
      } else if (message[0] === TO_CONFIRM) {
        const { id, timeoutMs, record: text } = readQuestion(message);
        const record = decodeRecord(text);
        void answer(this.#loggerFor(record.name), record, id, timeoutMs).then(mailbox.answer);
        this.#handled++;
      } else {
        const record = decodeRecord(message);
        this.#loggerFor(record.name).handle(record);
        this.#handled++;
      }
    } catch (error) {
      reportFailure(this, "shareLogging could not handle a worker's record", error);
    }
  }

  #onLevelsChange(): void {
    if (this.#mailboxes.length === 0) return;
    if (this.#changes++ === 0) {
      clock.nextTick(() => {
        if (this.#changes > EAGER_CHANGES) this.#sendLevels();
        this.#changes = 0;
      });
    }
    if (this.#changes <= EAGER_CHANGES) this.#sendLevels();
  }

  #sendLevels(): void {
    const levels = describeLevels();
    for (const hub of this.#hubs) hub.sendLevels(levels);
  }
}

/**
 * Lets worker threads, cluster workers and forked children log through this thread's filters and handlers, once
 * they call `joinLogging`. It does not keep the process alive, and a second call does nothing.
 *
 * @example
 * basicConfig({ level: 'INFO' });
 * shareLogging();
 * new Worker('./worker.js');
 */
export function shareLogging(): void {
  if (!threads.isMainThread) {
    throw new Error('shareLogging() belongs in the main thread. A worker thread calls joinLogging()');
  }
  sharing().receiver ??= new WorkerReceiver();
}
