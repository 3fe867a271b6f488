import { TextEncoder } from '#platform';
import { percentDecoded } from './decoded.ts';
import type { Finder } from './rule.ts';

const MIN_KEY_BYTES = 16;
/** 48 bits: two customers are likely to share a pseudonym only among many millions. */
const HEX_DIGITS = 12;

/** One spelling for each address or number, so that all of its spellings get one pseudonym. */
function normalize(kind: string, found: string): string {
  if (kind !== 'email') return found.replace(/\(0\)|\W/g, '').toUpperCase();
  return percentDecoded(found).toLowerCase();
}

/** Makes finders put a keyed hash in the place of what they find. Throws on a key that is too weak. */
export function pseudonyms(key: string | Uint8Array): (kind: string, find: Finder) => Finder {
  const bytes = typeof key === 'string' ? new TextEncoder().encode(key) : key;
  if (!ArrayBuffer.isView(bytes) || bytes.byteLength < MIN_KEY_BYTES)
    throw new TypeError(`RedactFilter: pseudonymKey needs at least ${MIN_KEY_BYTES} bytes`);
  const crypto = globalThis.process?.getBuiltinModule?.('node:crypto');
  if (!crypto) throw new TypeError("RedactFilter: pseudonymKey needs Node's crypto module");
  const secret = crypto.createSecretKey(bytes);
  return (kind, find) => (text, spans, rules, depth) => {
    const before = spans.length;
    find(text, spans, rules, depth);
    for (const span of spans.slice(before)) {
      const hmac = crypto.createHmac('sha256', secret).update(normalize(kind, text.slice(span[0], span[1])));
      span[2] = `[${kind}:${hmac.digest('hex').slice(0, HEX_DIGITS)}]`;
    }
  };
}
