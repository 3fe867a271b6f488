import { flags } from '../flags.ts';
import { isUsualSecretKey } from '../redact/secret-keys.ts';
import type { Logger } from './logger.ts';

/** What this logger's records show in place of a value of this name, or undefined if they show the value. */
export function maskForName(_logger: Logger, name: string): string | undefined {
  return flags.maskSecrets && isUsualSecretKey(name) ? '[REDACTED]' : undefined;
}
