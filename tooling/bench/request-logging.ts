// What each logger does in a service: an id and a context for each request, a line from the route, and a closing line.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Log, type Mode, SUBJECTS } from './subjects.ts';
import { saveTutorialConfig } from './tutorial-config.ts';

/** pino-http as a middleware. `routed` is where the framework will leave the route's pattern. */
type Track = <R>(req: IncomingMessage, res: ServerResponse, next: () => R, routed?: Routed) => R;
interface Routed {
  route?: { path: string };
  _matchedRoute?: string;
  routePath?: string;
}
type Tracked = IncomingMessage & { id: string; context: { tenant?: unknown }; routed: Routed };

export interface RequestLogging {
  log: Log;
  addContext(fields: { tenant: unknown }): void;
  /** Only pino has it. Ours is a different middleware for each framework. */
  track?: Track;
  /** Writes what is left. */
  finish(): unknown;
}

type Factory = (folder: string, mode: Mode, isTutorial: boolean) => Promise<RequestLogging>;

const ours: Factory = async (folder, mode, isTutorial) => {
  const { addContext, getLogger, shutdown } = await import('@log/core');
  if (isTutorial) {
    process.env.LOG_PROFILE = 'production';
    (await import('@log/config')).loadConfig(saveTutorialConfig(folder), { watch: true });
    (await import('@log/integrations/node')).captureUncaught();
  } else await SUBJECTS.ours(`${folder}/out.log`, mode, {});
  return { log: getLogger('app') as Log, addContext, finish: shutdown };
};

/** pino-http's manual adds fields to the closing line by `customProps`. Leaving that out is far faster. */
const pinoWith =
  (usesCustomProps: boolean): Factory =>
  async (folder, mode, isTutorial) => {
    const { default: create } = await import('pino');
    // By a variable, because its types and ours both declare `req.log`.
    const specifier = 'pino-http';
    const { default: pinoHttp } = await import(specifier);
    const storage = new AsyncLocalStorage<{ requestId: string; tenant?: unknown }>();
    const destination = create.destination(
      isTutorial
        ? { dest: 1, sync: true }
        : { dest: `${folder}/out.log`, sync: true, minLength: mode === 'sync' ? 0 : 1024 },
    );
    const options = isTutorial ? { redact: { paths: ['paymentToken'], censor: '[REDACTED]' } } : {};
    // The closing line reads the context from the request, since `finish` may come in another request's.
    const middleware = pinoHttp({
      logger: create(options, destination).child({ name: 'http' }),
      wrapSerializers: false,
      serializers: { req: () => undefined },
      ...(usesCustomProps && { customProps: ({ id }: Tracked) => ({ requestId: id }) }),
      customSuccessMessage: () => 'request finished',
      customSuccessObject: (
        { id, context, method, url = '', routed }: Tracked,
        res: ServerResponse,
        { responseTime }: { responseTime: number },
      ) => ({
        requestId: usesCustomProps ? undefined : id,
        tenant: context.tenant,
        method,
        path: url.includes('?') ? url.slice(0, url.indexOf('?')) : url,
        route: routed.route?.path ?? routed._matchedRoute ?? routed.routePath,
        status: res.statusCode,
        durationMs: responseTime,
      }),
    });
    // pino merges a call's fields into what the mixin returns, so that is a copy.
    const mixin = (): object => {
      const context = storage.getStore();
      return { requestId: context?.requestId, tenant: context?.tenant };
    };
    return {
      log: create({ ...options, mixin }, destination).child({ name: 'app' }) as Log,
      addContext: (fields) => Object.assign(storage.getStore() ?? {}, fields),
      track(req, res, next, routed = req as Routed) {
        const tracked = req as Tracked;
        const context = {
          requestId: `${req.headers['x-request-id'] ?? crypto.randomUUID()}`,
          tenant: undefined,
        };
        tracked.id = context.requestId;
        tracked.context = context;
        tracked.routed = routed;
        res.setHeader('x-request-id', context.requestId);
        middleware(req, res);
        return storage.run(context, next);
      },
      finish: () => destination.flushSync(),
    };
  };

const none: Factory = async (folder, mode) => {
  const log = (await SUBJECTS.none(folder, mode, {})).logger('app');
  return { log, addContext: log.debug, finish() {} };
};

export const REQUEST_LOGGING = { none, ours, pino: pinoWith(false), 'pino, customProps': pinoWith(true) };

export type RequestLogger = keyof typeof REQUEST_LOGGING;
