import { sharedSlot } from '../state.ts';
import { intern } from '../text/intern.ts';

export const MASK = '[REDACTED]';
const MAX_MASKS = 1000;
const MAX_LENGTH = 200;

const masks = /* @__PURE__ */ sharedSlot('masks', () => new Set<unknown>());

/** Says that a text or number stands in a secret's place, so that later masking leaves it as it is. */
export function keepMask(mask: unknown): void {
  const isText = typeof mask === 'string' && mask.length <= MAX_LENGTH && mask !== MASK;
  if (!(isText || typeof mask === 'number') || masks.has(mask)) return;
  if (masks.size >= MAX_MASKS) masks.clear();
  masks.add(isText ? intern(mask) : mask);
}

/** Whether other code has put this in a secret's place. pino's mask and asterisks may come from another process. */
export function isKeptMask(value: unknown): boolean {
  if (masks.size > 0 && masks.has(value)) return true;
  return (
    typeof value === 'string' && (value[0] === '[' || value[0] === '*') && /^(\[Redacted]|\*+)$/.test(value)
  );
}
