import { expect, it } from 'vitest';
import { closing } from '../../../../tooling/support/handlers.ts';
import { httpServer, until } from '../../../../tooling/support/servers.ts';
import { openLink } from './http-link.ts';

it('does not send a request again when closing cuts it off on a reused connection', async () => {
  const server = closing(await httpServer({ answer: (index) => (index === 1 ? null : {}) }));
  const origin = `http://127.0.0.1:${server.port}`;
  const link = openLink({
    origin,
    path: '/',
    headers: {},
    timeoutMs: 30_000,
  });
  await link.deliver(['&first']);
  const unanswered = link.deliver(['&second']);
  await until(() => server.received.length === 2);
  link.destroy();
  await expect(unanswered).rejects.toThrow();
  expect(server.received.map(({ body }) => body)).toEqual(['first', 'second']);
});
