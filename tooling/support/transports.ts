import {
  httpServer,
  type SeenRequest,
  smtpServer,
  type TestServer,
  tcpServer,
  udpServer,
} from './servers.ts';

/** A server for one transport, and all that it has received as text. */
export interface Collector extends TestServer<unknown> {
  text(): string;
}

/** One way of sending records: a handler, and a server for it. */
export interface Transport {
  handler: string;
  family: 'stream' | 'datagram' | 'http' | 'mail';
  options(port: number): object;
  listen(port?: number): Promise<Collector>;
}

const host = '127.0.0.1';

async function collect<Item>(
  starting: Promise<TestServer<Item>>,
  show: (items: Item[]) => string,
): Promise<Collector> {
  const server = await starting;
  return { ...server, text: () => show(server.received) };
}

const bytes = (chunks: Buffer[]) => Buffer.concat(chunks).toString('latin1');
const stream = { family: 'stream', listen: (port = 0) => collect(tcpServer(port), bytes) } as const;
const datagram = { family: 'datagram', listen: (port = 0) => collect(udpServer(port), bytes) } as const;
const mail = {
  family: 'mail',
  listen: (port = 0) => collect(smtpServer({}, port), (mails) => mails.map(({ raw }) => raw).join('\n')),
} as const;
const http = {
  family: 'http',
  // A form has the text twice, as `msg` and as `message`.
  listen: (port = 0) =>
    collect(httpServer({ port }), (requests) =>
      requests.map(({ url, body }) => (url + body).replace(/&message=[^&]*/, '')).join('\n'),
    ),
} as const;

const ACTION = /^\{"create":.*\n/gm;

/** The answer of `_bulk` when it has stored every document. */
export function created({ body }: SeenRequest): { body: string } {
  return { body: JSON.stringify({ items: body.match(ACTION)?.map(() => ({ create: { status: 201 } })) }) };
}

/** Every network handler, on each of its transports over loopback. */
export const TRANSPORTS = {
  SocketHandler: { ...stream, handler: 'SocketHandler', options: (port) => ({ host, port }) },
  DatagramHandler: { ...datagram, handler: 'DatagramHandler', options: (port) => ({ host, port }) },
  'syslog over TCP': {
    ...stream,
    handler: 'SysLogHandler',
    options: (port) => ({ address: [host, port], socktype: 'tcp' }),
  },
  'syslog over UDP': {
    ...datagram,
    handler: 'SysLogHandler',
    options: (port) => ({ address: [host, port] }),
  },
  'HTTP forms': {
    ...http,
    handler: 'HTTPHandler',
    options: (port) => ({ host: `${host}:${port}`, url: '/' }),
  },
  'HTTP batches': {
    ...http,
    handler: 'HTTPHandler',
    options: (port) => ({ host: `${host}:${port}`, url: '/', batch: true }),
  },
  OTLP: { ...http, handler: 'OTLPHandler', options: (port) => ({ url: `http://${host}:${port}/v1/logs` }) },
  Elasticsearch: {
    family: 'http',
    handler: 'ElasticsearchHandler',
    options: (port) => ({ url: `http://${host}:${port}`, index: 'logs' }),
    listen: (port = 0) =>
      collect(httpServer({ port, answer: (_, request) => created(request) }), (requests) =>
        requests.map(({ body }) => body.replace(ACTION, '')).join(''),
      ),
  },
  SMTP: {
    ...mail,
    handler: 'SMTPHandler',
    options: (port) => ({
      mailhost: [host, port],
      fromaddr: 'a@example.test',
      toaddrs: 'b@example.test',
      subject: 'Log',
    }),
  },
} satisfies Record<string, Transport>;
