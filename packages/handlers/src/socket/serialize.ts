import type { Fields } from '@log/core';
import { isAttribute, toJson } from '@log/core/extend';
import { cutToBytes } from './cut.ts';
import { frame } from './frames.ts';
import { Float, writePickle } from './pickle/write.ts';
import { dictJson } from './record-dict.ts';

/** How a record's dict is written inside its frame. */
export type Serializer = 'pickle' | 'json';

/** A dict as one frame of at most `maxBytes`. Long values are cut first, and fields go only if that is not enough. */
export function serialize(dict: Fields, serializer: Serializer, maxBytes: number): Buffer {
  const whole = write(dict, serializer);
  if (whole.length <= maxBytes) return whole;
  const entries = Object.entries(dict);
  const attributes = entries.filter(([key]) => isAttribute(key));
  const note = ['truncated', `${entries.length - attributes.length} fields`] as [string, unknown];
  let packet = whole;
  for (const kept of [entries, [...attributes, note]]) {
    for (
      let valueBytes = Math.floor(0.95 * maxBytes);
      valueBytes >= 64;
      valueBytes = Math.floor(valueBytes / 2)
    ) {
      packet = write(
        Object.fromEntries(kept.map(([key, value]) => [key, cut(value, valueBytes)])),
        serializer,
      );
      if (packet.length <= maxBytes) return packet;
    }
  }
  return packet;
}

function cut(value: unknown, maxBytes: number): unknown {
  const text = typeof value === 'string' ? value : toJson(value);
  const shorter = cutToBytes(text, maxBytes);
  return shorter === text ? value : shorter;
}

function write(dict: Fields, serializer: Serializer): Buffer {
  if (serializer === 'json') return frame(Buffer.from(dictJson(dict)));
  const float = (key: string) => new Float(Number(dict[key]));
  return frame(
    writePickle({
      ...dict,
      created: float('created'),
      msecs: float('msecs'),
      relativeCreated: float('relativeCreated'),
    }),
  );
}
