export { PinoTransportHandler, type PinoTransportHandlerOptions } from './pino-transport-handler.ts';
export {
  WinstonTransportHandler,
  type WinstonTransportHandlerOptions,
  type WinstonTransportLike,
} from './winston-transport-handler.ts';
