import type { Agent } from 'node:http';
import type { ConnectionOptions } from 'node:tls';
import { URL } from 'node:url';
import { type Fields, type HandlerRouting, JsonFormatter, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { base64, checkCredentials, isLoopback } from '../delivery/address.ts';
import { NetworkHandler, type NetworkHandlerOptions } from '../delivery/network-handler.ts';
import { showUrl } from '../delivery/secrets.ts';
import { dictJson, recordDict } from '../socket/record-dict.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import { encodeForm } from './form.ts';
import { addressOf, checkHeaders, mergeHeaders, secretsIn, secretsOf } from './headers.ts';
import { FORM_PREFIX, openLink } from './http-link.ts';
import linkScript from './http-link.ts?inlined';
import { isJsonLine } from './json-line.ts';
import { checkProxy, proxyFor } from './proxy.ts';
import type { HttpSettings, ProxySettings } from './settings.ts';

/** The options of an HTTPHandler. */
export interface HTTPHandlerOptions extends NetworkHandlerOptions {
  /** `host` or `host:port`. */
  host: string;
  /** The path, with a query if it has one. */
  url: string;
  /** GET by default, and POST with `batch`. */
  method?: 'GET' | 'POST' | 'get' | 'post' | undefined;
  /** Whether to use HTTPS. With `credentials` it must be given, unless the host is this machine. */
  secure?: boolean | undefined;
  /** `[username, password]`, for Basic authentication. */
  credentials?: readonly [string, string] | null | undefined;
  /** Options for `tls.connect`, such as `ca`. They need `secure`. */
  context?: ConnectionOptions | null | undefined;
  headers?: Record<string, string> | undefined;
  /** A proxy's URL, with its user and password if it needs them. */
  proxy?: string | null | undefined;
  /** Posts JSON lines, up to this many a request. True stands for 500. */
  batch?: boolean | number | undefined;
  /** How long a batch may wait to fill. 100 by default. */
  flushIntervalMs?: number | undefined;
  /** How long to wait for an answer. 10,000 by default. */
  timeoutMs?: number | undefined;
}

/**
 * Sends records to a web server: each as a form, as Python does, or in batches of JSON lines.
 *
 * @example
 * new HTTPHandler({ host: 'logs.example.com', url: '/ingest', secure: true, batch: true });
 */
export class HTTPHandler extends NetworkHandler {
  static override name = 'HTTPHandler';
  static override parameters: readonly string[] = [
    'host',
    'url',
    'method',
    'secure',
    'credentials',
    'context',
  ];
  static override optionSpecs: OptionSpecs = {
    host: { type: 'string', required: true },
    url: { type: 'string', required: true, secret: true },
    method: { type: 'string', oneOf: ['GET', 'POST'] },
    secure: { type: 'boolean' },
    credentials: { type: 'array', secret: true },
    context: { type: 'object', secret: true },
    headers: { type: 'object', secret: true },
    proxy: { type: 'string', secret: true },
    batch: { type: ['boolean', 'integer'], min: 1 },
    flushIntervalMs: { type: 'number', min: 0, max: 3_600_000 },
    timeoutMs: { type: 'number', min: 1, max: 3_600_000 },
  };

  static checkOptions({
    host,
    url,
    method,
    secure,
    credentials,
    context,
    headers,
    proxy,
    batch,
  }: HTTPHandlerOptions): void {
    if (/[/\\@?#\s]/.test(host) || !URL.canParse(`http://${host}`)) {
      throw new TypeError("HTTPHandler: host must be 'name' or 'name:port', with no scheme, user or path");
    }
    if (/^\w+:\/\/|[\0-\x1f]/.test(url))
      throw new TypeError("HTTPHandler: url must be a path, such as '/log'");
    if (context && !secure) throw new TypeError('HTTPHandler: context needs secure: true');
    if (batch && method === 'GET') throw new TypeError("HTTPHandler: batch needs method 'POST'");
    checkCredentials('HTTPHandler: credentials', credentials);
    if (credentials && secure == null && !isLoopback(host)) {
      const message =
        'HTTPHandler: credentials need secure: true; to send them in clear text, set secure: false';
      throw Object.assign(new TypeError(message), { option: 'credentials' });
    }
    checkHeaders('HTTPHandler: headers', headers);
    checkProxy('HTTPHandler', proxy);
  }

  readonly host: string;
  readonly url: string;
  /** GET or POST. A change applies from the next record on. Batches are always posted. */
  method: string;
  readonly secure: boolean;
  readonly #options: HTTPHandlerOptions;
  readonly #proxy: ProxySettings | undefined;
  #json: JsonFormatter | undefined;

  constructor(options: HTTPHandlerOptions);
  constructor(...args: unknown[]) {
    const options = readOptions<HTTPHandlerOptions>(HTTPHandler, new.target, args);
    const hasOwnAgent = new.target.prototype.getConnection !== HTTPHandler.prototype.getConnection;
    if (hasOwnAgent && options.proxy)
      throw new TypeError('HTTPHandler: a subclass with its own getConnection cannot take proxy');
    super(options);
    this.host = options.host;
    this.url = options.url;
    this.method = options.method ?? (options.batch ? 'POST' : 'GET');
    this.secure = options.secure ?? false;
    this.#options = options;
    this.#proxy = hasOwnAgent ? undefined : proxyFor(this.#origin, options.proxy);
  }

  /** What is sent for a record: its attributes, its `message` and its fields. */
  mapLogRecord(record: LogRecord): Fields {
    const dict = recordDict(record);
    return { ...dict, args: '()', message: dict.msg };
  }

  /** The agent that makes connections. A subclass that overrides this sends from the main thread. */
  getConnection(_host: string, secure: boolean): Agent {
    const { Agent } = secure ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http');
    return new Agent({ keepAlive: true, ...this.#options.context });
  }

  override emit(record: LogRecord): void {
    if (this.#options.batch) this.enqueue(`${this.#line(record)}\n`);
    else this.enqueue(this.#formPrefix + encodeForm(this.mapLogRecord(record)));
  }

  override hasOwnFormat(): boolean {
    return Boolean(this.#options.batch);
  }

  /** The query and the path's random parts are left out, since they may be tokens. */
  override describeOutput(): string {
    return showUrl(this.#endpoint);
  }

  override describeRouting(): HandlerRouting {
    return { destination: this.#endpoint };
  }

  protected override spoolKind(): string {
    return this.#options.batch ? 'http-lines' : 'http-form';
  }

  /** @internal */
  protected override _transport(): Transport {
    const { batch, context, flushIntervalMs = 100, timeoutMs = 10_000 } = this.#options;
    const settings: HttpSettings = {
      origin: this.#origin,
      path: this.#path,
      headers: this.#headers,
      timeoutMs,
      tls: context ?? undefined,
      proxy: this.#proxy,
      batch: batch
        ? { records: batch === true ? 500 : batch, bytes: 1_000_000, delayMs: flushIntervalMs }
        : undefined,
    };
    const address = addressOf(settings);
    if (this.getConnection === HTTPHandler.prototype.getConnection)
      return transportOf(address, settings, openLink, linkScript());
    const makeAgent = (): Agent => this.getConnection(this.host, this.secure);
    return {
      address,
      open: (linkContext) => openLink({ ...settings, proxy: undefined }, linkContext, makeAgent),
    };
  }

  protected override secrets(): string[] {
    return secretsOf({ headers: this.#headers, path: this.#path });
  }

  /** @internal */
  protected override _proxySecrets(): string[] {
    return secretsIn(this.#proxy?.headers);
  }

  #line(record: LogRecord): string {
    if (this.mapLogRecord !== HTTPHandler.prototype.mapLogRecord) return dictJson(this.mapLogRecord(record));
    this.#json ??= new JsonFormatter();
    if (!this.formatter) return this.#json.format(record);
    const line = this.format(record);
    // A formatter of text still has to give one line of JSON.
    return isJsonLine(line, this.formatter) ? line : dictJson({ message: line });
  }

  get #formPrefix(): string {
    const method = String(this.method).toUpperCase();
    if (method !== 'GET' && method !== 'POST')
      throw new TypeError(`method must be GET or POST, not '${method}'`);
    return FORM_PREFIX[method];
  }

  get #endpoint(): string {
    return this.#origin + this.#path.replace(/\?.*/, '');
  }

  get #origin(): string {
    return `${this.secure ? 'https' : 'http'}://${this.host}`;
  }

  get #path(): string {
    return this.url
      .replace(/^\/?/, '/')
      .replace(/[^!-~]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()));
  }

  get #headers(): Record<string, string> {
    const { batch, credentials, headers } = this.#options;
    return mergeHeaders(
      batch ? { 'content-type': 'application/x-ndjson' } : {},
      credentials ? { authorization: `Basic ${base64(credentials.join(':'))}` } : {},
      headers,
    );
  }
}
