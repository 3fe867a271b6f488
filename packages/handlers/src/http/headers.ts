import type { URL } from 'node:url';
import { base64, withoutCredentials } from '../delivery/address.ts';
import { secretsInQuery } from '../delivery/secrets.ts';
import type { HttpSettings } from './settings.ts';

/** Throws unless every header is one that HTTP can carry. The error never shows a value. */
export function checkHeaders(label: string, headers: Record<string, unknown> = {}): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new TypeError(`${label} has a name that HTTP does not allow`);
    if (!['string', 'number'].includes(typeof value) || /[^\t\x20-\x7e\x80-\xff]/.test(String(value))) {
      throw new TypeError(`${label}: the value of ${name} must be one line of Latin-1 text`);
    }
  }
}

/** Several sets of headers as one. Names are compared without case, and the later wins. */
export function mergeHeaders(...sets: (Record<string, string> | undefined)[]): Record<string, string> {
  const entries = sets.flatMap((headers) => Object.entries(headers ?? {}));
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), String(value)]));
}

/** The user and password of a URL, as the value of a header. A `%` that starts no escape stands for itself. */
export function authorizationIn({ username, password }: URL): string {
  return `Basic ${base64(process.getBuiltinModule('node:querystring').unescape(`${username}:${password}`))}`;
}

/** What in these headers could be a secret: each value, the token after a scheme, and a password in that. */
export function secretsIn(headers: Record<string, string> = {}): string[] {
  return Object.entries(headers)
    .filter(([name]) => !isAboutTheRequest(name))
    .flatMap(([, value]) => {
      const token = value.slice(value.lastIndexOf(' ') + 1);
      const credentials = value.startsWith('Basic ') ? Buffer.from(token, 'base64').toString() : '';
      return [value, token, credentials.replace(/^[^:]*:/, '')];
    })
    .filter((secret) => secret.length >= 4);
}

/** What in a destination's headers and query could be a secret. */
export function secretsOf({ headers, path }: Pick<HttpSettings, 'headers' | 'path'>): string[] {
  return [...secretsIn(headers), ...secretsInQuery(path)];
}

/** What tells one HTTP destination from another. A header may name a tenant. */
export function addressOf({ origin, path, headers }: HttpSettings): string {
  return (
    origin + path + withoutCredentials(Object.entries(headers).filter(([name]) => !isAboutTheRequest(name)))
  );
}

function isAboutTheRequest(name: string): boolean {
  return name.startsWith('content-') || name === 'user-agent';
}
