// The parts of Express 4 and 5 that tell how a request is routed.
import type { IncomingMessage } from 'node:http';

interface Match {
  path?: string;
  params?: unknown;
}

/** A route or a middleware. Newer routers return a match, and older ones leave it on the layer. */
export interface Layer extends Match {
  route?: unknown;
  handle: unknown;
  match(path: string): Match | boolean;
}

/** An Express application. */
export interface App {
  parent?: App;
  mountpath?: unknown;
  use(middleware: unknown): unknown;
}

/** The route that a request has come to, if any. */
export type Route = { path?: unknown } | undefined;

/** What Express adds to a request. */
export interface ExpressRequest extends IncomingMessage {
  app?: App;
  baseUrl?: string;
  params?: unknown;
  route?: Route;
}

/** The layers of an application or a router. */
export function layersOf(owner: unknown): Layer[] | undefined {
  const express = Object(owner) as { stack?: unknown; _router?: object; router?: object };
  // Express 4 throws when `router` is read.
  const router = 'lazyrouter' in express ? express._router : (express.router ?? express);
  const { stack } = Object(router) as { stack?: unknown };
  return Array.isArray(stack) ? stack : undefined;
}

/** The application, after those that it is mounted in. */
export function lineageOf(app: App | undefined): App[] {
  if (!app) return [];
  return app.parent ? [...lineageOf(app.parent), app] : [app];
}

function matchOf(layer: Layer, path: string): Match | false {
  try {
    const match = layer.match(path);
    return match === true ? layer : match;
  } catch {
    // A parameter cannot be decoded, so the request has failed. The rest of it may still be a secret.
    return path.includes('%') && matchOf(layer, path.replaceAll('%', ''));
  }
}

/**
 * The parameters of each middleware and router that the path leads through, and with `withRoutes` of each route.
 * Express keeps none of them once it has moved on, and knows none before it gets there.
 */
export function paramsAlong(app: App | undefined, path: string, withRoutes: boolean): unknown[] {
  const found: unknown[] = [];
  const walk = (layers: Layer[] | undefined, rest: string, left: string[]): void => {
    for (const layer of layers ?? []) {
      const match = (withRoutes || !layer.route) && matchOf(layer, rest);
      if (!match) continue;
      found.push(match.params);
      if (layer.route) continue;
      const { path: prefix = '' } = match;
      const below = rest.slice(prefix.length - (prefix.endsWith('/') ? 1 : 0)) || '/';
      if (!left.includes(below)) left.push(below);
      walk(layersOf(layer.handle), below, left);
    }
  };
  // A mounted application is hidden in a closure, so it is tried with each path that the outer one passes on.
  let paths = [path];
  let outerPaths: string[] = [];
  for (const each of lineageOf(app)) {
    const left: string[] = [];
    // One that is mounted on a prefix never gets the same path as the outer one.
    for (const rest of paths)
      if (!outerPaths.includes(rest) || each.mountpath === '/') walk(layersOf(each), rest, left);
    outerPaths = paths;
    paths = left;
  }
  return found;
}
