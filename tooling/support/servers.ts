import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { gunzipSync } from 'node:zlib';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';

/** A server on loopback, and what it has received. */
export interface TestServer<Item> {
  port: number;
  received: Item[];
  /** Stops listening and hangs up on every client. */
  close(): Promise<void>;
}

/** A request as an HTTP server saw it. */
export interface SeenRequest {
  method: string;
  url: string;
  headers: http.IncomingHttpHeaders;
  body: string;
  bytes: Buffer;
  at: number;
}

/** A mail as an SMTP server saw it. */
export interface SeenMail {
  raw: string;
  recipients: string[];
  secure: boolean;
  user: unknown;
}

/** Waits until `condition` holds, and throws if it does not within the time. */
export async function until(condition: () => unknown, timeoutMs = 30_000): Promise<void> {
  for (
    const start = performance.now();
    !condition();
    await new Promise((resolve) => setTimeout(resolve, 5))
  ) {
    if (performance.now() - start > timeoutMs) throw new Error(`Timed out waiting for ${condition}`);
  }
}

/** A port on which nothing listens. */
export async function freePort(): Promise<number> {
  const server = await tcpServer();
  await server.close();
  return server.port;
}

/** Starts any server of Node's on loopback, or on a unix path. */
export async function serve<Item>(
  server: net.Server,
  received: Item[],
  where: number | string,
): Promise<TestServer<Item>> {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(
    server.listen(typeof where === 'string' ? { path: where } : { port: where, host: '127.0.0.1' }),
    'listening',
  );
  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
    });
  return { port: (server.address() as net.AddressInfo).port, received, close };
}

/** Keeps each chunk that it reads. */
export function tcpServer(where: number | string = 0): Promise<TestServer<Buffer>> {
  const received: Buffer[] = [];
  return serve(
    net.createServer((socket) => socket.on('data', (chunk) => received.push(chunk))),
    received,
    where,
  );
}

/** Keeps each datagram. */
export async function udpServer(port = 0): Promise<TestServer<Buffer>> {
  const received: Buffer[] = [];
  const socket = createSocket({ type: 'udp4', recvBufferSize: 4 * 1024 * 1024 }, (packet) =>
    received.push(packet),
  );
  await once(socket.bind(port, '127.0.0.1'), 'listening');
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= new Promise<void>((resolve) => socket.close(resolve)));
  return { port: socket.address().port, received, close };
}

interface HttpOptions {
  port?: number;
  tls?: { key: string; cert: string };
  /** The answer to the request with this index. Null never answers. */
  answer?(
    index: number,
    request: SeenRequest,
  ): { status?: number; headers?: Record<string, string>; body?: string | Buffer; delayMs?: number } | null;
}

/** Keeps each request. */
export function httpServer({
  port = 0,
  tls,
  answer = () => ({}),
}: HttpOptions = {}): Promise<TestServer<SeenRequest>> {
  const received: SeenRequest[] = [];
  const onRequest: http.RequestListener = (request, response) => {
    const { method = '', url = '', headers } = request;
    const chunks: Buffer[] = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      const sent = Buffer.concat(chunks);
      const bytes = headers['content-encoding'] === 'gzip' ? gunzipSync(sent) : sent;
      const seen = { method, url, headers, body: String(bytes), bytes, at: performance.now() };
      const reply = answer(received.push(seen) - 1, seen);
      if (!reply) return;
      const send = () => response.writeHead(reply.status ?? 200, reply.headers).end(reply.body ?? '{}');
      if (reply.delayMs) setTimeout(send, reply.delayMs);
      else send();
    });
  };
  return serve(tls ? https.createServer(tls, onRequest) : http.createServer(onRequest), received, port);
}

/** Keeps each mail. */
export function smtpServer(options: SMTPServerOptions = {}, port = 0): Promise<TestServer<SeenMail>> {
  const received: SeenMail[] = [];
  const server = new SMTPServer({
    logger: false,
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onData(stream, { envelope, secure, user }, done) {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk) => chunks.push(chunk));
      stream.on('end', () => {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        received.push({ raw: String(Buffer.concat(chunks)), recipients, secure, user });
        done();
      });
    },
    ...options,
  });
  server.on('error', () => {});
  return serve(server.server, received, port);
}
