/** How long a worker waits for a parent that takes nothing, before it drops records. */
export const STALL_MS = 30_000;

// A message is a record, which starts with `[`, or starts with one of these.
/** What the worker has lost. */
export const LOSSES = 'L';
/** A record that was made only for the parent's taps. */
export const FOR_TAPS = 'T';
/** A record that the worker waits for. */
export const TO_CONFIRM = 'C';

/** What a link tells its worker. */
export interface LinkEvents {
  /** The parent's word on a record that the worker waits for. */
  onAnswer(text: string): void;
  /** The parent has gone, and will never handle these messages. */
  onGone(unhandled: string[]): void;
}

/** A worker's way to its parent. */
export interface ParentLink {
  /**
   * Hands a message over, and blocks while the parent is too far behind. Throws if that has stalled.
   * An urgent message goes past the bound where the link can do that.
   */
  send(message: string, isUrgent?: boolean): void;
}

/** What `send` throws while the parent takes nothing. */
export function stalledError(): Error {
  return Object.assign(new Error(`the parent has taken no record for ${STALL_MS / 1000} s`), {
    code: 'PARENT_STALLED',
  });
}
