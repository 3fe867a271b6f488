import { hexOf } from '../text/scalars.ts';
import { type Fields, INSPECT, isError, isMapLike, isObject, isPlainObject, tagOf } from './kinds.ts';
import { resolve } from './lazy.ts';
import { MAX_BINARY_BYTES, PREVIEW_BYTES } from './limits.ts';
import {
  isAxiosSettings,
  mayBeLive,
  nameInBrackets,
  summaryOfLive,
  withoutRequestSettings,
} from './live-objects.ts';
import { read } from './read.ts';
import type { Visitor, Walk } from './walk.ts';

/** How an object is shown. Every visitor goes by this, so the redactor sees what the outputs show. */
export type View =
  | { kind: 'error'; value: Error }
  | { kind: 'date'; value: Date }
  /** A short Buffer, or another short typed array. */
  | { kind: 'bytes'; value: Uint8Array; isBuffer: boolean }
  | { kind: 'list'; value: unknown[] }
  | { kind: 'set'; value: Set<unknown> }
  | { kind: 'map'; value: Map<unknown, unknown> }
  /** `binary` is the long data of which these properties are a summary. */
  | { kind: 'properties'; value: object; className?: string | undefined; binary?: Uint8Array | undefined }
  | { kind: 'scalar'; value: unknown }
  /** Shown as it is in text, and as a string in JSON. */
  | { kind: 'text'; value: string };

type Inspector = Pick<Visitor<unknown>, 'inspect'>;

type Described = { toJSON?: unknown; [INSPECT]?: unknown };

/** A list that says nothing of its own about how it reads, and so needs no view. */
export function isPlainList(value: unknown[]): boolean {
  return (value as Described).toJSON === undefined && (value as Described)[INSPECT] === undefined;
}

/** The same for an object literal or an ordinary instance. axios's settings, which have `validateStatus`, need one. */
export function isPlainData(value: object): boolean {
  const { toJSON, [INSPECT]: custom } = value as Described;
  if (toJSON !== undefined || custom !== undefined || 'validateStatus' in value) return false;
  if (value.toString !== Object.prototype.toString) return false;
  return Object.getPrototypeOf(value) === Object.prototype || isOrdinaryInstance(value);
}

/** The name that such an object shows before its properties. */
export function classNameOf(value: object): string | undefined {
  return Object.getPrototypeOf(value) === Object.prototype ? undefined : value.constructor?.name;
}

/** Binary data as it is, or past the limit as its length and its first bytes. */
function viewOfBytes(source: object, value: Uint8Array, isBuffer: boolean): View {
  const { buffer, byteOffset, byteLength } = value;
  if (byteLength <= MAX_BINARY_BYTES) return { kind: 'bytes', value, isBuffer };
  const type = isBuffer ? 'Buffer' : tagOf(source);
  const binary = new Uint8Array(buffer, byteOffset, byteLength);
  const preview = Array.from(binary.subarray(0, PREVIEW_BYTES), hexOf).join(' ');
  return { kind: 'properties', value: { type, byteLength, preview }, binary };
}

/** The web's classes keep their state behind enumerable getters. Those that lead far away are left out. */
function webProperties(value: object): Fields | undefined {
  let found: Fields | undefined;
  for (const key in 'nodeType' in value ? {} : value) {
    const item = read(value, key);
    const isNear = !isObject(item) || isPlainObject(item) || isError(item) || tagOf(item) === 'AbortSignal';
    // Node's events show their constants, such as AT_TARGET, and `on…` are listeners.
    if (isNear && typeof item !== 'function' && !/^([A-Z_]+|on[a-z]+)$/.test(key))
      found = { ...found, [key]: item };
  }
  return tagOf(value) === 'AbortSignal' ? { ...found, reason: read(value, 'reason') } : found;
}

function viewOfAnswer(answer: unknown, source: object, walk: Walk, visitor: Inspector): View {
  if (!isObject(answer)) return { kind: 'scalar', value: answer };
  return viewOf(answer, walk, visitor, answer === source ? 'nothing' : 'custom');
}

