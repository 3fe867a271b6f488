import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { ApolloServer } from '@apollo/server';
import { PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { getLogger } from '@log/core';
import {
  drizzleLogger,
  kafkajsLogger,
  libraryLogger,
  sequelizeLogger,
  typeormLogger,
} from '@log/integrations/libraries';
import { DiagLogLevel, diag } from '@opentelemetry/api';
import { App } from '@slack/bolt';
import { LoggerWithComposedMetadata } from '@temporalio/common';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import kafkajs from 'kafkajs';
import knex from 'knex';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { collectLines } from './lines.ts';

const SECRET = 'zq7secret';
const like = (fields) => expect.objectContaining(fields);

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

describe('libraryLogger serves', () => {
  it('the AWS SDK, without what a command sent', async () => {
    const server = createServer((req, res) => req.resume().on('end', () => res.end()));
    const endpoint = `http://127.0.0.1:${await listen(server)}`;
    onTestFinished(() => server.close());
    const lines = collectLines('INFO');
    const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };
    const settings = {
      endpoint,
      credentials,
      region: 'eu-west-1',
      defaultsMode: 'standard',
      forcePathStyle: true,
    };
    const s3 = new S3Client({ ...settings, logger: libraryLogger('aws') });
    await s3.send(new PutObjectCommand({ Bucket: 'b', Key: 'k', Body: SECRET }));
    s3.destroy();
    expect(lines).toMatchObject([
      { logger: 'aws', message: 'S3Client PutObjectCommand', metadata: { httpStatusCode: 200 } },
    ]);
    expect(JSON.stringify(lines)).not.toContain(SECRET);
  });

  it("OpenTelemetry's diag", () => {
    diag.setLogger(libraryLogger('otel'), DiagLogLevel.ALL);
    onTestFinished(() => diag.disable());
    const lines = collectLines('TRACE');
    diag.verbose('fine');
    diag.createComponentLogger({ namespace: 'exporter' }).error('failed', new Error('why'));
    expect(lines).toMatchObject([
      { level: 'TRACE' },
      { message: 'exporter failed', error: { message: 'why' } },
    ]);
  });

  it('Apollo', async () => {
    const lines = collectLines();
    const plugins = [{ requestDidStart: () => Promise.reject(new Error('plugin broke')) }];
    const logger = libraryLogger('apollo');
    const server = new ApolloServer({
      typeDefs: 'type Query { a: Int }',
      plugins,
      logger,
      stopOnTerminationSignals: false,
    });
    await expect(server.executeOperation({ query: '{ a }' })).rejects.toThrow();
    await server.stop();
    expect(lines).toContainEqual(
      like({ logger: 'apollo', level: 'ERROR', message: expect.stringContaining('plugin broke') }),
    );
  });

  it("Temporal's wrapper of a logger", () => {
    const lines = collectLines('TRACE');
    const log = LoggerWithComposedMetadata.compose(libraryLogger('temporal'), { taskQueue: 'q' });
    log.log('WARN', 'slow', { attempt: 2 });
    log.trace('polled');
    expect(lines).toMatchObject([
      { level: 'WARNING', message: 'slow', taskQueue: 'q', attempt: 2 },
      { level: 'TRACE', message: 'polled' },
    ]);
  });

  it("Slack's Bolt, which leaves the level to the tree", async () => {
    const lines = collectLines('INFO');
    const receiver = { init() {}, start: async () => {}, stop: async () => {} };
    const app = new App({
      receiver,
      authorize: async () => ({ botId: 'B' }),
      logger: libraryLogger('slack'),
    });
    await app.processEvent({ body: {}, ack: async () => {} });
    expect(lines).toMatchObject([
      { logger: 'slack', level: 'WARNING', message: expect.stringContaining('type of an incoming event') },
    ]);
    expect([getLogger('slack').level, app.logger.getLevel()]).toEqual([0, 'info']);
  });

  it.each([
    { root: 'INFO', own: 'ERROR', logLevel: undefined, after: 40 },
    { root: 'INFO', own: 'CRITICAL', logLevel: undefined, after: 50 },
    { root: 'INFO', own: 'TRACE', logLevel: undefined, after: 5 },
    { root: 'ERROR', own: 'NOTSET', logLevel: undefined, after: 0 },
    { root: 'INFO', own: 'ERROR', logLevel: 'debug', after: 10 },
  ])("Slack's Bolt, which changes a level only if the program asks: %o", ({ root, own, logLevel, after }) => {
    collectLines(root);
    const logger = libraryLogger('slack');
    getLogger('slack').setLevel(own);
    onTestFinished(() => getLogger('slack').setLevel(0));
    // With its own receiver and client. It connects to nothing until it is started.
    new App({ signingSecret: 's', authorize: async () => ({ botId: 'B' }), logger, logLevel });
    expect(getLogger('slack').level).toBe(after);
  });

  it('what wants a console', () => {
    const lines = collectLines('INFO', { attributes: ['filename'] });
    const { log, count, assert, table } = libraryLogger('library');
    log('%d left', 2);
    count();
    assert(false, 'broken');
    table([{ a: 1 }]);
    expect(lines).toMatchObject([
      { message: '2 left', filename: 'libraries.test.ts' },
      { message: 'default: 1' },
      { level: 'WARNING', message: 'Assertion failed: broken' },
      { message: expect.stringContaining('(index)') },
    ]);
  });
});

