import { levelMapping } from '../levels.ts';
import type { LevelMapping, LoggerOptions } from '../types.ts';
import { BrowserLogger } from './logger.ts';
import { stdSerializers } from './serializers.ts';

export const levels: LevelMapping = /* @__PURE__ */ levelMapping();

/** In a browser these give the time itself, and not a piece of JSON. */
export const stdTimeFunctions = {
  nullTime: (): false => false,
  epochTime: (): number => Date.now(),
  unixTime: (): number => Math.round(Date.now() / 1000),
  isoTime: (): string => new Date(Date.now()).toISOString(),
};

/** As in pino, a destination and `transport` are ignored here, so that one module serves Node and a browser. */
export function pino(options?: LoggerOptions<string>): BrowserLogger {
  const transmit = options?.browser?.transmit;
  if (transmit && typeof transmit.send !== 'function')
    throw new Error('pino: transmit option must have a send function');
  return new BrowserLogger(options ?? {}, []);
}

Object.assign(pino, { pino, default: pino, levels, stdSerializers, stdTimeFunctions });
