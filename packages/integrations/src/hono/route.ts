import type { Logger } from '@log/core';
import { addSecrets, type Secrets } from '../request-line/secret-parameters.ts';

interface Route {
  method: string;
  path: string;
  handler: Handler;
}

/** Hono wraps the handlers of a mounted application that has its own `onError`. */
type Handler = { length: number; __COMPOSED_HANDLER?: Handler };

/** The part of Hono's request that holds the router's result. */
interface RoutedRequest {
  routeIndex: number;
  matchedRoutes?: Route[];
  param(): unknown;
}

/**
 * Hono 4 has a getter for them. Hono 5 keeps the router's result under a symbol that only its own copy of
 * `hono/route` knows, and a project may have two copies.
 */
function matchedRoutes(request: RoutedRequest): Route[] {
  if (request.matchedRoutes) return request.matchedRoutes;
  const values = Object.getOwnPropertySymbols(Object.getPrototypeOf(request)).map((key) =>
    Reflect.get(request, key),
  );
  const [matches = []] = (values.find(Array.isArray) ?? []) as [[unknown, Route]][][];
  return matches.map(([[, route]]) => route);
}

/** As in Hono itself, a middleware is a handler that takes `next`. */
function isMiddleware(handler: Handler): boolean {
  return handler.__COMPOSED_HANDLER ? isMiddleware(handler.__COMPOSED_HANDLER) : handler.length > 1;
}

/** The pattern of the handler that answered, or of the route that a middleware answered for. */
export function routeOf(request: RoutedRequest): string | undefined {
  try {
    const routes = matchedRoutes(request).slice(request.routeIndex);
    return routes.find(
      ({ method, path, handler }) => method !== 'ALL' || !path.endsWith('*') || !isMiddleware(handler),
    )?.path;
  } catch {
    return undefined; // a version that keeps them elsewhere must not fail the request
  }
}

/** The secret parameters of each middleware on the request's way, and of the handler at its end. */
export function secretsOf(request: RoutedRequest, logger: Logger): Secrets | undefined {
  const { routeIndex } = request;
  let secrets: Secrets | undefined;
  try {
    for (const [index, { path, handler }] of matchedRoutes(request).entries()) {
      // `param` answers for the route at this index.
      request.routeIndex = index;
      if (path.includes(':')) secrets = addSecrets(secrets, logger, request.param());
      if (!isMiddleware(handler)) break;
    }
  } catch {
    // A version that keeps them elsewhere must not fail the request.
  }
  request.routeIndex = routeIndex;
  return secrets;
}
