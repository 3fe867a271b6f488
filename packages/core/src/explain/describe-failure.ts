import type { Handler } from '../handler/handler.ts';
import { healthOf } from '../health/health.ts';

/** Says how a handler is failing, or is empty if it works. */
export function failureOf(handler: Handler): string {
  // Any object with a `handle` method can stand in for a handler.
  if (!handler._healthCounts) return '';
  const { ok, lost, queued, lastError } = healthOf(handler);
  return ok ? '' : `failing, with ${lost} lost and ${queued} queued: ${lastError}`;
}
