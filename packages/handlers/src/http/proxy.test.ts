import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { checkProxy, proxyFor } from './proxy.ts';

beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');
  vi.stubEnv('NODE_USE_ENV_PROXY', '1')
    .stubEnv('HTTP_PROXY', 'plain:3128')
    .stubEnv('HTTPS_PROXY', 'http://tls');
});
afterEach(() => void vi.unstubAllEnvs());

it("takes the option, or else the scheme's variable if Node's switch is on", () => {
  const origins = () => ['http://a.test', 'https://a.test'].map((url) => proxyFor(url, undefined)?.origin);
  expect(origins()).toEqual(['http://plain:3128', 'http://tls']);
  vi.stubEnv('NODE_USE_ENV_PROXY', '');
  expect(origins()).toEqual([undefined, undefined]);
  vi.stubEnv('NODE_OPTIONS', '--no-warnings --use-env-proxy').stubEnv('https_proxy', 'http://lower');
  expect(origins()).toEqual(['http://plain:3128', 'http://lower']);
  vi.stubEnv('NO_PROXY', '*');
  expect(proxyFor('http://a.test', 'http://own').origin).toBe('http://own');
});

it.each([
  ['*', ['a.test'], []],
  ['Corp.test', ['corp.test', 'a.corp.test:8080'], ['mycorp.test', 'corp.test.org']],
  ['x, .corp.test', ['corp.test', 'a.corp.test'], ['mycorp.test']],
  ['*.corp.test', ['a.b.corp.test'], ['mycorp.test']],
  ['a.test:80 b.test:81', ['a.test', 'b.test:81'], ['a.test:8080', 'b.test']],
  ['10.0.0.0/8,db-a', ['10.1.2.3', 'db-a'], ['11.0.0.1', 'a.test', '[::1]']],
  ['10.0.0.1-10.0.0.9', ['10.0.0.9'], ['10.0.0.10']],
  ['::1,[::2]:81,fd00::/8', ['[::1]', '[::2]:81', '[fd00::5]'], ['[::2]', '10.0.0.1']],
  [',', [], ['a.test', 'a.test.']],
])('under NO_PROXY=%s goes straight to %j, and not to %j', (list, direct, others) => {
  vi.stubEnv('NO_PROXY', list);
  expect([...direct, ...others].filter((host) => !proxyFor(`http://${host}`, undefined))).toEqual(direct);
});

it.each(['socks5://ann:hunter2@proxy', 'http://ann:1/hunter2@proxy', 'http://ann:hunter2#@proxy'])(
  'refuses %s without showing it',
  (proxy) => {
    expect(() => checkProxy('Handler', proxy)).toThrow(/^Handler: proxy must be an http:(?!.*hunter2)/);
  },
);
