import { URL } from 'node:url';
import { type HandlerRouting, JsonFormatter, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { base64, checkCredentials } from '../delivery/address.ts';
import { NetworkHandler } from '../delivery/network-handler.ts';
import { showUrl } from '../delivery/secrets.ts';
import {
  checkEndpoint,
  type EndpointOptions,
  endpointSettings,
  withEndpointSpecs,
} from '../http/endpoint.ts';
import { addressOf, checkHeaders, mergeHeaders, secretsIn, secretsOf } from '../http/headers.ts';
import { isJsonLine } from '../http/json-line.ts';
import type { HttpSettings } from '../http/settings.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import { type BulkSettings, openLink } from './bulk-link.ts';
import linkScript from './bulk-link.ts?inlined';

/** The options of an ElasticsearchHandler. */
export interface ElasticsearchHandlerOptions extends EndpointOptions {
  /** The server's URL, such as `https://search.example.com:9200`. */
  url: string;
  /** The index, alias or data stream. */
  index: string;
  /** An API key in its encoded form. */
  apiKey?: string | null | undefined;
  /** `[username, password]`, for Basic authentication. */
  credentials?: readonly [string, string] | null | undefined;
}

/** A name that the server takes, or date math such as `<logs-{now/d}>`, which it works out. */
const INDEX_NAME = /^(?:<.+>|(?![-_+]|\.\.?$)[^\p{Lu}\p{Cs}\\/*?"<>|\s,#:]+)$/u;

/**
 * Sends records to Elasticsearch or OpenSearch, as documents in the Elastic Common Schema.
 *
 * @example
 * new ElasticsearchHandler({ url: 'https://search.example.com:9200', index: 'logs-shop-default' });
 */
export class ElasticsearchHandler extends NetworkHandler {
  static override name = 'ElasticsearchHandler';
  static override parameters: readonly string[] = ['url', 'index'];
  static override optionSpecs: OptionSpecs = /* @__PURE__ */ withEndpointSpecs({
    url: { type: 'string', required: true, secret: true },
    index: { type: 'string', required: true },
    apiKey: { type: 'string', secret: true },
    credentials: { type: 'array', secret: true },
  });

  static checkOptions(options: ElasticsearchHandlerOptions): void {
    const { url, index, apiKey, credentials } = options;
    checkEndpoint('ElasticsearchHandler', url, options);
    checkCredentials('ElasticsearchHandler: credentials', credentials);
    checkHeaders('ElasticsearchHandler', { apiKey: apiKey?.trim() ?? '' });
    if (apiKey && credentials)
      throw new TypeError('ElasticsearchHandler: give apiKey or credentials, not both');
    if (!INDEX_NAME.test(index)) {
      const rule = 'must be in lower case, not start with - _ or +, and have no space or \\/*?"<>|,#:';
      throw Object.assign(new TypeError(`ElasticsearchHandler: index ${rule}`), { option: 'index' });
    }
  }

  readonly #index: string;
  /** Without the user, password and query. */
  readonly #url: string;
  readonly #server: HttpSettings;
  readonly #ecs = new JsonFormatter({ preset: 'ecs' });
  /** The server looks each id up, which is quickest if they share a start and then count up. */
  readonly #idPrefix = process.getBuiltinModule('node:crypto').randomBytes(12).toString('base64url');
  #count = 0;

  constructor(options: ElasticsearchHandlerOptions);
  constructor(...args: unknown[]) {
    const options = readOptions<ElasticsearchHandlerOptions>(ElasticsearchHandler, new.target, args);
    super(options);
    const { apiKey, credentials } = options;
    const url = new URL(options.url);
    const headers = mergeHeaders(
      apiKey ? { authorization: `ApiKey ${apiKey.trim()}` } : {},
      credentials ? { authorization: `Basic ${base64(credentials.join(':'))}` } : {},
      options.headers,
    );
    this.#index = options.index;
    this.#url = url.origin + url.pathname.replace(/\/+$/, '');
    this.#server = endpointSettings(url, { ...options, headers });
  }

  /** The record's two lines of a bulk request. They hold its id, so that sending them again adds no document. */
  override emit(record: LogRecord): void {
    const id = this.#idPrefix + (this.#count++).toString(36).padStart(8, '0');
    this.enqueue(`{"create":{"_id":"${id}"}}\n${this.#document(record)}\n`);
  }

  override hasOwnFormat(): boolean {
    return true;
  }

  override describeOutput(): string {
    return `${this.#index} at ${showUrl(this.#url)}`;
  }

  override describeRouting(): HandlerRouting {
    return { destination: `${this.#url} ${this.#index}` };
  }

  protected override spoolKind(): string {
    return 'elasticsearch';
  }

  /** @internal */
  protected override _transport(): Transport {
    const settings: BulkSettings = { ...this.#server, index: this.#index };
    return transportOf(addressOf(settings) + this.#index, settings, openLink, linkScript());
  }

  protected override secrets(): string[] {
    return secretsOf(this.#server);
  }

  /** @internal */
  protected override _proxySecrets(): string[] {
    return secretsIn(this.#server.proxy?.headers);
  }

  /** A formatter of text gives the message. */
  #document(record: LogRecord): string {
    if (!this.formatter) return this.#ecs.format(record);
    const text = this.format(record);
    if (isJsonLine(text, this.formatter)) return text;
    return this.#ecs
      .format(record)
      .replace(/(?<="message":)"[^"\\]*(?:\\.[^"\\]*)*"/, () => JSON.stringify(text));
  }
}