function viewOfCustom(
  value: object,
  custom: (...args: unknown[]) => unknown,
  walk: Walk,
  visitor: Inspector,
): View {
  const options = { depth: 8, breakLength: Infinity, colors: false, stylize: String };
  const answer = custom.call(value, options.depth, options, (inner: unknown) => visitor.inspect(inner, walk));
  if (typeof answer === 'string') return { kind: 'text', value: answer };
  return isObject(answer) ? viewOf(answer, walk, visitor, 'nothing') : { kind: 'scalar', value: answer };
}

function viewOfBuiltIn(value: object, tag: string): View | undefined {
  if (tag === 'RegExp') return { kind: 'text', value: String(value) };
  if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return { kind: 'scalar', value: value.valueOf() };
  if (tag === 'Set') return { kind: 'set', value: value as Set<unknown> };
  if (isMapLike(value)) return { kind: 'map', value };
  if (tag.endsWith('ArrayBuffer') || tag === 'DataView') {
    const { buffer = value, byteOffset, byteLength } = value as DataView;
    return viewOfBytes(value, new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength), false);
  }
  if (tag === 'Object' || Object.keys(value).length > 0) return undefined;
  const properties = (value as Partial<Intl.Collator>).resolvedOptions?.() ?? webProperties(value);
  return properties && { kind: 'properties', value: properties, className: tag };
}

/** An instance of the program's own class, as most are. This spares it the search for a special kind. */
function isOrdinaryInstance(value: object): boolean {
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    !(value instanceof Error) &&
    !mayBeLive(value)
  );
}

/** `asks` says which of the object's own methods count: what one of them has returned is not asked again. */
export function viewOf(
  value: object,
  walk: Walk,
  visitor: Inspector,
  asks: 'all' | 'custom' | 'nothing' = 'all',
): View {
  if (value instanceof Date) return { kind: 'date', value };
  const { toJSON, [INSPECT]: custom } = value as { toJSON?: unknown; [INSPECT]?: unknown };
  const hasToJson = asks === 'all' && typeof toJSON === 'function';
  const hasCustom = asks !== 'nothing' && typeof custom === 'function';
  if (isAxiosSettings(value)) return { kind: 'properties', value: withoutRequestSettings(value) as object };
  if (!hasToJson && !hasCustom) {
    if (Array.isArray(value)) return { kind: 'list', value };
    if (Object.getPrototypeOf(value) === Object.prototype || isOrdinaryInstance(value))
      return { kind: 'properties', value, className: classNameOf(value) };
  }
  if (isError(value)) return { kind: 'error', value };
  if (ArrayBuffer.isView(value) && 'length' in value)
    return viewOfBytes(value, value as Uint8Array, hasToJson);
  const tag = tagOf(value);
  if (tag === 'Date') return { kind: 'date', value: value as Date };
  // An emitter in an error is a client or a connection, as in the errors of pg's pool.
  const isClient = typeof (value as Fields).emit === 'function' && walk.isInsideError();
  const summary = summaryOfLive(value) ?? (isClient ? nameInBrackets(value) : undefined);
  if (summary)
    return isObject(summary) ? { kind: 'properties', value: summary } : { kind: 'text', value: summary };
  if (hasToJson) return viewOfAnswer(resolve(toJSON.call(value)), value, walk, visitor);
  const builtIn = viewOfBuiltIn(value, tag);
  if (builtIn) return builtIn;
  if (hasCustom) return viewOfCustom(value, custom as () => unknown, walk, visitor);
  if (Array.isArray(value)) return { kind: 'list', value };
  // A promise, a weak collection or an iterator cannot be read without changing it.
  if (tag !== 'Object' && Object.keys(value).length === 0)
    return { kind: 'text', value: nameInBrackets(value) };
  return { kind: 'properties', value, className: value.constructor?.name };
}
