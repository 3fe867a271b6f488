// The bounds are those of W3C Trace Context.
const MAX_ENTRIES = 32;
const MAX_LENGTH = 512;
const LONG_ENTRY = 128;
const ENTRY = /^[a-z\d][a-z\d_*/@-]{0,255}=[\x20-\x2b\x2d-\x3c\x3e-\x7e]{1,256}$/;

/** A `tracestate` header's valid entries. If they are too long, long entries go first, and then the last ones. */
export function boundedTracestate(header: unknown): string {
  if (typeof header !== 'string') return '';
  const entries = header
    .split(',')
    .map((entry) => entry.trim())
    .filter((entry) => ENTRY.test(entry))
    .slice(0, MAX_ENTRIES);
  // The index is -1, and so the last entry, when none is long.
  while (entries.join().length > MAX_LENGTH)
    entries.splice(
      entries.findLastIndex((entry) => entry.length > LONG_ENTRY),
      1,
    );
  return entries.join();
}
