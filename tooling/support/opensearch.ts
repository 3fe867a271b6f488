import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { freePort } from './servers.ts';

const NOBODY = 65_534;

/** A running OpenSearch. */
export interface OpenSearch {
  url: string;
  /** Calls its API, and gives the answer's JSON. */
  call(method: string, path: string, body?: object): Promise<unknown>;
  close(): Promise<void>;
}

/** Starts one node on loopback, from conda-forge's `bin/opensearch`. */
export async function startOpenSearch(program: string): Promise<OpenSearch> {
  const home = dirname(dirname(realpathSync(program)));
  const folder = mkdtempSync(join(tmpdir(), 'log-opensearch-'));
  const [port, nodePort] = [await freePort(), await freePort()];
  const settings = {
    'discovery.type': 'single-node',
    'network.host': '127.0.0.1',
    'http.port': port,
    'transport.port': nodePort,
    'path.data': join(folder, 'data'),
    'path.logs': join(folder, 'logs'),
    'cluster.routing.allocation.disk.threshold_enabled': false,
  };
  mkdirSync(join(home, 'plugins'), { recursive: true });
  cpSync(join(home, 'config', 'log4j2.properties'), join(folder, 'log4j2.properties'));
  writeFileSync(join(folder, 'opensearch.yml'), JSON.stringify(settings));
  const agent = `-javaagent:${join(home, 'agent', 'opensearch-agent.jar')}`;
  const java = ['-Xms384m', '-Xmx384m', '-XX:TieredStopAtLevel=1', `-Djava.io.tmpdir=${folder}`, agent];
  writeFileSync(join(folder, 'jvm.options'), java.join('\n'));
  chmodSync(folder, 0o777);
  const server = spawn(program, {
    env: {
      PATH: process.env.PATH,
      OPENSEARCH_JAVA_HOME: join(dirname(program), '..', 'lib', 'jvm'),
      OPENSEARCH_PATH_CONF: folder,
      OPENSEARCH_TMPDIR: folder,
    },
    cwd: folder,
    // It refuses to run as root.
    ...(process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }),
  });
  const exited = once(server, 'exit');
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text));
  const url = `http://127.0.0.1:${port}`;
  const call: OpenSearch['call'] = async (method, path, body) => {
    const headers = { 'content-type': 'application/json' };
    return (await fetch(url + path, { method, headers, body: body && JSON.stringify(body) })).json();
  };
  const close = async () => {
    server.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  };
  for (const start = performance.now(); server.exitCode === null && performance.now() - start < 170_000; ) {
    const health = await call('GET', '/_cluster/health?wait_for_status=yellow').catch(() => undefined);
    if (Object(health).timed_out === false) return { url, call, close };
    await new Promise((resolve) => setTimeout(resolve, 250));
  }
  await close();
  throw new Error(`OpenSearch did not start:\n${output.slice(-4000)}`);
}
