/** Where a receiver for SocketHandler listens by custom. */
export const DEFAULT_TCP_LOGGING_PORT = 9020;
/** Where a receiver for DatagramHandler listens by custom. */
export const DEFAULT_UDP_LOGGING_PORT = 9021;
/** Where a receiver for HTTPHandler listens by custom. */
export const DEFAULT_HTTP_LOGGING_PORT = 9022;
/** Python has this constant, though no handler for it. */
export const DEFAULT_SOAP_LOGGING_PORT = 9023;
/** Syslog's port over UDP. */
export const SYSLOG_UDP_PORT = 514;
/** Syslog's port over TCP. */
export const SYSLOG_TCP_PORT = 514;
