// What the handlers that post batches to one URL have in common.
import type { ConnectionOptions } from 'node:tls';
import { URL } from 'node:url';
import type { OptionSpecs } from '@log/core';
import type { NetworkHandlerOptions } from '../delivery/network-handler.ts';
import { version } from '../runtime/version.ts';
import { authorizationIn, checkHeaders, mergeHeaders } from './headers.ts';
import { checkProxy, proxyFor } from './proxy.ts';
import type { HttpSettings } from './settings.ts';

/** The options that OTLPHandler and ElasticsearchHandler share. */
export interface EndpointOptions extends NetworkHandlerOptions {
  headers?: Record<string, string> | undefined;
  /** `none` by default. */
  compression?: 'gzip' | 'none' | undefined;
  /** Options for `tls.connect`, such as `ca`. */
  tls?: ConnectionOptions | undefined;
  /** A proxy's URL, with its user and password if it needs them. */
  proxy?: string | null | undefined;
  /** The most records in a request. 512 by default. */
  batch?: number | undefined;
  /** How long a batch may wait to fill. 100 by default. */
  flushIntervalMs?: number | undefined;
  /** How long to wait for an answer. 10,000 by default. */
  timeoutMs?: number | undefined;
}

/** The specs of a handler's own options, and then of those. */
export function withEndpointSpecs(own: OptionSpecs): OptionSpecs {
  return {
    ...own,
    headers: { type: 'object', secret: true },
    compression: { type: 'string', oneOf: ['gzip', 'none'] },
    tls: { type: 'object', secret: true },
    proxy: { type: 'string', secret: true },
    batch: { type: 'integer', min: 1 },
    flushIntervalMs: { type: 'number', min: 0, max: 3_600_000 },
    timeoutMs: { type: 'number', min: 1, max: 3_600_000 },
  };
}

/** Throws unless the URL, which came from `source`, and the options can be used. The error shows neither. */
export function checkEndpoint(label: string, url: string, options: EndpointOptions, source = 'url'): void {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw new TypeError(`${label}: ${source} must be an http:// or https:// URL`);
  checkHeaders(`${label}: headers`, options.headers);
  checkProxy(label, options.proxy);
}

/** The settings for posting to a URL. A user and a password in it go as Basic authentication. */
export function endpointSettings(url: URL, options: EndpointOptions): HttpSettings {
  return {
    origin: url.origin,
    path: url.pathname + url.search,
    headers: mergeHeaders(
      { 'user-agent': `log-handlers/${version}` },
      url.username ? { authorization: authorizationIn(url) } : {},
      options.headers,
    ),
    gzip: options.compression === 'gzip',
    timeoutMs: options.timeoutMs ?? 10_000,
    tls: options.tls,
    proxy: proxyFor(url.origin, options.proxy),
    batch: { records: options.batch ?? 512, bytes: 1_000_000, delayMs: options.flushIntervalMs ?? 100 },
  };
}
