import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

const CONTEXT = `const context = (awsRequestId, ms = 3000) => {
  const end = performance.now() + ms;
  return { awsRequestId, getRemainingTimeInMillis: () => end - performance.now() };
};`;

/** Runs one invocation in a process that freezes, as on Lambda, the moment that the handler has returned. */
async function invokeAndFreeze(answers, timeLeftMs) {
  const received = [];
  const server = createServer(async (req, res) => {
    received.push((await req.toArray()).join(''));
    if (answers) res.end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const main = join(projectFolder(), 'main.mjs');
  writeFileSync(
    main,
    `import { basicConfig, getLogger } from '@log/core';
    import { OTLPHandler } from '@log/handlers';
    import { withLambda } from '@log/integrations/lambda';
    ${CONTEXT}
    basicConfig({ level: 'INFO', handlers: [new OTLPHandler({ url: 'http://127.0.0.1:${server.address().port}/' })] });
    const invocation = context('id-1', ${timeLeftMs});
    const result = await withLambda(async () => getLogger('app').info('last words') ?? 'ok')({}, invocation);
    process.send([result, invocation.getRemainingTimeInMillis()]);
    process.kill(process.pid, 'SIGSTOP');`,
  );
  const child = fork(main, { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  onTestFinished(() => child.kill('SIGKILL'));
  const [[result, left]] = await once(child, 'message');
  return { result, left, received: received.join() };
}

it('has delivered its records when the process is frozen', async () => {
  expect(await invokeAndFreeze(true, 30_000)).toMatchObject({
    result: 'ok',
    received: expect.stringMatching(/last words.*id-1/),
  });
});

it("gives up on a server that does not answer by the invocation's time, and not by its own five seconds", async () => {
  const { result, left } = await invokeAndFreeze(false, 800);
  expect(result).toBe('ok');
  expect(left).toBeGreaterThan(-3000);
  expect(left).toBeLessThan(400);
});

it("writes Lambda's JSON at Lambda's level, with the id and cold start, and an uncaught error once", () => {
  const { stdout, stderr } = runProgram(
    `import { getLogger } from '@log/core';
    import { withLambda } from '@log/integrations/lambda';
    ${CONTEXT}
    const log = getLogger('app');
    const handler = withLambda(withLambda(async (event) => {
      log.info('too low');
      log.warning('invoked');
      if (event.fails) throw new Error('broken');
    }));
    await handler({}, context('a'));
    await handler({ fails: true }, context('b')).catch((error) => console.error(error.message));
    console.error(await withLambda((event, context, done) => void setTimeout(done, 1, null, 'by callback'))({}, context('c')));
    await withLambda(async (event, stream, context) => log.critical('streamed'))({}, process.stdout, context('d'));`,
    { env: { AWS_LAMBDA_LOG_LEVEL: 'WARN' } },
  );
  expect(stderr).toBe('broken\nby callback\n');
  const timestamp = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { timestamp, level: 'WARN', message: 'invoked', requestId: 'a', coldStart: true },
    { level: 'WARN', requestId: 'b', coldStart: false },
    { level: 'ERROR', logger: 'lambda', requestId: 'b', error: { message: 'broken' } },
    { level: 'FATAL', requestId: 'd' },
  ]);
});

it('logs no piece of a body that is not JSON, and rethrows the error whole', () => {
  const { stdout, stderr } = runProgram(`
    import { withLambda } from '@log/integrations/lambda';
    await withLambda(({ body }) => JSON.parse(body))({ body: '{"pin": zq7}' }, {}).catch(console.error);`);
  expect(JSON.parse(stdout)).toMatchObject({ error: { type: 'SyntaxError' } });
  expect([stdout.includes('zq7'), stderr.includes('zq7')]).toEqual([false, true]);
});

/** Calls a handler as AWS's runtime client does, which reads the context's functions only after the call. */
function answerOf(handler) {
  const { stdout, stderr } = runProgram(`import { basicConfig, getLogger, Handler } from '@log/core';
    import { withLambda } from '@log/integrations/lambda';
    const held = [];
    class Slow extends Handler {
      emit(record) { held.push(record.getMessage()); }
      async flush() {
        await new Promise((resolve) => setTimeout(resolve, 5));
        for (const message of held.splice(0)) console.log(message);
      }
    }
    basicConfig({ level: 'INFO', handlers: [new Slow()] });
    const later = (answer) => setTimeout(() => { getLogger('app').info('worked'); answer(); }, 1);
    const done = (error, value) => {
      console.log(error ? 'error:' : 'answer:', error ?? value ?? null);
      process.reallyExit(0);
    };
    const context = { awsRequestId: 'a', done, succeed: (value) => done(null, value), fail: done };
    process.on('beforeExit', () => done(null));
    withLambda(${handler})({}, context, done).then(context.succeed, context.fail);`);
  return stdout + stderr;
}

it.each([
  ['(event, context) => { later(() => context.succeed(1)); }', 'worked\nanswer: 1\n'],
  ['(event, context) => later(() => context.done(null, context.awsRequestId))', 'worked\nanswer: a\n'],
  ["(event, { fail }) => { later(() => fail('no')); }", 'worked\ninvocation failed\nerror: no\n'],
  ["(event, context) => { later(() => context.done('no')); }", 'worked\ninvocation failed\nerror: no\n'],
  ['(event, context, callback) => { later(() => context.succeed(1)); }', 'worked\nanswer: 1\n'],
  ['(event, context) => new Promise(() => later(() => context.succeed(1)))', 'worked\nanswer: 1\n'],
  [
    "withLambda((event, context) => { later(() => context.fail('no')); })",
    'worked\ninvocation failed\nerror: no\n',
  ],
  ['(event, context) => ({ id: context.awsRequestId })', "answer: { id: 'a' }\n"],
  ["(event, context) => { getLogger('app').info('worked'); }", 'worked\nanswer: null\n'],
  ['(event) => { setInterval(() => {}, 1000); }', 'answer: null\n'],
])('answers after the flush for %s', (handler, output) => {
  expect(answerOf(handler)).toBe(output);
});

it("passes on a third argument that is no callback, as middy's is, and waits for none", () => {
  const { stdout } = runProgram(`
    import { withLambda } from '@log/integrations/lambda';
    for (const handler of [async (event, context, { signal }) => signal, (event, context, { signal }) => signal])
      console.log(await withLambda(handler)({}, {}, { signal: 'given' }));`);
  expect(stdout).toBe('given\ngiven\n');
});
