import { setField, summaryOfLive } from '@log/core/extend';
import { type Packed, type PackedFields, tagOf } from './packed.ts';

const MAX_VALUES = 200;
const MAX_TEXT_LENGTH = 10_000;

/**
 * The texts and numbers that an object holds, whether it shows them or not, nearest first. A redactor finds a
 * secret in what the object says of itself by the property that holds it. No getter is run.
 */
export function packHiddenProperties(root: object): Packed {
  const packed: PackedFields = {};
  const pending = new Map<object, PackedFields>([[root, packed]]);
  let room = MAX_VALUES;
  for (const [source, target] of pending) {
    for (const [key, value] of contentsOf(source)) {
      if (room-- === 0) return packed;
      if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
        setField(target, key, String(value).slice(0, MAX_TEXT_LENGTH));
      } else if (value instanceof URL) {
        setField(target, key, ['URL', value.href]);
      } else if (typeof value === 'object' && value !== null && !pending.has(value)) {
        pending.set(value, {});
        setField(target, key, pending.get(value));
      }
    }
  }
  return packed;
}

function* contentsOf(source: object): Iterable<[string, unknown]> {
  if (ArrayBuffer.isView(source) || summaryOfLive(source) !== undefined) return;
  if (/^(Map|Headers|URLSearchParams)$/.test(tagOf(source))) {
    for (const [key, value] of source as Map<unknown, unknown>)
      yield [typeof key === 'string' ? key : '', value];
    return;
  }
  for (const key of Object.getOwnPropertyNames(source))
    yield [key, Object.getOwnPropertyDescriptor(source, key)?.value];
}
