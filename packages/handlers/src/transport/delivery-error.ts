const BRAND = Symbol.for('@log/handlers.DeliveryError');

/**
 * Why records were not delivered.
 *
 * - `unavailable`, `denied`: the server is down or busy, or the credentials or the address are wrong. They wait.
 * - `interrupted`, `server-error`, `unanswered`: the connection broke, the server failed, or it said nothing.
 *   They wait, and a record that keeps causing it is tried again behind the others.
 * - `rejected`, `too-large`: the server refuses them. The batch is split, and a record that is refused alone
 *   while others are taken becomes a dead letter.
 */
export type DeliveryErrorKind =
  'unavailable' | 'interrupted' | 'server-error' | 'too-large' | 'unanswered' | 'denied' | 'rejected';

/** The options of a DeliveryError. */
export interface DeliveryErrorOptions {
  /** `rejected` by default. */
  kind?: DeliveryErrorKind | undefined;
  /** The `code` of the error that `handleError` gets. */
  code?: string | undefined;
  /** The pause that the server asked for. */
  retryAfterMs?: number | undefined;
  /** The server took the batch except for this many records, which it did not name. Nothing is sent again. */
  lost?: number | undefined;
  /** In the answer for one record: the server took part of it, and this is tried again in its place. */
  remainder?: string | Uint8Array | undefined;
}

/**
 * Says why records were not delivered. `deliver` throws one for its whole batch, or returns a list with one
 * for each record that failed. Any other error means "try again later".
 *
 * @example
 * throw new DeliveryError('the index is closed', { kind: 'unavailable', retryAfterMs: 5000 });
 */
export class DeliveryError extends Error {
  readonly kind: DeliveryErrorKind;
  readonly code: string | undefined;
  readonly retryAfterMs: number;
  readonly lost: number | undefined;
  readonly remainder: string | Uint8Array | undefined;

  constructor(message: string, options: DeliveryErrorOptions = {}) {
    super(message);
    Object.defineProperty(this, BRAND, { value: true });
    this.kind = options.kind ?? 'rejected';
    this.code = options.code;
    this.retryAfterMs = options.retryAfterMs ?? 0;
    this.lost = options.lost;
    this.remainder = options.remainder;
  }
}

/** Whether it is a DeliveryError. Each link's script, and each copy of the package, has a class of its own. */
export function isDeliveryError(error: unknown): error is DeliveryError {
  return typeof error === 'object' && error !== null && BRAND in error;
}
