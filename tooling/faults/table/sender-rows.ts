import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { range } from '../lines.ts';
import type { SenderInput } from '../programs/sender.ts';
import type { Trial } from '../trial.ts';
import { cellOf } from './network-rows.ts';
import type { Cell } from './rows.ts';
import { SENDERS, type SenderName } from './senders.ts';

/** A transport that has sent nothing for this long has sent all that it will. */
const QUIET_MS = 10_000;
/** A transport that opens a connection for each record would otherwise use up the machine's ports. */
const LIMITS = { timeoutMs: 120_000, maxDescriptors: 4096 };

function row(fault: string, count: number, ending: SenderInput['ending']) {
  return {
    fault,
    async measure(trial: Trial, sender: SenderName): Promise<Cell> {
      const server = trial.closing(await SENDERS[sender].listen(0));
      const child = trial.start<SenderInput>('sender', { sender, port: server.port, count, ending }, LIMITS);
      await (ending === 'wait' ? Promise.race([once(child.process, 'message'), child.ended]) : child.ended);
      for (let seen = -1; seen < server.received.length; await setTimeout(ending === 'wait' ? QUIET_MS : 200))
        seen = server.received.length;
      return cellOf(server.text(), range(0, count));
    },
  };
}

/** What a network transport loses with its default settings. Every logger goes through the same code. */
export const SENDER_ROWS = [
  row('100 records queued for a server, then SIGTERM', 100, 'SIGTERM'),
  row('200,000 records in a loop to a healthy server', 200_000, 'wait'),
];
