import { codeOf, messageOf } from '../runtime/errors.ts';
import type { Reply, SenderSetup } from './protocol.ts';
import { maskSecrets } from './secrets.ts';

const MAX_REASON_CHARACTERS = 500;

/** A sender's words to its channel, with the handler's secrets masked. */
export class Reporter {
  readonly #setup: SenderSetup;
  #isClosed = false;

  constructor(setup: SenderSetup) {
    this.#setup = setup;
  }

  /** What an error says. It is cut only after the masking, or half a secret could stay. */
  reasonOf(error: unknown): string {
    return maskSecrets(messageOf(error), this.#setup.secrets).slice(0, MAX_REASON_CHARACTERS);
  }

  /** Tells of a fault that has cost `lost` records. */
  report(error: unknown, lost = 0, before = '', after = ''): void {
    const message = before + this.reasonOf(error) + after;
    const delivered = Number(Atomics.load(this.#setup.delivered, 0));
    this.reply({ type: 'failed', message, code: codeOf(error), lost, delivered });
  }

  /** Tells of a failure whose records are tried again. */
  reportRetry(error: unknown): void {
    this.report(error, 0, '', '; records stay queued');
  }

  /** Ends the wait for a packet, if there is one. */
  settle(id: number | undefined, error?: unknown): void {
    if (id !== undefined)
      this.reply({ type: 'settled', id, error: error === undefined ? error : this.reasonOf(error) });
  }

  reply(reply: Reply): void {
    if (!this.#isClosed) this.#setup.port.postMessage(reply);
    this.#isClosed ||= reply.type === 'finished';
  }
}
