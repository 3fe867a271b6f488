export { NestLogger, type NestLoggerOptions } from './nest-logger.ts';
export { useRequestLogger } from './use-request-logger.ts';
