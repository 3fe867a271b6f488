import { listenHttp, listenTcp, SHIPPERS, type Shipper } from './shippers.ts';

const otlpUrl = (port: number): string => `http://127.0.0.1:${port}/v1/logs`;

async function ours(port: number) {
  const { root } = await import('@log/core');
  const { OTLPHandler } = await import('@log/handlers');
  root.setLevel('INFO');
  root.addHandler(new OTLPHandler({ url: otlpUrl(port) }));
  return root;
}

async function pino(port: number) {
  const { default: create } = await import('pino');
  // Its default is UDP, which would lose a burst whatever the logger did.
  const options = { address: '127.0.0.1', port, mode: 'tcp' };
  const logger = create(create.transport({ target: 'pino-socket', options }));
  return { info: (message: string) => logger.info(message) };
}

async function logtape(port: number) {
  const { configure, getLogger } = await import('@logtape/logtape');
  const { getOpenTelemetrySink } = await import('@logtape/otel');
  const otel = getOpenTelemetrySink({ otlpExporterConfig: { url: otlpUrl(port) } });
  await configure({ sinks: { otel }, loggers: [{ category: 'app', sinks: ['otel'] }] });
  const logger = getLogger('app');
  // The sink loads its exporter at the first record.
  logger.info('started');
  await otel.ready;
  return { info: (message: string) => logger.info(message) };
}

/** Each logger's usual network transport, given only the server's address. */
export const SENDERS = {
  '@log, OTLP': { open: ours, listen: listenHttp },
  'pino-socket, TCP': { open: pino, listen: listenTcp },
  'winston, Http': SHIPPERS['winston, Http'],
  'LogTape, OTLP': { open: logtape, listen: listenHttp },
} satisfies Record<string, Shipper>;

export type SenderName = keyof typeof SENDERS;
