// The status and headers of one of Node's responses, which all pass through its `writeHead`.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { CLIENT_LEFT } from './request-log.ts';

interface Head {
  readonly writeHead: ServerResponse['writeHead'];
  readonly socket: IncomingMessage['socket'] | undefined;
  /** How many of the response's headers would not be there without a request logger. */
  added: number;
  /** What the client got, once that is settled. Code may still assign `statusCode` afterwards. */
  status: number | undefined;
}

const HEAD = /* @__PURE__ */ Symbol.for('@log/integrations.head');
type Watched = ServerResponse & { [HEAD]: Head };

/** Whether these headers may have one name twice. An object can only if some key has a capital. */
function mayRepeat(headers: unknown): headers is object {
  if (Array.isArray(headers)) return Array.isArray(headers[0]) || headers.length % 2 === 0;
  if (typeof headers === 'object') for (const name in headers) if (name !== name.toLowerCase()) return true;
  return false;
}

function pairsOf(headers: object): unknown[][] {
  if (!Array.isArray(headers)) return Object.entries(headers);
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, i) => (i % 2 ? [] : [[name, headers[i + 1]]]));
}

/** The headers with one key for each name, as it is first spelled, which holds all of its values. */
function byName(headers: object): object {
  const found = new Map<string, [unknown, unknown]>();
  for (const [name, value] of pairsOf(headers)) {
    const key = `${name}`.toLowerCase();
    const first = found.get(key);
    if (first) first[1] = [first[1], value].flat();
    else found.set(key, [name, value]);
  }
  return Object.fromEntries(found.values());
}

// All responses share this function. A closure would keep finished requests alive in the engine's caches.
function writeHead(this: Watched, ...args: unknown[]): unknown {
  const head = this[HEAD];
  const at = args[2] == null ? 1 : 2;
  const headers = args[at];
  // HTTP/1 sends these as they are only while no header is set. With the id's, it sets them one over the other.
  if (mayRepeat(headers) && !('stream' in this) && this.getHeaderNames().length === head.added)
    args[at] = byName(headers);
  const result: unknown = Reflect.apply(head.writeHead, this, args);
  head.status ??= head.socket?.destroyed ? CLIENT_LEFT : this.statusCode;
  return result;
}

/** Sets the id's header, so that it changes no other, and starts to watch for the status. */
export function prepareHead(req: IncomingMessage, res: ServerResponse, header: string, id: string): void {
  const watched = res as Watched;
  // An outer application may have a request logger too.
  if (!watched[HEAD]) {
    const status = res.headersSent ? res.statusCode : undefined;
    watched[HEAD] = { writeHead: res.writeHead, socket: req.socket, added: 0, status };
    res.writeHead = writeHead as ServerResponse['writeHead'];
  }
  if (res.headersSent) return;
  if (res.getHeader(header) === undefined) watched[HEAD].added++;
  res.setHeader(header, id);
}

/** The status that the client got from a response whose headers have been written. */
export function sentStatus(res: ServerResponse): number {
  return (res as Partial<Watched>)[HEAD]?.status ?? res.statusCode;
}
