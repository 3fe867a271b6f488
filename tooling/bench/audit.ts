import { join } from 'node:path';
import { confirmLogged, type Handler, JsonFormatter, Logger } from '@log/core';
import { FileHandler, HTTPHandler } from '@log/handlers';
import { freePort } from '../support/servers.ts';
import { inTempFolder, interleave } from './rounds.ts';
import { printTable, type Row } from './table.ts';

const CALLS = 3000;
const WAYS = ['a call', 'confirmed', 'fsync', 'fsync, confirmed'] as const;

/** Microseconds by the clock, since the wait for a disk takes no CPU time. */
async function time(handler: Handler, isConfirmed: boolean): Promise<number> {
  const log = new Logger('audit', 'INFO');
  log.addHandler(handler);
  handler.handleError = () => {};
  const call = (): void => log.info('refund approved', { user: 'ann', total: 12.5 });
  let start = 0;
  for (let n = -CALLS; n < CALLS; n++) {
    if (n === 0) start = performance.now();
    if (isConfirmed) await confirmLogged(call);
    else call();
  }
  const microseconds = (1000 * (performance.now() - start)) / CALLS;
  await handler.close();
  return microseconds;
}

/** What `confirmLogged` and `fsync` add to a record. The spool's server is down. */
export async function printAudit(): Promise<void> {
  const host = `127.0.0.1:${await freePort()}`;
  const handlers: Record<string, (path: string, fsync: boolean) => Handler> = {
    'a file': (filename, fsync) => new FileHandler({ filename, fsync, formatter: new JsonFormatter() }),
    'a spool': (spool, fsync) => new HTTPHandler({ host, url: '/', batch: true, spool, fsync }),
  };
  const rows: Record<string, Row> = {};
  for (const [name, make] of Object.entries(handlers))
    rows[name] = await interleave(WAYS, (way) =>
      inTempFolder((folder) =>
        time(make(join(folder, 'out'), way.includes('fsync')), way.includes('confirmed')),
      ),
    );
  printTable('One record, µs by the clock', rows);
}
