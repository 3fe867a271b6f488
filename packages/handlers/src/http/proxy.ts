import { URL } from 'node:url';
import { notice } from '@log/core/extend';
import { authorizationIn } from './headers.ts';
import type { ProxySettings } from './settings.ts';
import tunnelScript from './tunnel.ts?inlined';

/** Throws unless the option is absent or a proxy's URL. The error never shows it. */
export function checkProxy(label: string, proxy: string | null | undefined): void {
  if (proxy && !parse(proxy)) {
    const message = `${label}: proxy must be an http:// or https:// URL, such as 'http://proxy:3128', with any / ? or # in a password percent-encoded`;
    throw Object.assign(new TypeError(message), { option: 'proxy' });
  }
}

/** The proxy for requests to `origin`: the option's, or else the environment's. */
export function proxyFor(origin: string, option: string | null | undefined): ProxySettings | undefined {
  const target = new URL(origin);
  const url = option ? parse(option) : fromEnvironment(target);
  return (
    url && {
      origin: url.origin,
      headers: url.username || url.password ? { 'proxy-authorization': authorizationIn(url) } : {},
      tunnel: target.protocol === 'https:' ? { script: tunnelScript(), url: url.href } : undefined,
    }
  );
}

/** As curl does, it takes `proxy:3128` for HTTP. A path is what an unescaped `/` in a password leaves. */
function parse(text: string): URL | undefined {
  const full = text.includes('://') ? text.trim() : `http://${text.trim()}`;
  // The agent would throw at a `%` that starts no escape.
  const escaped = full.replace(/%(?![\da-f]{2})/gi, '%25');
  const url = /^https?:/i.test(escaped) && URL.canParse(escaped) ? new URL(escaped) : undefined;
  return url?.pathname === '/' && !url.search && !url.hash ? url : undefined;
}

function fromEnvironment(target: URL): URL | undefined {
  const { env, execArgv } = process;
  const flags = [...(env.NODE_OPTIONS ?? '').split(/\s+/), ...execArgv];
  if (env.NODE_USE_ENV_PROXY !== '1' && !flags.includes('--use-env-proxy')) return undefined;
  const name = target.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const text = env[name.toLowerCase()] || env[name];
  const exceptions = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
  if (!text || exceptions.some((entry) => covers(entry, target))) return undefined;
  const url = parse(text);
  if (!url) notice(`${name} is not an http:// or https:// URL, so logs are sent without a proxy`);
  return url;
}

/** Whether an entry of NO_PROXY names the target. */
function covers(entry: string, target: URL): boolean {
  const port = target.port || (target.protocol === 'https:' ? 443 : 80);
  const withoutBrackets = (text: string): string => text.replace(/[[\]]/g, '');
  const host = withoutBrackets(target.hostname);
  const name = withoutBrackets(entry).replace(/^\*?\./, '');
  if (entry === '*' || !name) return entry === '*';
  return (
    [`.${host}`, `.${host}:${port}`].some((place) => place.endsWith(`.${name}`)) || isInRange(host, name)
  );
}

/** For `10.0.0.0/8` and `10.0.0.1-10.0.0.9`. */
function isInRange(host: string, entry: string): boolean {
  const { BlockList, isIPv6 } = process.getBuiltinModule('node:net');
  const [, first, mark, last] = /^([\da-f.:]+)([/-])([\da-f.:]+)$/.exec(entry) ?? [];
  if (!first || !last) return false;
  const [list, family] = [new BlockList(), isIPv6(host) ? 'ipv6' : 'ipv4'] as const;
  try {
    if (mark === '/') list.addSubnet(first, Number(last), family);
    else list.addRange(first, last, family);
  } catch {
    // A name such as `db-a`, or a range of the other family.
    return false;
  }
  return list.check(host, family);
}
