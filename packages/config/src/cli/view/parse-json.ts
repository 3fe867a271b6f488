import type { Fields } from '@log/core';

const MAY_LOSE_DIGITS = /[:,[]-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][\d.eE+-]*/g;
// The time to make a bigint grows faster than its length.
const LONG_INTEGER = /^-?\d{16,1000}$/;
/** The key of an object that stands for a bigint while it is parsed. */
const DIGITS = '\0digits';

/** The object that a line holds, if it is JSON. An integer keeps every digit, as a bigint if need be. */
export function parseObject(line: string): Fields | undefined {
  // A parse that fails costs more than showing a record.
  if (!line.startsWith('{') || !line.trimEnd().endsWith('}')) return undefined;
  let object: Fields | undefined;
  try {
    object = JSON.parse(line);
    if (MAY_LOSE_DIGITS.test(line)) object = parseExactly(line);
  } catch {
    // It is no JSON, or it nests too deep for a reviver, and then the first parse stands.
  }
  return object;
}

/** Node 20 does not give a reviver the source of a number. */
function parseExactly(json: string): Fields {
  const marked = json.replace(STRING_OR_NUMBER, (token) =>
    LONG_INTEGER.test(token) && !Number.isSafeInteger(Number(token))
      ? JSON.stringify({ [DIGITS]: token })
      : token,
  );
  return JSON.parse(marked, (_, value) => (value?.[DIGITS] ? BigInt(value[DIGITS]) : value));
}
