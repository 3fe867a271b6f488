import { inspect } from '@log/core/extend';

/** Whether a request may be sent our headers. `origin` is where it connects, and `path` is its request line's. */
export type HostList = (origin: string, method: string, path: string) => boolean;

const PATTERN = /^(\*\.)?((?:[\p{L}\p{N}_-]+\.)*[\p{L}\p{N}_-]+\.?|\[[\da-f:.]+\])(?::(\d+))?$/iu;
const ADDRESS = /^\[|^[\d.]+$/;

/** A URL has already put the name in lower case, and an address in its shortest form. */
const nameOf = (url: URL): string => url.hostname.replace(/\.$/, '');

function matcherOf(pattern: unknown): (name: string, port: number) => boolean {
  const [, star, host, port] = (typeof pattern === 'string' && PATTERN.exec(pattern)) || [];
  const url = `http://${host}:${port ?? ''}`;
  const wanted = host && URL.canParse(url) && Number(port) !== 0 && nameOf(new URL(url));
  if (!wanted || (star && ADDRESS.test(wanted))) {
    // A URL may hold a password.
    const shown = inspect(typeof pattern === 'string' ? pattern.replace(/[^/]*@/, '') : pattern);
    throw new TypeError(
      `logOutgoingRequests: propagateTo cannot have ${shown}. ` +
        "Write a host as 'billing.internal', '*.svc.cluster.local', '127.0.0.1:4000' or '[::1]:4000'",
    );
  }
  return (name, actualPort) =>
    (star ? name.endsWith(`.${wanted}`) : name === wanted) && (!port || Number(port) === actualPort);
}

/** Reads the patterns of `propagateTo`, and throws on one that names no host. */
export function hostList(patterns: readonly unknown[]): HostList {
  const matchers = patterns.map(matcherOf);
  function has(target: string): boolean {
    if (!URL.canParse(target)) return false;
    const url = new URL(target);
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
    return matchers.some((matches) => matches(nameOf(url), port));
  }
  // A whole URL as the path asks a proxy to pass the request on, so both hosts see it. A tunnel has its own requests.
  return (origin, method, path) =>
    method !== 'CONNECT' && has(origin) && (!/^[a-z][\w+.-]*:\/\//i.test(path) || has(path));
}
