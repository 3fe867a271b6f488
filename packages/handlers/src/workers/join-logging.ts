import { Handler, type HandlerRouting, type LogRecord, root, settings } from '@log/core';
import {
  attempt,
  type Configurable,
  confirmationOf,
  handlerOrigin,
  notice,
  readOptions,
  reportFailure,
  sharedSlot,
} from '@log/core/extend';
import { decodeRecord, encodeRecord } from '../codec/record-codec.ts';
import { requireStackRoom } from '../runtime/stack-room.ts';
import { threads } from '../runtime/threads.ts';
import { Questions, readQuestion } from './confirmations.ts';
import { LevelFollower } from './levels.ts';
import { LossTeller } from './losses.ts';
import { FOR_TAPS, type LinkEvents, LOSSES, type ParentLink, TO_CONFIRM } from './parent-link.ts';
import { joinParentProcess } from './process-link.ts';
import { sharing } from './share-logging.ts';
import { joinMainThread } from './thread-link.ts';

/** The options of `joinLogging`. */
export interface JoinOptions {
  /** How long to wait for the parent to call `shareLogging`. 2,000 by default. */
  timeoutMs?: number | undefined;
}

const SIGNATURE: Configurable = {
  name: 'joinLogging',
  parameters: ['timeoutMs'],
  optionSpecs: { timeoutMs: { type: 'number', min: 0 } },
};

/** Passes a worker's records to its parent. */
class ParentHandler extends Handler {
  static override name = 'ParentHandler';

  readonly #link: ParentLink;
  readonly #follower: LevelFollower;
  readonly #losses: LossTeller;
  readonly #questions: Questions;

  constructor(link: ParentLink, follower: LevelFollower, questions: Questions) {
    super();
    this.#questions = questions;
    this.#follower = follower;
    this.#link = link;
    this.#losses = new LossTeller(link);
    follower.onExtra = (record) => link.send(FOR_TAPS + encodeRecord(record));
  }

  override emit(record: LogRecord): void {
    // Finding the caller runs regular expressions.
    requireStackRoom();
    this.#losses.tell();
    const [text, confirmation] = [encodeRecord(record), confirmationOf(record)];
    if (!confirmation) this.#link.send(text);
    else confirmation.waitFor(this, this.#questions.ask(text, confirmation.timeoutMs, this.#link));
  }

  override describeRouting(): HandlerRouting {
    return { isPermanent: true, redactors: this.#follower.redactors };
  }

  override describeOutput(): string {
    return 'the parent that called shareLogging';
  }

  override hasOwnFormat(): boolean {
    return true;
  }
}

/** Sends the records that have no parent any more to stderr, whatever their level. */
function toLastResort(follower: LevelFollower): (message: string) => void {
  let hasTold = false;
  return (message) => {
    if (message[0] === LOSSES || message[0] === FOR_TAPS) return;
    if (!hasTold) notice('the parent that shared its logging has gone, so records go to stderr');
    hasTold = true;
    if (!settings.lastResort) return reportFailure(settings, 'joinLogging', 'the parent has gone');
    const record = decodeRecord(message[0] === TO_CONFIRM ? readQuestion(message).record : message);
    settings.lastResort.handle(follower.redactors.reduce((safe, each) => each.filter(safe), record));
  };
}

/**
 * Sends this worker's records through the filters and handlers of the parent that called `shareLogging`, and
 * follows its levels. For a worker thread, a cluster worker or a forked child. Rejects if no parent shares.
 *
 * @example
 * await joinLogging();
 * getLogger('jobs').info('started');
 */
export async function joinLogging(options?: JoinOptions): Promise<void> {
  const { timeoutMs = 2000 } = readOptions<JoinOptions>(SIGNATURE, SIGNATURE, [options]);
  const slot = sharedSlot<{ joining?: Promise<Handler> }>('handlers.joining', () => ({}));
  slot.joining ??= join(timeoutMs);
  try {
    root.addHandler(await slot.joining);
  } catch (error) {
    slot.joining = undefined;
    throw error;
  }
  // The parent's set-up takes the place of these, or each line would be written twice.
  for (const handler of root.handlers) {
    const origin = handlerOrigin(handler);
    if (origin !== 'setup' && origin !== 'implicit') continue;
    root.removeHandler(handler);
    attempt(handler, 'flush');
    attempt(handler, 'close');
  }
}

async function join(timeoutMs: number): Promise<Handler> {
  const { isMainThread } = threads;
  const follower = new LevelFollower();
  const questions = new Questions();
  const onOrphan = toLastResort(follower);
  const events: LinkEvents = {
    onAnswer: (text) => questions.onAnswer(text),
    onGone(unhandled) {
      questions.onParentGone();
      for (const message of unhandled) onOrphan(message);
    },
  };
  const link = isMainThread
    ? await joinParentProcess(follower, timeoutMs, events, sharing().inheritedAddress)
    : await joinMainThread(follower, timeoutMs, events);
  if (link) return new ParentHandler(link, follower, questions);
  const parent = isMainThread ? 'parent process' : 'main thread';
  throw new Error(
    `joinLogging found no parent that shares its logging: call shareLogging() in the ${parent} first`,
  );
}
