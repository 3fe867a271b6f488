// Checked by tsc: the adapters fit the interfaces of their frameworks.
import { fastifyLogger } from '@log/integrations/fastify';
import { errorLogger, requestLogger } from '@log/integrations/http';
import { NestLogger, useRequestLogger } from '@log/integrations/nest';
import type { INestApplication, LoggerService } from '@nestjs/common';
import express, { type Request } from 'express';
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';

export const fastify: FastifyInstance = Fastify({ loggerInstance: fastifyLogger('app') });
export const nest: LoggerService = new NestLogger();
export const app: express.Express = express()
  .use(requestLogger())
  .get('/', (req) => req.log.bind({ a: 1 }).info('typed'))
  .use(errorLogger());

interface Client {
  ip: string | undefined;
}
const clientOf = (req: Request): Client => ({ ip: req.ip });
requestLogger({ skip: (req: Request) => req.path === '/health', fields: clientOf, slowMs: undefined });
requestLogger({ fields: (req) => (req.url === '/' ? { isHome: true } : undefined) });
// @ts-expect-error The line does not wait for a promise.
requestLogger({ fields: async () => ({ late: true }) });

declare const nestApp: INestApplication;
await useRequestLogger(nestApp, { skip: (req) => req.url === '/health', fields: ({ ip }) => ({ ip }) });
await useRequestLogger(nestApp, { fields: clientOf });
await useRequestLogger(nestApp, { fields: (request: FastifyRequest) => ({ host: request.hostname }) });
