import type { Context } from 'hono';
import { SWITCHING_PROTOCOLS } from '../request-line/handshake.ts';
import { isAlreadySent } from './node-server.ts';

function trySet({ headers }: Response, name: string, value: string): boolean {
  try {
    headers.set(name, value);
    return true;
  } catch {
    return false; // the headers of a redirect, or of a response from `fetch`, are immutable
  }
}

/**
 * Adds the id to a Response that the handler has made itself. A copy is the last resort, because Bun and Deno send
 * one without its length or type.
 */
export function addIdHeader(c: Context, name: string, requestId: string): void {
  const { res } = c;
  try {
    const present = res.headers.get(name);
    if (present === requestId || res.status === SWITCHING_PROTOCOLS || isAlreadySent(res)) return;
    // One that has another id may be shared between requests.
    if (present === null && trySet(res, name, requestId)) return;
    const copy = new Response(res.body, res);
    copy.headers.set(name, requestId);
    // Otherwise Hono would merge the old headers into the copy.
    c.res = undefined;
    c.res = copy;
  } catch {
    // One that cannot be copied, such as `Response.error()`, goes out as it is.
  }
}
