import type { ConnectionOptions } from 'node:tls';
import { URL } from 'node:url';
import type { Fields, HandlerRouting, LogRecord, OptionSpecs } from '@log/core';
import { readOptions, toPlain } from '@log/core/extend';
import { base64 } from '../delivery/address.ts';
import { NetworkHandler, type NetworkHandlerOptions } from '../delivery/network-handler.ts';
import { secretsInQuery, showUrl } from '../delivery/secrets.ts';
import { addressOf, checkHeaders, mergeHeaders, secretsIn } from '../http/headers.ts';
import { version } from '../runtime/version.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import {
  checkProtocol,
  disabledByEnvironment,
  endpointFromEnvironment,
  gzipFromEnvironment,
  headersFromEnvironment,
  resourceFromEnvironment,
  timeoutFromEnvironment,
  tlsFromEnvironment,
  wholeNumber,
} from './otlp-environment.ts';
import { type OtlpSettings, openLink } from './otlp-link.ts';
import linkScript from './otlp-link.ts?inlined';
import { keyValues, otlpRecord, otlpString } from './otlp-record.ts';

/** The options of an OTLPHandler. Each wins over its OTEL_ variable. */
export interface OTLPHandlerOptions extends NetworkHandlerOptions {
  /** The whole URL. `http://localhost:4318/v1/logs` by default. */
  url?: string | undefined;
  headers?: Record<string, string> | undefined;
  /** What the logs come from, such as `{ 'service.name': 'shop' }`. */
  resource?: object | undefined;
  /** `none` by default. */
  compression?: 'gzip' | 'none' | undefined;
  /** Options for `tls.connect`, such as `ca`. */
  tls?: ConnectionOptions | undefined;
  /** The most records in a request. 512 by default. */
  batch?: number | undefined;
  /** How long a batch may wait to fill. 100 by default. */
  flushIntervalMs?: number | undefined;
  /** How long to wait for an answer. 10,000 by default. */
  timeoutMs?: number | undefined;
}

/**
 * Sends records to an OpenTelemetry collector, or anything else that takes OTLP over HTTP as JSON.
 *
 * @example
 * new OTLPHandler({ resource: { 'service.name': 'shop' }, spool: '/var/spool/shop' });
 */
export class OTLPHandler extends NetworkHandler {
  static override name = 'OTLPHandler';
  static override parameters: readonly string[] = ['url'];
  static override optionSpecs: OptionSpecs = {
    url: { type: 'string', secret: true },
    headers: { type: 'object', secret: true },
    resource: { type: 'object' },
    compression: { type: 'string', oneOf: ['gzip', 'none'] },
    tls: { type: 'object', secret: true },
    batch: { type: 'integer', min: 1 },
    flushIntervalMs: { type: 'number', min: 0, max: 3_600_000 },
    timeoutMs: { type: 'number', min: 1, max: 3_600_000 },
  };

  static checkOptions({ url, headers }: OTLPHandlerOptions): void {
    const endpoint = url ?? endpointFromEnvironment();
    if (!/^https?:\/\//i.test(endpoint) || !URL.canParse(endpoint)) {
      const source = url == null ? 'the url from OTEL_EXPORTER_OTLP_ENDPOINT or _LOGS_ENDPOINT' : 'url';
      throw new TypeError(`OTLPHandler: ${source} must be an http:// or https:// URL`);
    }
    checkHeaders('OTLPHandler: headers', headers);
    checkHeaders('OTLPHandler: OTEL_EXPORTER_OTLP_HEADERS', headersFromEnvironment());
  }

  /** Where records go, without the user, password and query. */
  readonly url: string;
  readonly #destination: OtlpSettings;
  readonly #service: string;
  /** Why the environment has turned the handler off, if it has. */
  readonly #disabledBy: string | undefined;

  constructor(options?: OTLPHandlerOptions | string);
  constructor(...args: unknown[]) {
    const options = readOptions<OTLPHandlerOptions>(OTLPHandler, new.target, args);
    const resource: Fields = { ...resourceFromEnvironment(), ...options.resource };
    const destination = destinationOf(options, resource);
    const disabledBy = disabledByEnvironment();
    super(disabledBy ? { ...options, spool: null, spoolMaxBytes: undefined } : options);
    this.#disabledBy = disabledBy;
    if (!disabledBy) checkProtocol();
    this.#destination = destination;
    this.#service = String(resource['service.name']);
    this.url = destination.origin + destination.path.replace(/\?.*/, '');
  }

  override emit(record: LogRecord): void {
    if (this.#disabledBy) return;
    const body = this.formatter ? this.format(record) : record.getMessage();
    this.enqueue(`${otlpString(String(record.name))}\n${otlpRecord(record, body)}`);
  }

  override describeOutput(): string {
    return this.#disabledBy ? `turned off, since ${this.#disabledBy}` : showUrl(this.url);
  }

  override describeRouting(): HandlerRouting {
    return { destination: this.url, discards: Boolean(this.#disabledBy) };
  }

  override hasOwnFormat(): boolean {
    return true;
  }

  protected override spoolKind(): string {
    return 'otlp';
  }

  /** @internal */
  protected override _transport(): Transport {
    // A record gets its resource when it is sent, so another service's backlog would go under this one's name.
    const address = addressOf(this.#destination) + this.#service;
    return transportOf(address, this.#destination, openLink, linkScript());
  }

  protected override secrets(): string[] {
    const { headers, path } = this.#destination;
    const basic = /^Basic (.*)/.exec(headers.authorization ?? '')?.[1] ?? '';
    return [
      ...secretsIn(headers),
      ...secretsInQuery(path),
      Buffer.from(basic, 'base64')
        .toString()
        .replace(/^[^:]*:/, ''),
    ];
  }
}

function destinationOf(options: OTLPHandlerOptions, resource: Fields): OtlpSettings {
  const url = new URL(options.url ?? endpointFromEnvironment());
  const gzip = options.compression ? options.compression === 'gzip' : gzipFromEnvironment();
  const user = decodeURIComponent(`${url.username}:${url.password}`.replace(/%(?![\da-f]{2})/gi, '%25'));
  return {
    origin: url.origin,
    path: url.pathname + url.search,
    headers: mergeHeaders(
      { 'user-agent': `log-handlers/${version} OTLP-Exporter-JavaScript` },
      url.username ? { authorization: `Basic ${base64(user)}` } : {},
      headersFromEnvironment(),
      options.headers,
      { 'content-type': 'application/json' },
      gzip ? { 'content-encoding': 'gzip' } : {},
    ),
    timeoutMs: options.timeoutMs ?? timeoutFromEnvironment() ?? 10_000,
    tls: { ...tlsFromEnvironment(), ...options.tls },
    gzip,
    batch: {
      records: options.batch ?? wholeNumber('OTEL_BLRP_MAX_EXPORT_BATCH_SIZE', 1) ?? 512,
      bytes: 1_000_000,
      delayMs: options.flushIntervalMs ?? wholeNumber('OTEL_BLRP_SCHEDULE_DELAY', 0) ?? 100,
    },
    resource: `{"attributes":${keyValues(toPlain(resource) as Fields)}}`,
  };
}
