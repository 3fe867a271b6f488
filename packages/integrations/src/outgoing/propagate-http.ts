// Node 20 announces a request only once it is sent, and no version tells its port. An agent is told all, at once.
// Our headers go into the text of the request alone: superagent copies `getHeaders()` to the next hop of a redirect.
import type { ClientRequest, RequestOptions } from 'node:http';
import { besides, contextHeaders, type Header } from './context-headers.ts';
import { guarded } from './guarded.ts';
import type { HostList } from './host-list.ts';
import { wrapMethod } from './wrap-method.ts';

/** What Node keeps on a request. */
interface Request extends ClientRequest {
  /** The request line and the headers, once they are text. */
  _header: string | null;
  /** What waits for a socket. */
  outputData: { data: unknown }[];
  _storeHeader(firstLine: string, headers: unknown): void;
}

interface Agent {
  options?: RequestOptions;
  addRequest(this: Agent, request: Request, options: RequestOptions, ...rest: unknown[]): void;
}

/** `head` with those of our headers that neither it nor the request has. */
function extended(head: string, request: Request, headers: Header[]): string {
  const lowered = head.toLowerCase();
  const missing = besides(headers, (name) => request.hasHeader(name) || lowered.includes(`\r\n${name}:`));
  return head.replace(
    '\r\n',
    () => `\r\n${missing.map(([name, value]) => `${name}: ${value}\r\n`).join('')}`,
  );
}

function addHeaders(request: Request, headers: Header[]): void {
  const { _header: head, _storeHeader: store } = request;
  if (head) {
    // The text already waits for the socket, perhaps with the start of the body.
    request._header = extended(head, request, headers);
    const [first] = request.outputData;
    if (typeof first?.data === 'string' && first.data.startsWith(head))
      first.data = request._header + first.data.slice(head.length);
    return;
  }
  // Until then, the program or an SDK may still set its own.
  const storeWithOurs: typeof store = (firstLine, own) =>
    store.call(request, extended(firstLine, request, headers), own);
  request._storeHeader = storeWithOurs;
}

/** An agent that hands a request to a proxy puts a whole URL in its path, and does not tell us the proxy's host. */
function isProxiedByAgent(request: Request, options: RequestOptions): boolean {
  const path = request._header?.split(' ', 2)[1] ?? request.path;
  return !path.startsWith('/') && (path !== (options.path ?? '/') || request.hasHeader('proxy-connection'));
}

/** Sends the context with the requests of `node:http` and `node:https` to listed hosts. Returns an undo. */
export function propagateOnHttp(isListed: HostList): () => void {
  const propagate = guarded<[Agent, Request, RequestOptions]>(([agent, request, options]) => {
    // An agent's own options outrank the request's.
    const { host, port, socketPath } = { ...options, ...agent.options };
    if (socketPath || !host) return;
    const origin = `http://${/^[^[].*:|^:/.test(host) ? `[${host}]` : host}:${port}`;
    if (!isListed(origin, request.method, request.path)) return;
    const headers = contextHeaders();
    // An agent may choose a proxy at any time until it has a socket. Nothing has been sent by then.
    request.prependOnceListener(
      'socket',
      guarded(() => isProxiedByAgent(request, options) || addHeaders(request, headers)),
    );
  });
  const agents = process.getBuiltinModule('node:http').Agent.prototype as unknown as Agent;
  return wrapMethod(
    agents,
    'addRequest',
    (addRequest) =>
      function (...args) {
        propagate([this, args[0], args[1]]);
        return addRequest.apply(this, args);
      },
  );
}
