export type { SerializedError, SerializedRequest, SerializedResponse } from 'pino-std-serializers';
export type {
  TransportBaseOptions,
  TransportMultiOptions,
  TransportPipelineOptions,
  TransportSingleOptions,
  TransportTargetOptions,
} from '../pino-transport/options.ts';
export { type Destination, type DestinationOptions, destination } from './destination.ts';
export { version } from './logger.ts';
export {
  type MultiStream as MultiStreamRes,
  type MultiStreamOptions,
  multistream,
  type StreamEntry,
} from './multistream.ts';
export { levels, pino, pino as default, stdSerializers } from './pino.ts';
export { symbols } from './symbols.ts';
export { stdTimeFunctions } from './time.ts';
export { transport } from './transport.ts';
export type * from './types.ts';
