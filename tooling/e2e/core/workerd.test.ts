import { buildSync } from 'esbuild';
import { Miniflare } from 'miniflare';
import { expect, it, onTestFinished } from 'vitest';
import { projectFolder } from '../../support/child.ts';

const WORKER = `
  import { addContext, addLevelRule, basicConfig, getLogger, JsonFormatter } from '@log/core';
  import { getLogger as getLite } from '@log/core/lite';
  import { requestLogger } from '@log/integrations/hono';
  import { Hono } from 'hono';
  const lines = [];
  console.error = (text) => lines.push({ notice: text.stack ?? text });
  basicConfig({ level: 'INFO', formatter: new JsonFormatter(), stream: { write: (line) => lines.push(JSON.parse(line)) } });
  addLevelRule({ level: 'DEBUG', where: { user: '7' } });
  const app = new Hono().get('/lines', (c) => c.json(lines)).use(requestLogger());
  app.get('/users/:id', async (c) => {
    const id = c.req.param('id');
    addContext({ user: id });
    await new Promise((resolve) => setTimeout(resolve, (id * 7) % 23));
    getLite('library').info('after await', { id });
    getLogger('shop').debug('for one user', { id });
    return c.text('ok');
  });
  export default app;`;

/** Starts a worker, and returns a function that requests a path from it. */
async function start(contents, compatibilityFlags, conditions = ['workerd', 'worker']) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: projectFolder() },
    ...{ bundle: true, format: 'esm', platform: 'neutral', conditions, write: false },
  });
  const script = outputFiles[0].text;
  const worker = new Miniflare({
    modules: true,
    script,
    compatibilityDate: '2025-06-01',
    compatibilityFlags,
    cf: false,
    host: '127.0.0.1',
  });
  onTestFinished(() => worker.dispose());
  const url = await worker.ready;
  return async (path, headers = {}) => (await fetch(new URL(path, url), { headers })).text();
}

async function linesOf(compatibilityFlags, count, conditions?) {
  const get = await start(WORKER, compatibilityFlags, conditions);
  for (let first = 0; first < count; first += 200)
    await Promise.all(
      Array.from({ length: Math.min(count, 200) }, (_, i) =>
        get(`/users/${first + i}`, { 'x-request-id': first + i }),
      ),
    );
  return JSON.parse(await get('/lines'));
}

it.each([[[]], [['nodejs_compat']]])('setup writes JSON to the console, with the flags %j', async (flags) => {
  const source = `import { getLogger, setup } from '@log/core';
    const lines = [];
    console.info = console.debug = (text) => lines.push(JSON.parse(text));
    setup();
    export default { fetch() { getLogger('a').debug('too low'); getLogger('a').info('up'); return Response.json(lines); } };`;
  const get = await start(source, flags);
  expect(JSON.parse(await get('/'))).toMatchObject([{ level: 'INFO', logger: 'a', message: 'up' }]);
});

it('follows async work in workerd with nodejs_compat, over 1,000 requests', async () => {
  const lines = await linesOf(['nodejs_compat'], 1000);
  expect(lines).toHaveLength(2001);
  expect(
    lines.filter(({ id, path, user, requestId }) => user !== requestId || user !== (id ?? path.slice(7))),
  ).toEqual([]);
  expect(lines.filter(({ level }) => level === 'DEBUG')).toMatchObject([{ user: '7' }]);
  expect(lines.at(-1)).toMatchObject({ message: 'request finished', route: '/users/:id', status: 200 });
});

it.each(['workerd', 'worker', 'edge-light'])(
  'says once that it cannot without the flag, and still gives the closing line its id, under the condition %s',
  async (condition) => {
    const lines = await linesOf([], 3, [condition]);
    expect(lines.filter(({ notice }) => notice)).toEqual([
      { notice: expect.stringContaining('nodejs_compat') },
    ]);
    expect(
      lines
        .filter(({ route }) => route)
        .map(({ requestId }) => requestId)
        .sort(),
    ).toEqual(['0', '1', '2']);
    expect(lines.filter(({ id, user }) => id && user)).toEqual([]);
  },
);
