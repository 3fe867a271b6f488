export { type KafkajsLogEntry, kafkajsLogger } from './kafkajs.ts';
export { type LibraryLogger, libraryLogger } from './library-logger.ts';
export {
  type DrizzleLogger,
  drizzleLogger,
  sequelizeLogger,
  type TypeormLogger,
  typeormLogger,
} from './orms.ts';
export type { LibraryOptions } from './parameters.ts';
export { winstonTransport } from './winston.ts';
