// Compiles programs that hand our adapters to the real libraries.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { projectFolder } from '../../support/child.ts';

const PINO = `
  import Fastify from 'fastify';
  import { LoggerModule } from 'nestjs-pino';
  import type real from 'pino';
  import { pinoHttp } from 'pino-http';
  const options: pino.LoggerOptions = { level: 'info', serializers: { req: (req) => req.url, err: pino.stdSerializers.err } };
  const logger: pino.Logger = pino(options, pino.multistream([process.stdout, { stream: pino.destination(2) }]));
  const named: Logger = logger.child({ a: 1 });
  named.on('level-change', (level, value) => level.length + value).info({ a: 1 }, 'saved %s', 'x');
  const fromPinoHttp: pino.Logger = pinoHttp({ logger }).logger;
  LoggerModule.forRoot({ pinoHttp: { logger } });
  Fastify({ loggerInstance: logger }).get('/', async (request) => request.log.info('x'));
  const custom = pino({ customLevels: { audit: 35 } });
  custom.child({}).audit('x');
  pinoHttp({ logger: custom, useLevel: 'audit' });
  // @ts-expect-error
  logger.audit('x');
  pinoHttp({ logger, customLogLevel: (_req, res, error) => (error || res.statusCode >= 500 ? 'error' : 'info') });
  pinoHttp({ logger: pino(), customLogLevel: () => 'warn' });
  pinoHttp({ logger: custom, customLogLevel: () => 'audit' });
  // The options of hono-pino's middleware.
  declare function middleware(options: { pino?: real.Logger | real.LoggerOptions | real.DestinationStream }): void;
  middleware({ pino: pino({ level: 'info' }) });
  pino({ browser: { write: (line) => console.log(line), transmit: { send: (level, event) => [level, event.ts] } } });
  pino({ browser: { write: { error: (line) => console.log(line) }, formatters: { level: (level) => ({ level }) } } });
  pino({ transport: { target: 'pino-pretty', options: { colorize: true } } });
  const targets: pino.TransportTargetOptions[] = [{ target: 'pino/file', level: 'warn', options: { destination: 2 } }];
  pino({ transport: { targets, dedupe: true } });
  pino(pino.transport({ pipeline: [{ target: './a.js' }, { target: 'pino/file' }] }).on('error', () => {}));
  declare const theirs: real.TransportMultiOptions | real.TransportSingleOptions;
  pino({ transport: theirs });
  // @ts-expect-error
  pino({ transport: { options: {} } });`;

const LIBRARIES = `
  import { ApolloServer } from '@apollo/server';
  import { S3Client } from '@aws-sdk/client-s3';
  import { captureDebug } from '@log/integrations/debug';
  import * as adapters from '@log/integrations/libraries';
  import { OpenTelemetryHandler } from '@log/integrations/opentelemetry';
  import { diag } from '@opentelemetry/api';
  import { LoggerProvider } from '@opentelemetry/sdk-logs';
  import { App } from '@slack/bolt';
  import type { Logger as TemporalLogger } from '@temporalio/common';
  import debug from 'debug';
  import type { DrizzleConfig } from 'drizzle-orm';
  import { Kafka } from 'kafkajs';
  import knex from 'knex';
  import { Sequelize } from 'sequelize';
  import { DataSource } from 'typeorm';
  const logger = adapters.libraryLogger('x');
  new S3Client({ logger });
  diag.setLogger(logger);
  new ApolloServer({ typeDefs: '', logger });
  knex({ log: logger });
  new App({ logger });
  export const others: [TemporalLogger, Console, DrizzleConfig] = [logger, logger, { logger: adapters.drizzleLogger() }];
  new Kafka({ brokers: [], logCreator: adapters.kafkajsLogger() });
  new Sequelize({ logging: adapters.sequelizeLogger() });
  new DataSource({ type: 'postgres', logger: adapters.typeormLogger() });
  new OpenTelemetryHandler({ loggerProvider: new LoggerProvider() });
  captureDebug(debug);`;

const UNION = `
  import type { BoundLogger, Logger } from '@log/core';
  import type { LiteLogger } from '@log/core/lite';
  import type standIn from '@log/integrations/pino';
  import type pino from 'pino';
  declare const real: Logger | pino.Logger, ours: BoundLogger | LiteLogger | standIn.Logger;
  real.info('x');
  real.error({ a: 1 }, 'x');
  ours.warn('x');`;

const LAMBDA = `
  import { withLambda } from '@log/integrations/lambda';
  import type { APIGatewayProxyHandler, APIGatewayProxyHandlerV2, Context, SQSHandler } from 'aws-lambda';
  declare const inner: APIGatewayProxyHandler, queue: SQSHandler, context: Context;
  const response = { statusCode: 200, body: '' };
  export const handlers: APIGatewayProxyHandler[] = [
    withLambda(inner),
    withLambda(withLambda(inner), { flushTimeoutMs: 1 }),
    withLambda(async (event) => ({ statusCode: 200, body: event.path })),
    withLambda((event, _context, callback) => callback(null, { statusCode: 200, body: event.path })),
    withLambda((_event, context) => context.succeed(response)),
    // @ts-expect-error
    withLambda(async () => ({ statusCode: 'ok' })),
  ];
  export const others: [SQSHandler, SQSHandler, APIGatewayProxyHandlerV2] =
    [withLambda(queue), withLambda(async (event) => { event.Records.length; }), withLambda(async (event) => event.rawPath)];
  export const answers: Promise<number>[] =
    [withLambda(async (n: number, _context: Context) => n)(1, context), withLambda((n: number) => n)(1)];
  awslambda.streamifyResponse(withLambda(async (_event, stream, context) => { stream.end(context.awsRequestId); }));
  awslambda.streamifyResponse(withLambda((_event, stream) => { stream.end(); }));
  withLambda(awslambda.streamifyResponse(async (_event, stream) => { stream.end(); }));`;

it('type-checks, by import and by require', { timeout: 120_000 }, () => {
  const folder = projectFolder();
  const files = Object.entries({
    'import.mts': `import pino, { type Logger } from '@log/integrations/pino';${PINO}`,
    'import.cts': `import pino, { type Logger } from '@log/integrations/pino';${PINO}`,
    'require.cts': `import pino = require('@log/integrations/pino'); type Logger = pino.Logger;${PINO}`,
    'libraries.mts': LIBRARIES,
    'union.mts': UNION,
    'lambda.mts': LAMBDA,
  }).map(([name, source]) => {
    writeFileSync(join(folder, name), source);
    return join(folder, name);
  });
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    types: [],
  });
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => files.includes(fileName) || fileName.includes('/integrations/dist/'));
  const problems = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(
    problems.map(
      ({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    ),
  ).toEqual([]);
  expect(ours.length).toBeGreaterThan(files.length);
});
