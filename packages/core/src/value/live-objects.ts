// Requests, sockets, timers and their kin lead to the whole process: other users' requests, with their headers.
// So they are summarised and never walked. They are told by their shape, which holds in every runtime and realm.
import { type Fields, tagOf } from './kinds.ts';

/** A URL or a request's target, without its credentials and query. */
function withoutQuery(url: unknown): string {
  return String(url ?? '')
    .replace(/[?#].*/s, '')
    .replace(/^([\w+.-]+:\/\/)[^/]*@/, '$1');
}

function request(method: unknown, url: unknown, knownHost?: unknown): Fields {
  const [, host = knownHost, path] = /^(?:[\w+.-]+:\/\/([^/]*))?(.*)/s.exec(withoutQuery(url)) as string[];
  return typeof host === 'string' ? { method, host, path: path || '/' } : { method, path: path || '/' };
}

function has(object: Fields, ...methods: string[]): boolean {
  return methods.every((name) => typeof object[name] === 'function');
}

/** A request logger leaves a function here that gives the request's path without its secret parameters. */
const DESCRIBE = /* @__PURE__ */ Symbol.for('@log/core.describeRequest');

function summaryOfMessage(object: Fields): Fields | undefined {
  const summary = readMessage(object);
  const describe = summary && (object as { [DESCRIBE]?: () => Fields })[DESCRIBE];
  return describe ? { ...summary, path: describe().path } : summary;
}

function readMessage(object: Fields): Fields | undefined {
  const tag = tagOf(object);
  if (tag === 'Request') return request(object.method, object.url);
  if (tag === 'Response')
    return object.url ? { status: object.status, url: withoutQuery(object.url) } : { status: object.status };
  if (!has(object, 'on')) return undefined;
  if (!(has(object, 'setHeader') || Array.isArray(object.rawHeaders))) return undefined;
  if (typeof object.statusCode === 'number') return { status: object.statusCode };
  // axios follows redirects through a wrapper, and Express's routers rewrite `url`.
  const { method, originalUrl, url, path, host } = (object._currentRequest ?? object) as Fields;
  return originalUrl || url ? request(method, originalUrl ?? url) : request(method, path, host);
}

/** Fastify, Hono, Koa and superagent wrap the runtime's messages in objects that show their headers again. */
function summaryOfWrapper(object: Fields): Fields | undefined {
  if (!('headers' in object || 'header' in object)) return undefined;
  const [raw, req, res] = [object.raw, object.req, object.res].map((each) => summaryOfMessage(Object(each)));
  return raw ?? (req && { ...req, ...res });
}

function isHandle(object: Fields): boolean {
  if (has(object, 'ref', 'unref') || /^((Readable|Writable|Transform)Stream|WebSocket)$/.test(tagOf(object)))
    return true;
  // Streams, Node's agents, undici's dispatchers, servers, the sockets of `ws` and databases' clients.
  const marks = [
    ['pipe'],
    ['write', 'end'],
    ['addRequest'],
    ['dispatch', 'request'],
    ['listen'],
    ['send', 'ping'],
    ['connect'],
  ];
  return has(object, 'on') && marks.some((methods) => has(object, ...methods));
}

/** False for an object of no built-in kind that lacks every mark that the checks above look for. */
export function mayBeLive(value: object): boolean {
  return 'on' in value || 'emit' in value || 'ref' in value || 'headers' in value || 'header' in value;
}

/** Such as `[Socket]`. */
export function nameInBrackets(value: object): string {
  const tag = tagOf(value);
  return `[${tag === 'Object' ? value.constructor?.name || tag : tag}]`;
}

/** What stands for a live object: a request's method and path, a response's status, or a name. Else undefined. */
export function summaryOfLive(value: object): Fields | string | undefined {
  const object = value as Fields;
  try {
    if (isAxiosSettings(value)) return withoutRequestSettings(value) as Fields;
    // An object literal is the user's own choice of things, such as `{ req, res }`.
    if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return undefined;
    return (
      summaryOfMessage(object) ??
      summaryOfWrapper(object) ??
      (isHandle(object) ? nameInBrackets(value) : undefined)
    );
  } catch {
    return undefined; // a getter threw, which the walk will mark
  }
}

/** Whether these are the settings of an axios request. It adds this key to them, and puts them on the response too. */
export function isAxiosSettings(value: object): boolean {
  return 'xsrfCookieName' in value && 'validateStatus' in value && 'headers' in value;
}

/** axios and got put a request's settings on their errors, with its headers, credentials and body. */
export function withoutRequestSettings(value: unknown): unknown {
  try {
    const settings = Object(value) as Fields;
    if (!('headers' in settings && ('validateStatus' in settings || 'throwHttpErrors' in settings)))
      return value;
    const { method, baseURL, url, timeout } = settings;
    const base = baseURL ? { baseURL: withoutQuery(baseURL) } : {};
    return {
      method,
      ...base,
      ...(url != null && { url: withoutQuery(url) }),
      ...(typeof timeout === 'number' && timeout > 0 && { timeout }),
    };
  } catch {
    return value;
  }
}
