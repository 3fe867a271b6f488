/** How long a worker waits for a parent that takes nothing, before it drops records. */
export const STALL_MS = 30_000;

/** Takes a record that the parent will never handle, because it has gone. */
export type OnOrphan = (message: string) => void;

/** A worker's way to its parent. */
export interface ParentLink {
  /** Hands a record over, and blocks while the parent is too far behind. Throws if that has stalled. */
  send(message: string): void;
}

/** What `send` throws while the parent takes nothing. */
export function stalledError(): Error {
  return Object.assign(new Error(`the parent has taken no record for ${STALL_MS / 1000} s`), {
    code: 'PARENT_STALLED',
  });
}
