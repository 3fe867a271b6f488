// Work that looks like a service's: no value comes twice, and the event loop turns every 20 calls.
import type { Needs } from './subjects.ts';
import type { Workload } from './workloads.ts';

const idOf = (i: number): string =>
  `${(Math.imul(i, 2654435761) >>> 0).toString(16)}-41d8-4b6a-9c2e-${7e11 + i}`;

function withFields(make: (i: number) => object, expected: Workload['expected'], needs?: Needs): Workload {
  return {
    prepare(subject) {
      const log = subject.logger('app');
      return (i) => log.info(make(i), 'request done');
    },
    expected,
    needs,
    batch: 20,
  };
}

const five = (i: number): object => ({
  id: idOf(i),
  url: `/api/users/${i}/orders?page=${i % 50}`,
  bytes: 1000 + i,
  ms: ((i * 37) % 1_000_000) / 100 + 0.005,
  cached: i % 3 === 0,
});
const fiveFields = withFields(five, (i) => [idOf(i), `/api/users/${i}/`, `${1000 + i}`]);

const login = (i: number): object => ({
  user: { id: i, name: `user${i}`, password: `pw-${i * 7}-x` },
  headers: { host: `shop${i}.example`, authorization: `Bearer ${idOf(i)}` },
});
const masked = (i: number): string[] => [
  `"name":"user${i}"`,
  '"password":"[REDACTED]"',
  '"authorization":"[REDACTED]"',
];

const STARTED = Date.UTC(2026, 0, 1);
const timeOf = (i: number): Date => new Date(STARTED + i * 1013);

const order = (i: number): object => ({
  order: { id: i, placedAt: timeOf(i), total: 1000 + (i % 9000), coupon: null, status: 'paid' },
});

class User {
  readonly id: number;
  readonly name: string;
  readonly plan = 'team';
  readonly isActive = true;

  constructor(id: number) {
    this.id = id;
    this.name = `user${id}`;
  }
}

const visit = (i: number): object => ({
  id: idOf(i),
  url: `/api/users/${i}/orders?page=${i % 50}`,
  at: `2026-01-01T10:${10 + (i % 50)}:${10 + (i % 47)}.${100 + (i % 900)}Z`,
  ip: `10.${i % 251}.${i % 241}.${i % 239}`,
  userAgent: `Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${100 + (i % 40)}.0.0.0 Safari/537.36`,
});

export const SERVICE_WORKLOADS = {
  'five new fields': fiveFields,
  'a template literal': {
    prepare(subject) {
      const log = subject.logger('app');
      return (i) => log.info(`order ${i} of user ${i * 7} was shipped in ${i % 977} ms`);
    },
    expected: (i) => [`order ${i} of user ${i * 7} `],
    batch: 20,
  },
  'a user and a list': withFields(
    (i) => ({
      user: { id: i, email: `user${i}@shop.example`, roles: [`team${i}`, `role${i}`] },
      items: [
        { sku: `A-${i}`, count: i % 9 },
        { sku: `B-${i}`, count: i % 7 },
      ],
    }),
    (i) => [`"roles":["team${i}","role${i}"]`, `{"sku":"B-${i}"`],
  ),
  'two nested secrets': withFields(login, masked, { redact: 'keys' }),
  'text with asctime': {
    prepare(subject) {
      const log = subject.logger('app');
      return (i) =>
        log.info({ id: idOf(i), bytes: 1000 + i }, 'served %s in %d ms', `/api/users/${i}`, i % 977);
    },
    expected: (i) => [`served /api/users/${i} in`, idOf(i)],
    needs: { text: true },
    batch: 20,
  },
  'a Date and a null': withFields(order, (i) => [`"placedAt":"${timeOf(i).toJSON()}"`, '"coupon":null']),
  'a class instance': withFields(
    (i) => ({ user: new User(i) }),
    (i) => [`"user":{"id":${i},"name":"user${i}"`],
  ),
  'five fields as text': { ...fiveFields, needs: { text: true } },
  'the secrets preset': withFields(visit, (i) => [idOf(i), 'Safari/537.36'], { redact: 'preset' }),
  'stdout to a pipe': { ...fiveFields, needs: { stdout: true } },
  'a rotating file': { ...fiveFields, needs: { rotate: true } },
} satisfies Record<string, Workload>;
