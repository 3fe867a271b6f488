import type { Logger } from '@log/core';
import { urlOf } from '../request-line/arrival.ts';
import { addSecrets, type SafePath, type Secrets, safePath } from '../request-line/secret-parameters.ts';
import { pathOf } from '../request-path.ts';
import { type App, type ExpressRequest, paramsAlong, type Route } from './express-router.ts';

/** Where a request keeps its FollowedRoute. */
export const ROUTE = /* @__PURE__ */ Symbol.for('@log/integrations.route');
/** A request that `requestLogger` may have seen. */
export type FollowedRequest = ExpressRequest & { [ROUTE]?: FollowedRoute };

// All requests share these two functions. Closures would keep finished requests alive in the engine's caches.
const ROUTE_PROPERTY = {
  configurable: true,
  enumerable: true,
  get(this: FollowedRequest): Route {
    return this[ROUTE]?.route;
  },
  set(this: FollowedRequest, route: Route): void {
    this[ROUTE]?.reach(route);
  },
};

/** Starts to follow the request from route to route. */
export function followRoute(req: FollowedRequest, logger: Logger): FollowedRoute {
  const followed = new FollowedRoute(req, logger);
  req[ROUTE] = followed;
  if (req.baseUrl !== undefined) Object.defineProperty(req, 'route', ROUTE_PROPERTY);
  return followed;
}

/** Notes each route as Express reaches it. Later its prefix and parameters are gone, if an error has left it. */
export class FollowedRoute {
  route: Route;
  /** An outer application may have a request logger too. */
  readonly #outer: FollowedRoute | undefined;
  readonly #req: ExpressRequest;
  readonly #logger: Logger;
  readonly #path: string;
  #app: App | undefined;
  #base = '';
  #hasRun = false;
  #secrets: Secrets | undefined;

  constructor(req: FollowedRequest, logger: Logger) {
    this.#req = req;
    this.#logger = logger;
    this.#path = pathOf(urlOf(req));
    this.#outer = req[ROUTE];
    this.#note(req.route);
  }

  /** Express sets `req.route` when a route matches, and again, with its parameters, when the route runs. */
  reach(route: Route): void {
    this.#hasRun = route === this.route;
    this.#note(route);
    this.#outer?.reach(route);
  }

  /** The path and the route's pattern, as they may be logged. */
  describe(): SafePath & { route: string | undefined } {
    const pattern = this.route?.path;
    // A middleware, or a route for every path, may have ended the request before it came to its own route.
    const hasArrived = this.#hasRun && typeof pattern === 'string' && !pattern.includes('*');
    const app = this.#app?.parent ? this.#app : this.#req.app;
    let found = this.#secrets;
    for (const params of paramsAlong(app, this.#path, !hasArrived))
      found = addSecrets(found, this.#logger, params);
    const { path, secrets } = safePath(this.#path, found);
    if (pattern === undefined) return { path, secrets, route: undefined };
    // Express has a router's prefix only as the start of the path.
    const base = secrets ? path.split('/', this.#base.split('/').length).join('/') : this.#base;
    return { path, secrets, route: `${base}${base && pattern === '/' ? '' : pattern}` };
  }

  #note(route: Route): void {
    const { app, baseUrl = '', params } = this.#req;
    this.route = route;
    this.#app = app;
    this.#base = baseUrl;
    this.#secrets = addSecrets(this.#secrets, this.#logger, params);
  }
}
