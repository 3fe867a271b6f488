// Checked by tsc: the adapters fit the interfaces of their frameworks.
import { fastifyLogger } from '@log/integrations/fastify';
import { errorLogger, requestLogger } from '@log/integrations/http';
import { NestLogger } from '@log/integrations/nest';
import type { LoggerService } from '@nestjs/common';
import express from 'express';
import Fastify, { type FastifyInstance } from 'fastify';

export const fastify: FastifyInstance = Fastify({ loggerInstance: fastifyLogger('app') });
export const nest: LoggerService = new NestLogger();
export const app: express.Express = express()
  .use(requestLogger())
  .get('/', (req) => req.log.bind({ a: 1 }).info('typed'))
  .use(errorLogger());
