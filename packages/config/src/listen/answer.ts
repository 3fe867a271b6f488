// What our listener writes back, as lines of JSON. Python's writes nothing.
import type { Socket } from 'node:net';
import type { health } from '@log/core';

/** What some loggers or messages wrote. */
export interface Cost {
  lines: number;
  bytes: number;
}

/** The cost of a logger, or of one of its message templates. */
export interface CostRow extends Cost {
  logger: string;
  template?: string | undefined;
}

/** The result of `top`. The total includes what found no room in the lists. */
export interface Costs extends Cost {
  loggers: CostRow[];
  templates: CostRow[];
}

/** What is said of a message that was accepted. */
export interface Reply {
  warnings: string[];
  text?: string;
  health?: ReturnType<typeof health>;
  top?: Costs;
}

/** The first line. */
export type Answer = ({ ok: true } & Reply) | { ok: false; error: string };

/** Each later line of a tail: a record and the process that made it, or a count of records left out. */
export type TailLine = { from: string; text: string } | { dropped: number };

/** A query that runs for a while and answers on the socket itself. It returns the function that stops it. */
export type Session = (socket: Socket) => () => void;

/** A line as it is sent. */
export function lineOf(value: Answer | TailLine): string {
  return `${JSON.stringify(value)}\n`;
}
