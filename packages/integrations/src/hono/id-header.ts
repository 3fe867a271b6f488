import type { Context } from 'hono';
import { SWITCHING_PROTOCOLS } from '../request-line/handshake.ts';
import { isAlreadySent } from './node-server.ts';

/** Adds the id to a Response that the handler has made itself, and which therefore lacks it. */
export function addIdHeader(c: Context, name: string, requestId: string): void {
  const { res } = c;
  try {
    if (res.status === SWITCHING_PROTOCOLS || res.headers.get(name) === requestId || isAlreadySent(res))
      return;
    // The headers may be immutable, or shared between requests. An older Hono does not copy them itself.
    const copy = new Response(res.body, res);
    copy.headers.set(name, requestId);
    c.res = undefined;
    c.res = copy;
  } catch {
    // One that cannot be copied, such as `Response.error()`, goes out as it is.
  }
}
