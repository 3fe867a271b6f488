import type { ConnectionOptions } from 'node:tls';
import type { Batching } from '../transport/link.ts';

/** A proxy that requests go through. */
export interface ProxySettings {
  /** Without the user and password, so that no error can quote them. */
  origin: string;
  headers: Record<string, string>;
  /** For HTTPS, the text of tunnel.ts. */
  tunnel: string | undefined;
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
