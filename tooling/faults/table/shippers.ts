import { httpServer, type TestServer, tcpServer } from '../../support/servers.ts';

/** A logger's network transport, and a server for it. */
export interface Shipper {
  open(port: number): Promise<{ info(message: string): void }>;
  listen(port: number): Promise<TestServer<unknown> & { text(): string }>;
}

const host = '127.0.0.1';

/** An HTTP server that takes everything. */
export async function listenHttp(port: number) {
  const server = await httpServer({ port });
  return { ...server, text: () => server.received.map(({ body }) => body).join() };
}

/** A TCP server that takes everything. */
export async function listenTcp(port: number) {
  const server = await tcpServer(port);
  return { ...server, text: () => Buffer.concat(server.received).toString() };
}

async function ours(port: number) {
  const { root } = await import('@log/core');
  const { HTTPHandler } = await import('@log/handlers');
  root.setLevel('INFO');
  root.addHandler(new HTTPHandler({ host: `${host}:${port}`, url: '/', batch: true, spool: 'spool' }));
  return root;
}

async function pino(port: number) {
  const { default: create } = await import('pino');
  const options = { address: host, port, mode: 'tcp', reconnect: true, recovery: true };
  const logger = create(create.transport({ target: 'pino-socket', options }));
  return { info: (message: string) => logger.info(message) };
}

async function winston(port: number) {
  const { createLogger, transports } = (await import('winston')).default;
  const logger = createLogger({ transports: [new transports.Http({ host, port })] });
  return { info: (message: string) => logger.info(message) };
}

/** Each logger with the settings that make its transport safest. */
export const SHIPPERS = {
  '@log, spool': { open: ours, listen: listenHttp },
  'pino-socket, recovery': { open: pino, listen: listenTcp },
  'winston, Http': { open: winston, listen: listenHttp },
} satisfies Record<string, Shipper>;

export type ShipperName = keyof typeof SHIPPERS;
