import { clock, isError, watchWrites } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { MAX_DURATION_MS } from '../base/limits.ts';
import { lineOf, type Session } from './answer.ts';
import { CostTable } from './cost-table.ts';

const MAX_ROWS = 5000;
const MAX_KEY_LENGTH = 120;

/** Counts what the handlers write for a time, and then answers with it. */
export function topSession(forMs: unknown): Session {
  if (typeof forMs !== 'number' || !(forMs > 0 && forMs <= MAX_DURATION_MS))
    throw refusal(`top runs for more than 0 ms and up to 24 days, not for ${show(forMs)} ms`);
  return (socket) => {
    const total = { lines: 0, bytes: 0 };
    const [loggers, templates] = [new CostTable(MAX_ROWS), new CostTable(MAX_ROWS)];
    const unwatch = watchWrites(({ name, msg }, bytes) => {
      const logger = keyOf(name);
      total.lines++;
      total.bytes += bytes;
      loggers.add({ logger, lines: 1, bytes });
      templates.add({ logger, template: keyOf(msg), lines: 1, bytes });
    });
    const timer = clock.setTimeout(() => {
      unwatch();
      const top = { ...total, loggers: loggers.ranked(), templates: templates.ranked() };
      socket.end(lineOf({ ok: true, warnings: [], top }));
    }, forMs);
    return () => {
      clock.clearTimeout(timer);
      unwatch();
    };
  };
}

/** Anything but text is named by its kind: it has no template, and turning it into text would run the user's code. */
function keyOf(value: unknown): string {
  if (typeof value !== 'string') return `(${isError(value) ? 'error' : typeof value})`;
  return value.length > MAX_KEY_LENGTH ? `${value.slice(0, MAX_KEY_LENGTH)}…` : value;
}
