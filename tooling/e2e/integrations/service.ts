import { runProgram } from '../../support/child.ts';

/** Each test's secret. It is in no program's source, since Node prints the line that threw. */
export const SECRET = 'zq7x';

/**
 * Runs a web service in a child process that logs JSON to stdout. `source` can use `serve(listener)`, which starts
 * it on a free port, and then `ask(path, init)`, whose answers are returned.
 */
export function runService(source: string) {
  const { stdout, stderr, status } = runProgram(
    `import { once } from 'node:events';
    import { createServer } from 'node:http';
    import { setTimeout as sleep } from 'node:timers/promises';
    import * as logging from '@log/core';
    logging.basicConfig({ level: 'INFO', stream: process.stdout, formatter: new logging.JsonFormatter() });
    logging.root.addFilter(new logging.RedactFilter({ preset: 'secrets' }), { inherit: true });
    const { SECRET } = process.env;
    const fail = () => { throw new Error('boom postgres://kim:' + SECRET + '@db'); };
    const post = (body) => ({ method: 'POST', body, headers: { 'content-type': 'application/json' } });
    let server;
    const serve = (listener) => once((server = createServer(listener).listen(0, '127.0.0.1')), 'listening');
    const answers = [];
    async function ask(path, init) {
      try {
        const response = await fetch('http://127.0.0.1:' + server.address().port + path, init);
        answers.push(response.status + ' ' + (await response.text()));
      } catch {
        answers.push('no answer');
      }
    }
    ${source}
    await sleep(100);
    server.close().closeAllConnections();
    process.on('exit', () => console.log(JSON.stringify(answers)));`,
    { env: { SECRET, NODE_ENV: 'production' } },
  );
  if (status !== 0) throw new Error(stderr);
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const answers: string[] = lines.pop();
  return { lines, answers, stderr, errors: lines.filter(({ message }) => message === 'request failed') };
}
