// useRequestLogger says why a request failed, and Nest answers as it would without it.

import { createReadStream } from 'node:fs';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { getContext, getLogger } from '@log/core';
import { NestLogger, useRequestLogger } from '@log/integrations/nest';
import {
  BadRequestException,
  Catch,
  InternalServerErrorException,
  Param,
  StreamableFile,
  UseFilters,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER, BaseExceptionFilter } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { collectLines } from './lines.ts';
import { answerTo, listen } from './loopback.ts';
import { createNestApp } from './nest-app.ts';

const SECRET = 'zq7xzq7x';
const raise = (error) => {
  throw error;
};
const fail = () => raise(new Error(`boom postgres://kim:${SECRET}@db`));
const teapot = {
  catch(_error, host) {
    const response = host.switchToHttp().getResponse();
    (response.raw ?? response).writeHead(418).end('mine');
  },
};

const ROUTES = {
  '/ok': () => ({ hasId: 'requestId' in getContext() }),
  '/ledger': () =>
    raise(new InternalServerErrorException('ledger is locked', { cause: new RangeError('row 7') })),
  '/throws': fail,
  '/text': () => raise('just text'),
  '/guarded': [() => 'ok', UseGuards({ canActivate: () => false })],
  '/filtered': [() => 'ok', UseGuards({ canActivate: fail }), UseFilters(teapot)],
  '/intercepted': [() => 'ok', UseInterceptors({ intercept: fail })],
  '/invalid': () => raise(new BadRequestException(['name is empty'])),
  '/parsed': async () => {
    const cause = await new Response(SECRET).json().catch((error) => error);
    throw new BadRequestException(cause.message, { cause });
  },
  '/upstream': () => raise(Object.assign(new Error('upstream'), { status: 404 })),
  '/reset/:token': ({ params }) => raise(new InternalServerErrorException(`no ${params.token}`)),
  '/file': () =>
    new StreamableFile(
      Readable.from(
        (async function* () {
          yield 'a';
          await sleep(30);
          fail();
        })(),
        { objectMode: false },
      ),
    ).setErrorLogger(() => {}),
  '/no-file': () => new StreamableFile(createReadStream(new URL('none', import.meta.url))),
  '/objects': () =>
    new StreamableFile(
      Readable.from(['a', 'b']).map(async (each) => (each === 'a' ? each : sleep(30).then(fail))),
    ),
  '/plain': () => raise({ status: 418, message: 'tea' }),
  'POST /login': () => 'ok',
};
const configure = (consumer) => consumer.apply(fail).forRoutes('/middleware');
const post = (body) => ({ method: 'POST', body, headers: { 'content-type': 'application/json' } });

/** Each request that fails, with the type of its error. */
const FAILURES = [
  ['/ledger', 'InternalServerErrorException'],
  ['/throws', 'Error'],
  ['/text', undefined],
  ['/guarded', 'ForbiddenException'],
  ['/filtered', 'Error'],
  ['/intercepted', 'Error'],
  ['/middleware', 'Error'],
  ['/used', 'Error'],
  ['/invalid', 'BadRequestException'],
  ['/parsed', 'BadRequestException'],
  ['/upstream', 'Error'],
  [`/reset/${SECRET}`, 'InternalServerErrorException'],
  ['/login', expect.any(String), post(`{"password": ${SECRET}}`)],
];

class Delegating extends BaseExceptionFilter {
  async catch(error, host) {
    await setImmediate();
    super.catch(error, host);
  }
}
Catch()(Delegating);

