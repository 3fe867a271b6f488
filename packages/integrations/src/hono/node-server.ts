// What @hono/node-server adds to a request and to a response.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Context } from 'hono';
import { interceptConsoleError } from '../request-line/console-error.ts';

/** Node's own request, and its response unless it asks for a WebSocket. */
export interface NodeBindings {
  incoming: IncomingMessage;
  outgoing: ServerResponse | undefined;
}

const OWNER = /* @__PURE__ */ Symbol.for('@log/integrations.hono.owner');

/** The bindings, unless they are those of another request, which has passed its `env` on to this one. */
export function bindingsOf(c: Context): NodeBindings | undefined {
  const incoming = c.env?.incoming as (IncomingMessage & { [OWNER]?: Context }) | undefined;
  if (!incoming?.rawHeaders) return undefined;
  incoming[OWNER] ??= c;
  return incoming[OWNER] === c ? c.env : undefined;
}

/** Whether this is `RESPONSE_ALREADY_SENT`, which the server does not know once it has been copied. */
export function isAlreadySent(response: Response): boolean {
  return response.headers.has('x-hono-already-sent');
}

/**
 * A response's body, where looking at it changes nothing. The server's own Response class, Bun and Deno send a text
 * in another way once `body` has been read. That class keeps what it was given in a list under a symbol.
 */
export function bodyOf(response: Response): unknown {
  for (const key of Object.getOwnPropertySymbols(response))
    if (key.description === 'cache') return Reflect.get(response, key)?.[1];
  return 'Bun' in globalThis || 'Deno' in globalThis ? undefined : response.body;
}

/** Keeps the server from printing the error of a body, which it does before it closes the response. */
export function dropServerCopy(outgoing: ServerResponse, error: unknown): void {
  outgoing.once(
    'close',
    interceptConsoleError((value) => value === error),
  );
}