it('logs the parts of kafkajs below one logger', async () => {
  const server = createTcpServer((socket) => socket.destroy());
  const brokers = [`127.0.0.1:${await listen(server)}`];
  onTestFinished(() => server.close());
  const lines = collectLines();
  const settings = { brokers, retry: { retries: 0 }, logLevel: kafkajs.logLevel.DEBUG };
  await expect(
    new kafkajs.Kafka({ ...settings, logCreator: kafkajsLogger() }).admin().connect(),
  ).rejects.toThrow();
  expect(lines).toContainEqual(like({ logger: 'kafkajs.Connection', level: 'DEBUG', broker: brokers[0] }));
  expect(lines).toContainEqual(like({ logger: 'kafkajs.BrokerPool', level: 'ERROR' }));
});

describe('a query', () => {
  let db: PGlite;
  let postgres: PGLiteSocketServer;
  let url = '';
  beforeAll(async () => {
    const probe = createTcpServer();
    const port = await listen(probe);
    await once(probe.close(), 'close');
    db = await PGlite.create();
    await db.exec('create table users (id int primary key, name text)');
    postgres = new PGLiteSocketServer({ db, host: '127.0.0.1', port, maxConnections: 10 });
    await postgres.start();
    url = `postgres://postgres:x@127.0.0.1:${port}/postgres`;
  }, 60_000);
  afterAll(async () => {
    await postgres.stop();
    await db.close();
  });

  const LIBRARIES = {
    async knex(options) {
      const client = knex({ client: 'pg', connection: url, debug: true, log: libraryLogger('db', options) });
      await client('users').where({ name: SECRET });
      await client.destroy();
    },
    drizzle: (options) =>
      drizzle(db, { logger: drizzleLogger('db', options) }).execute(
        sql`select * from users where name = ${SECRET}`,
      ),
    async TypeORM(options) {
      const source = await new DataSource({
        type: 'postgres',
        url,
        logger: typeormLogger('db', options),
      }).initialize();
      await source.query('select * from users where name = $1', [SECRET]);
      await source.query('select * from missing where name = $1', [SECRET]).catch(() => {});
      await source.destroy();
    },
    async Sequelize(options) {
      const logging = sequelizeLogger('db', options);
      const client = new Sequelize(url, { logging, benchmark: true, logQueryParameters: true });
      const User = client.define('user', { name: DataTypes.TEXT }, { timestamps: false });
      await User.findAll({ where: { name: `it's ${SECRET}` } });
      await User.update({ name: SECRET }, { where: { id: 1 } });
      await client.close();
    },
  };

  it.each(Object.keys(LIBRARIES))('of %s shows its values only when asked', async (name) => {
    const lines = collectLines();
    await LIBRARIES[name]();
    expect(lines).toContainEqual(
      like({
        logger: 'db',
        level: 'DEBUG',
        message: expect.stringMatching(/^select .* from "?users.* = (\?|\$1)/i),
      }),
    );
    if (name === 'TypeORM')
      expect(lines).toContainEqual(like({ level: 'ERROR', error: like({ code: '42P01' }) }));
    expect(JSON.stringify(lines)).not.toContain(SECRET);
    await LIBRARIES[name]({ parameters: true });
    expect(JSON.stringify(lines)).toContain(SECRET);
  });

  it.each([
    ["select 'a''b', t1.c2, 1.5e3, $1 -- it's", "select ?, t1.c2, ?, $1 -- it's"],
    ["select `it's` from t where a = 'x\\' and b = 'y'", "select `it's` from t where a = ?"],
    ['select $tag$ a $$ b $tag$, "c 1" /* 2 */', 'select ?, "c 1" /* 2 */'],
    ["select a # it's mine\n where b = 'x' and c = 'y'", 'select a # it?'],
    ["select 'never closed", 'select ?'],
  ])('%s loses its literals', (query, message) => {
    const lines = collectLines();
    drizzleLogger().logQuery(query, []);
    expect(lines).toMatchObject([{ message }]);
  });
});

it("keeps the fields of an object that has SQL but is no query of knex's", () => {
  const lines = collectLines();
  libraryLogger('db').error({ sql: 'select a', rows: 5, err: new Error('lost') });
  expect(lines).toMatchObject([{ message: 'lost', sql: 'select a', rows: 5 }]);
});

it('leaves out the values that Sequelize puts after a closing comment', () => {
  const lines = collectLines();
  sequelizeLogger()(`Executing (default): -- step; 2\nselect $1 -- report; daily; "${SECRET}"`);
  expect(lines).toMatchObject([{ message: '-- step; 2\nselect $1 -- report; daily; ?' }]);
});
