// The tutorial's service, alone or as a cluster. The file `logged` lists the lines whose call has returned.
import cluster from 'node:cluster';
import { appendFileSync } from 'node:fs';
import { loadConfig } from '@log/config';
import { addContext, getLogger } from '@log/core';
import { joinLogging, shareLogging } from '@log/handlers';
import { errorLogger, requestLogger } from '@log/integrations/http';
import { captureUncaught } from '@log/integrations/node';
import express from 'express';
import { line } from '../lines.ts';
import { input } from './input.ts';

export interface ServiceInput {
  port: number;
  /** 0 runs the service in one process. */
  workers: number;
  /** Logged under a key that the `secrets` preset masks. */
  secret: string;
}

/** Tells the primary to replace its oldest worker, which it ends in this way. */
export type Recycle = 'disconnect' | 'SIGTERM' | 'SIGKILL';

const { port, workers, secret } = input<ServiceInput>();

function serve(): void {
  const log = getLogger('shop.orders');
  const app = express();
  app.use(requestLogger({ logger: 'shop.http' }));
  app.post('/orders/:number', (req, res) => {
    addContext({ tenant: req.get('x-tenant') });
    const message = line(Number(req.params.number));
    log.info(message, { item: req.get('x-item'), paymentToken: secret });
    appendFileSync('logged', `${message}\n`);
    res.sendStatus(201);
  });
  app.use(errorLogger());
  app.listen(port, '127.0.0.1', () => getLogger('shop').info('listening on %d', port));
}

function superviseWorkers(): void {
  shareLogging();
  const running = Array.from({ length: workers }, () => cluster.fork());
  process.on('message', (how: Recycle) => {
    const oldest = running.shift()?.on('error', () => {});
    running.push(cluster.fork());
    if (how === 'disconnect') oldest?.disconnect();
    else oldest?.process.kill(how);
  });
}

if (cluster.isPrimary) loadConfig('logging.yaml', { watch: true });
else await joinLogging();
captureUncaught();
if (cluster.isPrimary && workers > 0) superviseWorkers();
else serve();
