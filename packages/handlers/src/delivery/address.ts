import { URL } from 'node:url';

/** Throws unless `value` is `[host, port]`. */
export function checkHostAndPort(label: string, value: unknown[]): void {
  const [host, port] = value;
  const isPort = typeof port === 'number' && Number.isInteger(port) && port >= 1 && port <= 65_535;
  if (value.length !== 2 || typeof host !== 'string' || !isPort) {
    throw new TypeError(`${label} must be [host, port], with a port from 1 to 65535`);
  }
}

/** Throws unless `value` is absent or `[username, password]`. The error never shows it. */
export function checkCredentials(label: string, value: unknown): void {
  if (value == null) return;
  if (!Array.isArray(value) || value.length !== 2 || value.some((part) => typeof part !== 'string')) {
    throw new TypeError(`${label} must be [username, password], both strings`);
  }
}

/** `host:port`, as people write it. */
export function showAddress(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

/** Text in base64, as passwords travel. */
export function base64(text: string): string {
  return Buffer.from(text).toString('base64');
}

/** Settings as one text, without those whose name says that they are credentials. */
export function withoutCredentials(settings: [name: string, value: unknown][]): string {
  const kept = settings.filter(([name]) => !/auth|key|token|secret|pass|cookie|sig|credential/i.test(name));
  return JSON.stringify(kept.map(([name, value]) => `${name}=${value}`).sort());
}

/** Whether a host, or a `host:port`, is this machine. No name is looked up, so of names only `localhost` is. */
export function isLoopback(host: string): boolean {
  const url = [`http://${host}`, `http://[${host}]`].find((each) => URL.canParse(each));
  const name = url ? new URL(url).hostname : '';
  return /^(?:localhost\.?|127(?:\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/.test(name);
}
