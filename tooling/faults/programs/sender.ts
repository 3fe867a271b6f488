// One of the compared loggers, with its network transport's defaults, logging in one loop.
import { setTimeout } from 'node:timers/promises';
import { line } from '../lines.ts';
import { SENDERS, type SenderName } from '../table/senders.ts';
import { end, input } from './input.ts';

export interface SenderInput {
  sender: SenderName;
  port: number;
  count: number;
  ending: 'SIGTERM' | 'wait';
}

const { sender, port, count, ending } = input<SenderInput>();
// Some peers throw when a request fails. The rows count lines, so that is let pass.
process.on('uncaughtException', () => {});

const log = await SENDERS[sender].open(port);
// A logger that connects in the background is given the time to.
await setTimeout(1000);
for (let n = 0; n < count; n++) log.info(line(n));
if (ending === 'SIGTERM') end(ending);
// The message leaves once the event loop is free again.
await setTimeout(0);
process.send?.('logged');
await setTimeout(600_000);
