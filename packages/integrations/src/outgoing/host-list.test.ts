import { expect, it } from 'vitest';
import { hostList } from './host-list.ts';

it.each([
  [
    'billing.test',
    'http://billing.test:81 https://BILLING.test.',
    'http://a.billing.test http://billing.test.example',
  ],
  ['Billing.Test.', 'http://billing.test', 'http://billing.test@other.test'],
  ['*.svc.test', 'http://a.svc.test http://a.b.svc.test.:1', 'http://svc.test http://evil-svc.test'],
  ['a.test:443', 'https://a.test http://a.test:443', 'http://a.test https://a.test:444'],
  ['*.a.test:80', 'http://b.a.test https://b.a.test:80', 'https://b.a.test'],
  ['[0:0::1]:4000', 'http://[::1]:4000', 'http://[::1] http://127.0.0.1:4000'],
  ['bücher.test', 'http://xn--bcher-kva.test', 'undefined'],
])('%s covers %s, and not %s', (pattern, listed, others) => {
  const isListed = hostList([pattern]);
  expect(`${listed} ${others}`.split(' ').filter((origin) => isListed(origin, 'GET', '/'))).toEqual(
    listed.split(' '),
  );
});

it('needs both a proxy and the host behind it, and leaves a tunnel alone', () => {
  const isListed = hostList(['*.in.test']);
  expect(isListed('http://proxy.in.test', 'GET', 'http://a.in.test/')).toBe(true);
  expect(isListed('http://proxy.in.test', 'GET', 'http://out.test/')).toBe(false);
  expect(isListed('http://proxy.test', 'GET', 'http://a.in.test/')).toBe(false);
  expect(isListed('http://proxy.in.test', 'CONNECT', 'out.test:443')).toBe(false);
});

it.each([
  '',
  '*',
  '*.',
  '*a.test',
  'a.*.test',
  'http://kim:zq7@a.test',
  'a.test/x',
  'a.test:0',
  'a.test:70000',
  '::1',
  '*.0.0.1',
  'a, b',
  4,
  null,
])('refuses %j', (pattern) => {
  expect(() => hostList([pattern])).toThrow(/^logOutgoingRequests: propagateTo cannot have (?!.*zq7)/);
});
