// Writes a call as pino's line.
import type { Fields } from '@log/core';
import { ByteWriter, maskJson, writeKey } from '@log/core/extend';
import { serializeField } from '../pino-like/serialize.ts';
import type { BoundFields } from './bindings.ts';
import { contextFields } from './context.ts';
import { Destination, WRITE_BYTES } from './destination.ts';
import { CLOSE_BRACE, COMMA, OPEN_BRACE, writeEntry } from './json.ts';
import { NEEDS_METADATA, type Stream } from './multistream.ts';
import type { Settings } from './settings.ts';
import { epochTime } from './time.ts';

const USUAL_LINE_BYTES = 1024;
const SPACE = 0x20;
const CARRIAGE_RETURN = 0x0d;
const LINE_FEED = 0x0a;

/** Taken while a line is built, because a serializer or a `toJSON` may log in turn. */
let spareWriter: ByteWriter | undefined;
let stdout: Destination | undefined;
/** The default time, which is the same for all lines in one millisecond. */
let clock: { ms: number; text: string; bytes: Uint8Array } | undefined;

/** Returns the text that it wrote. */
function writeTime(out: ByteWriter, { time }: Settings): string {
  if (time !== epochTime) {
    const text = time();
    out.text(text);
    return text;
  }
  const ms = Date.now();
  if (clock?.ms !== ms) {
    const text = `,"time":${ms}`;
    clock = { ms, text, bytes: Buffer.from(text) };
  }
  out.append(clock.bytes);
  return clock.text;
}

/** This and the next return whether a field may hold a secret. */
function writeFields(out: ByteWriter, settings: Settings, fields: Fields): boolean {
  let isSuspect = false;
  const { fieldSerializers, redactor, stringify } = settings;
  for (const key in fields) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the check inside for-in
    if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
    const value = serializeField(fields, key, fieldSerializers[key]);
    if (value === undefined || typeof value === 'function') continue;
    if (writeEntry(out, key, redactor ? redactor.field(key, value) : value, stringify, fields))
      isSuspect = true;
  }
  return isSuspect;
}

function writeNestedFields(out: ByteWriter, settings: Settings, fields: Fields, key: string): boolean {
  const start = out.length;
  writeKey(out, COMMA, key);
  const inside = out.length;
  const isSuspect = writeFields(out, settings, fields);
  if (out.length === inside) {
    out.length = start;
  } else {
    out.bytes[inside] = OPEN_BRACE;
    out.byte(CLOSE_BRACE);
  }
  return isSuspect;
}

/** The message after the serializer and the redaction for its key. */
export function finishMessage({ serializers, messageKey, redactor }: Settings, msg: unknown): unknown {
  const serializer = serializers[messageKey];
  const value = serializer ? serializeField({ msg }, 'msg', serializer) : msg;
  return redactor && value !== undefined ? redactor.field(messageKey, value) : value;
}

/** Where a logger's lines go: its destination, or stdout. */
export function streamOf(settings: Settings): Stream {
  if (settings.stream) return settings.stream;
  stdout ??= new Destination({ dest: 1 });
  return stdout;
}

/** Writes one line. `logger` is for a stream that asks which logger was called. */
export function writeLine(
  logger: object,
  settings: Settings,
  bound: BoundFields,
  level: number,
  given: Fields | undefined,
  msg: unknown,
): void {
  const { formatters, nestedKey, hooks } = settings;
  const fields = formatters.log ? (formatters.log(given ?? {}) as Fields) : given;
  const out = spareWriter ?? new ByteWriter();
  spareWriter = undefined;
  out.append(settings.heads[level] as Uint8Array);
  const time = writeTime(out, settings);
  let isSuspect = bound.write(out);
  const context = contextFields(settings, bound, level, fields);
  if (context && writeFields(out, settings, context)) isSuspect = true;
  if (
    fields &&
    (nestedKey ? writeNestedFields(out, settings, fields, nestedKey) : writeFields(out, settings, fields))
  )
    isSuspect = true;
  if (
    msg !== undefined &&
    writeEntry(out, settings.messageKey, finishMessage(settings, msg), settings.stringify)
  )
    isSuspect = true;
  out.byte(CLOSE_BRACE);
  if (settings.isCrlf) out.byte(CARRIAGE_RETURN);
  out.byte(LINE_FEED);
  // `formatters.level` may have given no key for the first comma to follow.
  if (out.bytes[1] === COMMA) out.bytes[1] = SPACE;

  const stream = streamOf(settings);
  const masked = isSuspect ? maskJson(out.toString()) : undefined;
  // A program may have replaced a destination's `write`, as a test's spy does.
  if (stream.write === Destination.prototype.write && !hooks.streamWrite && masked === undefined) {
    (stream as Destination)[WRITE_BYTES](out.slice(0, out.length));
  } else {
    if (stream[NEEDS_METADATA] === true) {
      stream.lastLevel = level;
      stream.lastObj = given ?? {};
      stream.lastMsg = msg;
      stream.lastTime = time.slice(time.indexOf(':') + 1);
      stream.lastLogger = logger;
    }
    const line = masked ?? out.toString();
    stream.write(hooks.streamWrite ? hooks.streamWrite(line) : line);
  }
  out.reset(USUAL_LINE_BYTES);
  spareWriter = out;
}
