export { BufferingHandler, type BufferingHandlerOptions } from './buffer/buffering-handler.ts';
export {
  FingersCrossedHandler,
  type FingersCrossedHandlerOptions,
} from './buffer/fingers-crossed-handler.ts';
export { MemoryHandler, type MemoryHandlerOptions } from './buffer/memory-handler.ts';
export { NetworkHandler, type NetworkHandlerOptions } from './delivery/network-handler.ts';
export {
  ElasticsearchHandler,
  type ElasticsearchHandlerOptions,
} from './elasticsearch/elasticsearch-handler.ts';
export { NTEventLogHandler, type NTEventLogHandlerOptions } from './eventlog/nt-event-log-handler.ts';
export { BaseRotatingHandler, type BaseRotatingHandlerOptions } from './file/base-rotating-handler.ts';
export { FileHandler, type FileHandlerOptions } from './file/file-handler.ts';
export { RotatingFileHandler, type RotatingFileHandlerOptions } from './file/rotating-file-handler.ts';
export {
  TimedRotatingFileHandler,
  type TimedRotatingFileHandlerOptions,
} from './file/timed-rotating-file-handler.ts';
export { WatchedFileHandler } from './file/watched-file-handler.ts';
export { checkResponse } from './http/http-answer.ts';
export { HTTPHandler, type HTTPHandlerOptions } from './http/http-handler.ts';
export { OTLPHandler, type OTLPHandlerOptions } from './otlp/otlp-handler.ts';
export { Queue, type QueueOptions } from './queue/queue.ts';
export { QueueHandler, type QueueHandlerOptions } from './queue/queue-handler.ts';
export type { QueueLike } from './queue/queue-kinds.ts';
export { QueueListener, type QueueListenerOptions } from './queue/queue-listener.ts';
export { SMTPHandler, type SMTPHandlerOptions } from './smtp/smtp-handler.ts';
export { DatagramHandler } from './socket/datagram-handler.ts';
export {
  DEFAULT_HTTP_LOGGING_PORT,
  DEFAULT_SOAP_LOGGING_PORT,
  DEFAULT_TCP_LOGGING_PORT,
  DEFAULT_UDP_LOGGING_PORT,
  SYSLOG_TCP_PORT,
  SYSLOG_UDP_PORT,
} from './socket/ports.ts';
export { type ReceiveOptions, type Receiver, receiveRecords } from './socket/receive-records.ts';
export { SocketHandler, type SocketHandlerOptions } from './socket/socket-handler.ts';
export { StreamHandler, type StreamHandlerOptions } from './stream/stream-handler.ts';
export type { SysLogHandlerOptions } from './syslog/options.ts';
export { SysLogHandler } from './syslog/syslog-handler.ts';
export type { BatchLimits } from './transport/custom-link.ts';
export {
  DeliveryError,
  type DeliveryErrorKind,
  type DeliveryErrorOptions,
} from './transport/delivery-error.ts';
export { type JoinOptions, joinLogging } from './workers/join-logging.ts';
export { shareLogging } from './workers/share-logging.ts';
