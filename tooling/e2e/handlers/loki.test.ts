import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { BLOCKS } from '../../docs/pages.ts';
import { projectFolder } from '../../support/child.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { freePort, httpServer, until } from '../../support/servers.ts';

async function lokiHandler(folder) {
  const { code } = BLOCKS.find((block) => block.code.includes('class LokiHandler'));
  writeFileSync(join(folder, 'loki.mjs'), transformSync(code, { loader: 'ts', target: 'node20' }).code);
  return (await import(join(folder, 'loki.mjs'))).LokiHandler;
}

it("the manual's Loki handler spools through an outage, retries a 429, and reports a 400", async () => {
  const folder = projectFolder();
  const LokiHandler = await lokiHandler(folder);
  const port = await freePort();
  const options = {
    url: `http://127.0.0.1:${port}`,
    labels: { job: 'shop' },
    spool: join(folder, 'spool'),
    retryStart: 0.01,
  };

  const first = loggerWith(new LokiHandler(options));
  first.log.info('paid "é"', { order: 1 });
  first.log.info('sent', { order: 2 });
  await first.handler.close();
  expect(first.errors[0]).toContain('ECONNREFUSED');

  const answers = [{ status: 429 }, { status: 204 }];
  const server = closing(
    await httpServer({
      port,
      answer: (index, { body }) =>
        answers[index] ?? (body.includes('late') ? { status: 400, body: 'entry too far behind' } : {}),
    }),
  );
  const { log, handler, errors } = loggerWith(new LokiHandler(options));
  await until(() => server.received.length === 2);
  expect(server.received[1]).toMatchObject({
    url: '/loki/api/v1/push',
    headers: { 'content-type': 'application/json' },
  });
  const [{ stream, values }] = JSON.parse(server.received[1].body).streams;
  expect([stream, values.map(([time, text]) => [time, JSON.parse(text)])]).toMatchObject([
    { job: 'shop' },
    [
      [expect.stringMatching(/^\d{19}$/), { message: 'paid "é"', order: 1 }],
      [expect.stringMatching(/^\d{19}$/), { message: 'sent', order: 2 }],
    ],
  ]);

  expect(BigInt(values[1][0])).toBeGreaterThan(BigInt(values[0][0]));

  log.info('late');
  log.info('on time');
  await handler.flush();
  expect([handler.dropped, errors.at(-1)]).toEqual([
    1,
    expect.stringContaining('answered 400: entry too far behind; kept in'),
  ]);
});

it("the manual's Loki handler follows no redirect, and takes none for a delivery", async () => {
  const login = closing(await httpServer());
  const headers = { location: `http://127.0.0.1:${login.port}/login` };
  const gateway = closing(
    await httpServer({ answer: (index) => (index < 1 ? { status: 302, headers } : {}) }),
  );
  const url = `http://127.0.0.1:${gateway.port}`;
  const { log, handler, errors } = loggerWith(new (await lokiHandler(projectFolder()))({ url, labels: {} }));
  log.info('x');
  await handler.flush();
  expect([login.received.length, gateway.received.length, errors]).toEqual([
    0,
    2,
    [expect.stringContaining('302')],
  ]);
});
