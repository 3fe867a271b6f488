import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { type Entrant, replyOf, startProgram, TURNS } from './entrant.ts';

const [CONNECTIONS, PIPELINED] = [10, 10];
const TENANTS = 50;
// Until about then, the compiler's threads are still at work.
const LIGHT = { warmUp: 120_000, total: 80_000, watched: 10_000 };
const HEAVY = { warmUp: 100_000, total: 60_000, watched: 10_000 };
const LOADS = {
  Express: HEAVY,
  Koa: LIGHT,
  'the tutorial': HEAVY,
  Fastify: LIGHT,
  'the Fastify plugin': LIGHT,
  Hono: HEAVY,
  Nest: HEAVY,
  'node:http': LIGHT,
};
export type Service = keyof typeof LOADS;
export const SERVICES = Object.keys(LOADS) as Service[];
export const isService = (name: string): name is Service => name in LOADS;

/** What a service holds on to. */
export interface Memory {
  /** The bytes that enter V8's old generation for each request. */
  promotedBytes: number;
  residentMb: number;
}

export interface ServiceEntrant extends Entrant {
  /** Sends more requests to measure it, so it follows `stop`. */
  memory(): Promise<Memory>;
}

let sent = 0;
const nextRequest = (): string =>
  `GET /users/${++sent} HTTP/1.1\r\nHost: localhost\r\nX-Tenant: t-${sent % TENANTS}\r\n\r\n`;
const nextRequests = (): string => Array.from({ length: PIPELINED }, nextRequest).join('');

/** Sends requests down one connection, ten at a time. A raw socket keeps the client cheaper than the server. */
async function drive(socket: Socket, count: number): Promise<void> {
  let answered = 0;
  socket.write(nextRequests());
  for await (const chunk of socket.iterator({ destroyOnReturn: false })) {
    // Each answer's body ends with the only brace that closes.
    const more = (chunk as string).split('}').length - 1;
    answered += more;
    if (answered >= count) return;
    if (more > 0 && answered % PIPELINED === 0) socket.write(nextRequests());
  }
  throw new Error('the service closed the connection');
}

/** Throws unless every request has its lines, and each line has the context of its own request. */
function checkLines(service: Service, logger: string, text: string, requests: number): void {
  const lines = text.split('\n').slice(0, -1);
  const wanted = requests * (service === 'Fastify' ? 3 : 2);
  if (lines.length !== wanted) throw new Error(`${logger} wrote ${lines.length} lines, not ${wanted}`);
  if (service === 'Fastify') return;
  const users = new Map<string, string>();
  for (const line of lines) {
    const { requestId, tenant, userId, paymentToken, path, route, status } = JSON.parse(line);
    if (userId) users.set(requestId, userId);
    const user = users.get(requestId);
    const isRight = userId
      ? paymentToken === (service === 'the tutorial' ? '[REDACTED]' : undefined)
      : path === `/users/${user}` && status === 200 && (route === '/users/:id' || service === 'node:http');
    if (!isRight || requestId?.length !== 36 || tenant !== `t-${Number(user) % TENANTS}`)
      throw new Error(`${logger} wrote a wrong line: ${line}`);
  }
}

/** Starts a service, which gets its requests 100 at a time. Its stdout is its log file, where the tutorial's writes. */
export async function startService(
  service: Service,
  logger: string,
  mode: string,
  folder: string,
): Promise<ServiceEntrant> {
  const stdout = openSync(`${folder}/out.log`, 'a');
  const child = startProgram('http-service.js', [service, logger, mode, folder], stdout);
  closeSync(stdout);
  const port = await replyOf(child);
  const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, '127.0.0.1').setEncoding('latin1'));
  let requests = 0;
  const send = (count: number): Promise<unknown> => {
    requests += count;
    return Promise.all(sockets.map((socket) => drive(socket, count / CONNECTIONS)));
  };
  const { warmUp, total, watched } = LOADS[service];
  await send(warmUp);
  const start = await replyOf(child, 'cpu');
  return {
    takeTurn: () => send(total / TURNS),
    stop: async () => ((await replyOf(child, 'cpu')) - start) / total,
    async memory() {
      const residentMb = (await replyOf(child, 'resident')) / 2 ** 20;
      await replyOf(child, 'watch');
      await send(watched);
      return { promotedBytes: (await replyOf(child, 'promoted')) / watched, residentMb };
    },
    async check() {
      for (const socket of sockets) socket.destroy();
      child.send('exit');
      await once(child, 'close');
      if (logger !== 'none')
        checkLines(service, logger, readFileSync(`${folder}/out.log`, 'latin1'), requests);
    },
  };
}
