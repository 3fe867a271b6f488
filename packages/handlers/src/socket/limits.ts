/** The largest frame that a receiver accepts, and the most text that one may expand to. */
export const MAX_RECORD_BYTES = 16 * 1024 * 1024;
/** The most values in a received record. An empty list is one byte on the wire and far more in memory. */
export const MAX_VALUES = 1_000_000;
/** The deepest nesting in a received record. */
export const MAX_DEPTH = 200;
/** The longest integer, as in CPython: reading digits takes more than linear time. */
export const MAX_DIGITS = 4300;
