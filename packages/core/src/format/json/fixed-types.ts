// Elasticsearch gives a key the type of its first value, and refuses a later document in which it has another.
// So the `ecs` preset writes each of its own keys with one type.
import type { ByteWriter } from '../../text/byte-writer.ts';
import { JsonVisitor, toJson, writeJson } from '../../value/json.ts';
import { errorAsObject } from '../../value/json-shapes.ts';
import { isPlainObject } from '../../value/kinds.ts';
import { PLAIN } from '../../value/plain.ts';
import type { Walk } from '../../value/walk.ts';

const TEXT_KEYS = ['type', 'message', 'stack', 'stack_trace', 'code', 'id'];

/** The value if its JSON is text or a list of texts, and else that JSON. */
export function asKeyword(value: unknown): unknown {
  const json = toJson(value);
  return /^\[?"/.test(json) ? value : json;
}

/** Makes an object of the data that stands for an error, with text in ECS's keys. Changes it in place. */
export function withFixedTypes(shown: unknown): unknown {
  if (shown === null) return null;
  if (Array.isArray(shown)) return shown.map(withFixedTypes);
  if (!isPlainObject(shown)) return { type: typeof shown, message: String(shown) };
  for (const key of TEXT_KEYS) {
    if (shown[key] != null && typeof shown[key] !== 'string') shown[key] = asKeyword(shown[key]);
  }
  for (const key of ['cause', 'errors']) if (key in shown) shown[key] = withFixedTypes(shown[key]);
  // The message of a thrown list or Date says it all.
  if (shown.type === 'object' && !isPlainObject(shown.value)) shown.value = undefined;
  return shown;
}

/** Builds a value's data, with fixed types in every error that it holds. */
export const FIXED_TYPES: typeof PLAIN = /* @__PURE__ */ (() => ({
  ...PLAIN,
  error: (error: Error, walk: Walk) => withFixedTypes(errorAsObject(error, walk, FIXED_TYPES)),
}))();

/** Writes a value as JSON, with fixed types in every error that it holds. */
export function fixedTypesVisitor(out: ByteWriter): JsonVisitor {
  const visitor = new JsonVisitor(out);
  visitor.error = (error, walk) => writeJson(out, FIXED_TYPES.error(error, walk));
  return visitor;
}