describe.each(['Express', 'Fastify'])('Nest on %s', (platform) => {
  const start = async (isLogged, { providers = [], setUp = (_app) => {}, options = undefined } = {}) => {
    const app = await createNestApp(platform, ROUTES, {
      logger: new NestLogger('nest'),
      providers,
      configure,
    });
    if (isLogged) await useRequestLogger(app, options);
    app.use('/used', (_req, _res, next) => next(new Error('refused')));
    await setUp(app);
    await app.init();
    await app.getHttpAdapter().getInstance().ready?.();
    return listen(app.getHttpServer());
  };

  it.each([
    ['no filter', {}],
    ['a global filter', { setUp: (app) => app.useGlobalFilters(teapot) }],
    ["a filter that extends Nest's", { providers: [{ provide: APP_FILTER, useClass: Delegating }] }],
  ])('logs each error once, masked, and answers as before, with %s', async (_, setUp) => {
    const lines = collectLines('INFO');
    const answers = async (url) => {
      lines.length = 0;
      const all = [];
      for (const [path, , init] of [...FAILURES, [`/none?key=${SECRET}`]])
        all.push(await answerTo(url + path, init));
      return all;
    };
    const bare = await answers(await start(false, setUp));
    expect(await answers(await start(true, setUp))).toEqual(bare);
    await expect
      .poll(() => lines.map(({ message, error, status }) => [message, status ?? error?.type]))
      .toEqual([
        ...FAILURES.flatMap(([, type], i) => [
          ['request failed', type ?? expect.toBeOneOf([undefined, expect.any(String)])],
          ['request finished', bare[i].status],
        ]),
        ['request finished', bare.at(-1).status],
      ]);
    expect(JSON.stringify(lines)).not.toContain(SECRET);
  });

  it("logs an HttpException's message, stack and cause", async () => {
    const url = await start(true);
    const lines = collectLines('INFO');
    for (const path of ['/ledger', '/invalid', '/upstream'])
      await answerTo(url + path, { headers: { 'x-request-id': 'edge-77' } });
    const stack = expect.stringContaining('nest-requests.test.ts');
    const cause = { type: 'RangeError', message: 'row 7' };
    await expect
      .poll(() => lines)
      .toMatchObject([
        { level: 'ERROR', requestId: 'edge-77', error: { message: 'ledger is locked', stack, cause } },
        { level: 'ERROR', requestId: 'edge-77', route: '/ledger', status: 500 },
        { level: 'WARNING', error: { response: { message: ['name is empty'] } } },
        { status: 400 },
        { error: { stack } },
        { status: 500 },
      ]);
  });

  it("logs a pipe's refusal", async () => {
    const transform = () => raise(new BadRequestException('not a number'));
    const app = await createNestApp(platform, {
      '/:id': [() => 'ok', (target, key) => Param('id', { transform })(target, key, 1)],
    });
    await useRequestLogger(app);
    await app.init();
    await app.getHttpAdapter().getInstance().ready?.();
    const lines = collectLines('INFO');
    expect(await answerTo(`${await listen(app.getHttpServer())}/a`)).toMatchObject({ status: 400 });
    await expect.poll(() => lines).toMatchObject([{ error: { message: 'not a number' } }, { status: 400 }]);
  });

  it('logs a StreamableFile that fails halfway', async () => {
    const url = await start(true);
    const lines = collectLines('INFO');
    await answerTo(`${url}/file`);
    await expect
      .poll(() => lines.filter(({ logger }) => logger === 'http'))
      .toMatchObject([{ message: 'request failed' }, { status: 200 }]);
  });

  it.each(['/no-file', '/objects', '/plain'])('logs the failure of %s once, as an error', async (path) => {
    const url = await start(true);
    const lines = collectLines('INFO');
    await answerTo(url + path);
    await expect
      .poll(() => lines.filter(({ error, status }) => error ?? status))
      .toMatchObject([{ level: 'ERROR', message: 'request failed' }, { status: expect.any(Number) }]);
  });

  it('logs 499 for an upload that the client left', async () => {
    const url = await start(true, {
      setUp: (app) => void app.getHttpServer().on('request', () => setTimeout(() => sent.destroy(), 20)),
    });
    const lines = collectLines('INFO');
    const sent = request(`${url}/login`, post('')).on('error', () => {});
    sent.write('{');
    await expect
      .poll(() => lines.find(({ status }) => status))
      .toMatchObject({ message: 'request aborted', status: 499 });
  });

  it('opens the context before CORS and middleware, and acts once if it is called twice', async () => {
    const url = await start(true, {
      async setUp(app) {
        await useRequestLogger(app);
        app.enableCors();
        app.use((_req, _res, next) => next(getLogger('shop').info('middleware')));
      },
    });
    const lines = collectLines('INFO');
    const headers = { 'x-request-id': 'r', origin: 'http://a', 'access-control-request-method': 'GET' };
    expect(await answerTo(`${url}/ok`, { headers })).toMatchObject({ body: '{"hasId":true}' });
    await answerTo(`${url}/ok`, { headers, method: 'OPTIONS' });
    await expect
      .poll(() =>
        lines.filter(({ requestId }) => requestId === 'r').map(({ status }) => status ?? 'middleware'),
      )
      .toEqual(expect.arrayContaining(['middleware', 200, 204]));
    expect(lines.filter(({ logger }) => logger === 'http')).toHaveLength(2);
  });

  it("leaves Nest's copy if no handler takes the record, and in another application", async () => {
    getLogger('muted').setLevel('CRITICAL');
    const urls = [await start(true, { options: 'muted' }), await start(false)];
    const lines = collectLines('INFO');
    for (const url of urls) await answerTo(`${url}/throws`);
    expect(lines.map(({ logger }) => logger)).toEqual(Array(2).fill('nest.ExceptionsHandler'));
  });

  it('shows no parameter that cannot be decoded', async () => {
    const url = await start(true);
    const lines = collectLines('INFO');
    expect(await answerTo(`${url}/reset/%${SECRET}`)).toMatchObject({ status: 400 });
    expect(JSON.stringify(lines)).not.toContain(SECRET);
  });

  it("still writes the closing line if Nest's exception handler is not found", async () => {
    const app = await createNestApp(platform, ROUTES);
    await useRequestLogger({ getHttpAdapter: () => app.getHttpAdapter() });
    await app.init();
    await app.getHttpAdapter().getInstance().ready?.();
    const lines = collectLines('INFO');
    await answerTo(`${await listen(app.getHttpServer())}/ledger`);
    await expect.poll(() => lines.at(-1)).toMatchObject({ message: 'request finished', status: 500 });
  });

  it('says so if it is called too late', async () => {
    const app = await (await createNestApp(platform, {})).init();
    await expect(useRequestLogger(app)).rejects.toThrow('before app.init()');
  });
});

it('says what it needs if it is given no application', async () => {
  await expect(useRequestLogger({ slowMs: 1 })).rejects.toThrow('needs a Nest application');
});
