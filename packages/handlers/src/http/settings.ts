import type { ConnectionOptions } from 'node:tls';
import type { Batching } from '../transport/link.ts';

/** A proxy that requests go through. */
export interface ProxySettings {
  origin: string;
  headers: Record<string, string>;
  /** For HTTPS: the text of tunnel.ts, and the URL with its user and password, which Bun takes only from there. */
  tunnel: { script: string; url: string } | undefined;
}

/** Where requests go, and how. */
export interface HttpSettings {
  origin: string;
  path: string;
  headers: Record<string, string>;
  timeoutMs: number;
  gzip?: boolean;
  tls?: ConnectionOptions;
  proxy?: ProxySettings;
  batch?: Batching;
  maxAnswerBytes?: number;
}
