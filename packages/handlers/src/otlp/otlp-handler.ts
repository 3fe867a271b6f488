import { URL } from 'node:url';
import type { Fields, HandlerRouting, LogRecord, OptionSpecs } from '@log/core';
import { readAttributeLimits, readOptions, toOpenTelemetry, toPlain } from '@log/core/extend';
import { NetworkHandler } from '../delivery/network-handler.ts';
import { showUrl } from '../delivery/secrets.ts';
import {
  checkEndpoint,
  type EndpointOptions,
  endpointSettings,
  withEndpointSpecs,
} from '../http/endpoint.ts';
import { addressOf, checkHeaders, mergeHeaders, secretsIn, secretsOf } from '../http/headers.ts';
import { version } from '../runtime/version.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import {
  compressionFromEnvironment,
  disabledByEnvironment,
  endpointFromEnvironment,
  headersFromEnvironment,
  protocolFromEnvironment,
  resourceFromEnvironment,
  timeoutFromEnvironment,
  tlsFromEnvironment,
  wholeNumber,
} from './otlp-environment.ts';
import { type OtlpSettings, openLink } from './otlp-link.ts';
import linkScript from './otlp-link.ts?inlined';
import protobufScript from './otlp-protobuf.ts?inlined';
import { keyValues, otlpRecord, otlpString } from './otlp-record.ts';
import { DistinctTimes } from './otlp-time.ts';

/** The options of an OTLPHandler. Each wins over its OTEL_ variable. */
export interface OTLPHandlerOptions extends EndpointOptions {
  /** The whole URL. `http://localhost:4318/v1/logs` by default. */
  url?: string | undefined;
  /** By default JSON, and protobuf if the server refuses that. */
  protocol?: 'http/protobuf' | 'http/json' | undefined;
  /** What the logs come from, such as `{ 'service.name': 'shop' }`. */
  resource?: object | undefined;
}

/**
 * Sends records to an OpenTelemetry collector, or anything else that takes OTLP over HTTP.
 *
 * @example
 * new OTLPHandler({ resource: { 'service.name': 'shop' }, spool: '/var/spool/shop' });
 */
export class OTLPHandler extends NetworkHandler {
  static override name = 'OTLPHandler';
  static override parameters: readonly string[] = ['url'];
  static override optionSpecs: OptionSpecs = /* @__PURE__ */ withEndpointSpecs({
    url: { type: 'string', secret: true },
    protocol: { type: 'string', oneOf: ['http/protobuf', 'http/json'] },
    resource: { type: 'object' },
  });

  static checkOptions(options: OTLPHandlerOptions): void {
    const source = options.url == null ? 'the url from OTEL_EXPORTER_OTLP_ENDPOINT or _LOGS_ENDPOINT' : 'url';
    checkEndpoint('OTLPHandler', options.url ?? endpointFromEnvironment(), options, source);
    checkHeaders('OTLPHandler: OTEL_EXPORTER_OTLP_HEADERS', headersFromEnvironment());
  }

  /** Where records go, without the user, password and query. */
  readonly url: string;
  readonly #destination: OtlpSettings;
  readonly #service: string;
  /** The last line of a spooled record, since another process, or a later release of the service, may send it. */
  readonly #origin: string;
  readonly #limits = readAttributeLimits();
  readonly #times = new DistinctTimes();
  /** Why the environment has turned the handler off, if it has. */
  readonly #disabledBy: string | undefined;

  constructor(options?: OTLPHandlerOptions | string);
  constructor(...args: unknown[]) {
    const options = readOptions<OTLPHandlerOptions>(OTLPHandler, new.target, args);
    const resource = toPlain({ ...resourceFromEnvironment(), ...options.resource }) as Fields;
    const disabledBy = disabledByEnvironment();
    const destination = destinationOf(options, resource, Boolean(disabledBy));
    super(disabledBy ? { ...options, spool: null, spoolMaxBytes: undefined } : options);
    this.#disabledBy = disabledBy;
    this.#destination = destination;
    const own = Object.entries(resource).filter(([key]) => !key.startsWith('telemetry.sdk.'));
    this.#origin = options.spool ? `\n${keyValues(Object.fromEntries(own))}` : '';
    this.#service = String(resource['service.name']);
    this.url = destination.origin + destination.path.replace(/\?.*/, '');
  }

  override emit(record: LogRecord): void {
    if (this.#disabledBy) return;
    const body = this.formatter ? this.format(record) : record.getMessage();
    const json = otlpRecord(
      toOpenTelemetry(record, this.#limits, true),
      body,
      this.#times.next(record.created),
    );
    this.enqueue(`${otlpString(String(record.name))}\n${json}${this.#origin}`);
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
    // A record that an earlier version spooled has no resource, and would go under this service's name.
    const address = addressOf(this.#destination) + this.#service;
    return transportOf(address, this.#destination, openLink, linkScript());
  }

  protected override secrets(): string[] {
    return secretsOf(this.#destination);
  }

  /** @internal */
  protected override _proxySecrets(): string[] {
    return secretsIn(this.#destination.proxy?.headers);
  }
}

function destinationOf(options: OTLPHandlerOptions, resource: Fields, isDisabled: boolean): OtlpSettings {
  const userAgent = { 'user-agent': `log-handlers/${version} OTLP-Exporter-JavaScript` };
  return {
    ...endpointSettings(new URL(options.url ?? endpointFromEnvironment()), {
      headers: mergeHeaders(userAgent, headersFromEnvironment(), options.headers),
      compression: options.compression ?? compressionFromEnvironment(),
      tls: { ...tlsFromEnvironment(), ...options.tls },
      proxy: options.proxy,
      timeoutMs: options.timeoutMs ?? timeoutFromEnvironment(),
      batch: options.batch ?? wholeNumber('OTEL_BLRP_MAX_EXPORT_BATCH_SIZE', 1),
      flushIntervalMs: options.flushIntervalMs ?? wholeNumber('OTEL_BLRP_SCHEDULE_DELAY', 0),
    }),
    protocol: options.protocol ?? (isDisabled ? undefined : protocolFromEnvironment()),
    resource: keyValues(resource),
    protobuf: protobufScript(),
  };
}
