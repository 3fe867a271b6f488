import type { Agent, ClientRequest } from 'node:http';
import { URL } from 'node:url';
import { loadScript } from '../runtime/load-script.ts';
import type { HttpSettings } from './settings.ts';

/** The way to a server: straight there, or through a proxy. */
export interface Route {
  request(method: string, path: string, headers: Record<string, string>): ClientRequest;
  close(): void;
}

/** The route of these settings, or that of a subclass's own agent. It connects at its first request. */
export function openRoute({ origin, tls, proxy }: HttpSettings, ownAgent?: Agent): Route {
  if (proxy?.tunnel) {
    const { HttpsProxyAgent } = loadScript<typeof import('./tunnel.ts')>(proxy.tunnel.script);
    // The agent knows of no socket until the proxy has answered.
    const opening = new AbortController();
    const agent = new HttpsProxyAgent(proxy.tunnel.url, { keepAlive: true, signal: opening.signal });
    return {
      request: (method, path, headers) =>
        clientFor(origin).request(origin, { ...tls, method, path, headers, agent }),
      close() {
        agent.destroy();
        opening.abort();
      },
    };
  }
  const peer = proxy?.origin ?? origin;
  const client = clientFor(peer);
  // Node would check a proxy's certificate against the Host header, which names the server.
  const servername = new URL(peer).hostname.replace(/^[\d.]+$|^\[.*/, '');
  const agent = ownAgent ?? new client.Agent({ keepAlive: true, ...(proxy ? { servername } : tls) });
  return {
    request: (method, path, headers) =>
      client.request(peer, {
        method,
        agent,
        // A proxy is given the whole URL of a plain request.
        path: proxy ? origin + path : path,
        headers: proxy ? { host: new URL(origin).host, ...headers, ...proxy.headers } : headers,
      }),
    close: () => agent.destroy(),
  };
}

function clientFor(origin: string): Pick<typeof import('node:https'), 'request' | 'Agent'> {
  return process.getBuiltinModule(origin.startsWith('https:') ? 'node:https' : 'node:http') as never;
}
