import { MAX_DEPTH, MAX_RECORD_BYTES, MAX_VALUES } from '../limits.ts';

/** Stands where a pickle names a class or function, or asks for an instance. */
export class Placeholder {
  readonly name: string;

  constructor(name: string) {
    this.name = name.slice(0, 200);
  }
}

/** What stands for the result of a call that a pickle asks for. Nothing is called. */
export function standIn(callable: unknown, args: unknown): unknown {
  if (!(callable instanceof Placeholder)) throw new Error('a pickle calls something that is no class');
  const first: unknown = Array.isArray(args) ? args[0] : undefined;
  // The old protocols have no opcodes for bytes, sets or instances, and spell them as calls.
  switch (callable.name.replace(/^__builtin__\./, 'builtins.')) {
    case '_codecs.encode':
      return typeof first === 'string' ? new Latin1Bytes(first) : callable;
    case 'builtins.bytes':
      return first === undefined ? Buffer.alloc(0) : callable;
    case 'builtins.set':
    case 'builtins.frozenset':
      return Array.isArray(first) ? first : callable;
    case 'collections.OrderedDict':
    case 'collections.defaultdict':
      return new Map();
    case 'copy_reg._reconstructor':
    case 'copyreg._reconstructor':
      return first instanceof Placeholder ? first : callable;
    default:
      return callable;
  }
}

/** Bytes that are copied only once they have been counted against the limit. */
class Latin1Bytes {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Copies what the reader built into plain data. Shared references count each time, so none can blow up. */
export function toPlainData(root: unknown): unknown {
  const ancestors = new Set<unknown>();
  let values = 0;
  let bytes = 0;

  function count<T>(value: T, length: number): T {
    bytes += length;
    if (bytes > MAX_RECORD_BYTES) throw new RangeError(`a pickle expands past ${MAX_RECORD_BYTES} bytes`);
    return value;
  }

  function copy(value: unknown): unknown {
    if (++values > MAX_VALUES) throw new RangeError(`a pickle has more than ${MAX_VALUES} values`);
    if (typeof value === 'string' || Buffer.isBuffer(value)) return count(value, value.length);
    if (typeof value === 'bigint') return count(value, value.toString(16).length / 2);
    if (value instanceof Latin1Bytes) return Buffer.from(count(value.text, value.text.length), 'latin1');
    if (value instanceof Placeholder) return count(`<${value.name}>`, value.name.length);
    if (typeof value !== 'object' || value === null) return value;
    if (ancestors.has(value)) return '[Circular]';
    if (ancestors.size >= MAX_DEPTH) throw new RangeError(`a pickle nests more than ${MAX_DEPTH} deep`);
    ancestors.add(value);
    const result = Array.isArray(value)
      ? value.map(copy)
      : Object.fromEntries(
          Array.from(value as Map<unknown, unknown>, ([k, v]) => [keyText(copy(k)), copy(v)]),
        );
    ancestors.delete(value);
    return result;
  }

  return copy(root);
}

function keyText(key: unknown): string {
  if (Array.isArray(key)) return `(${key.map(keyText).join(', ')})`;
  return typeof key === 'object' && key !== null && !Buffer.isBuffer(key) ? '<dict>' : String(key);
}
