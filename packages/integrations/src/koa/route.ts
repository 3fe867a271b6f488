import type { IncomingMessage } from 'node:http';
import type { Logger } from '@log/core';
import { addSecrets, type SafePath, safePath } from '../request-line/secret-parameters.ts';

/** A route or a middleware of Koa's router. */
interface Layer {
  path?: unknown;
  methods?: string[];
  captures(path: string): string[];
  params(path: string, captures: string[], known: object): unknown;
}

/** What Koa and its router keep on the context. */
export interface RoutedContext {
  req: IncomingMessage;
  app?: { middleware?: { router?: { match(path: string, method: string): { path: Layer[] } } }[] };
  params?: unknown;
  _matchedRoute?: unknown;
  matched?: Layer[];
}

function routesOf({ matched, req }: RoutedContext): Layer[] {
  return Array.isArray(matched) ? matched.filter((layer) => layer?.methods?.includes(req.method ?? '')) : [];
}

/** The router also notes the pattern of each middleware that it runs, such as one that refuses the request. */
function routeOf(last: unknown, routes: Layer[]): unknown {
  return last === undefined || routes.some(({ path }) => path === last) ? last : (routes[0]?.path ?? last);
}

/** The parameters of the routes that a request would have come to, had no middleware ended it. */
function paramsAhead({ app, matched = [], req }: RoutedContext, path: string): unknown[] {
  try {
    const known = app?.middleware?.flatMap(({ router }) => router?.match(path, req.method ?? '').path ?? []);
    return [...new Set([...matched, ...(known ?? [])])].map((layer) =>
      layer.params(path, layer.captures(path), {}),
    );
  } catch {
    return []; // a router that works in another way must not fail the request
  }
}

/** The path and the route's pattern, as they may be logged. */
export function describeRoute(
  ctx: RoutedContext,
  target: string,
  routedPath: string,
  logger: Logger,
): SafePath & { route: unknown } {
  const route = routeOf(ctx._matchedRoute, routesOf(ctx));
  let found = addSecrets(undefined, logger, ctx.params);
  if (route === undefined || route !== ctx._matchedRoute) {
    for (const params of paramsAhead(ctx, routedPath)) found = addSecrets(found, logger, params);
  }
  const { path, secrets } = safePath(target, found);
  return { path, secrets, route };
}
