// The headers of W3C Trace Context.

/** A place in a trace. The ids and flags are in lower-case hex. */
export interface Trace {
  traceId: string;
  spanId: string;
  flags: string;
  /** The `tracestate` that came with it, unchecked. */
  state?: unknown;
}

// A later version may add parts. A comma means that the header came twice, and then neither counts.
const TRACEPARENT =
  /^[ \t]*(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(?:[ \t]*|(-[^,]*))$/;

/** The trace of a `traceparent` header, unless that is malformed. */
export function parseTraceparent(header: unknown): Trace | undefined {
  const match = typeof header === 'string' && TRACEPARENT.exec(header);
  if (!match) return undefined;
  const [, version, traceId = '', spanId = '', flags = '', more] = match;
  if (version === '00') return more ? undefined : { traceId, spanId, flags };
  // Of a later version's flags, only `sampled` is known to keep its meaning.
  return { traceId, spanId, flags: `0${Number.parseInt(flags, 16) & 1}` };
}

/** The trace of these parts, if they make a valid header. */
export function toTrace(traceId: unknown, spanId: unknown, flags: unknown): Trace | undefined {
  const areText = [traceId, spanId, flags].every((part) => typeof part === 'string');
  return areText ? parseTraceparent(`00-${traceId}-${spanId}-${flags}`) : undefined;
}
