// Values as JSON, written straight into a ByteWriter.
import * as Ascii from '../text/ascii.ts';
import { ByteWriter } from '../text/byte-writer.ts';
import { Chunk } from '../text/chunk.ts';
import { dateText, inspect, scalarText } from './inspect.ts';
import { KeyCache } from './json-key-cache.ts';
import { writeDate, writeNumber } from './json-numbers.ts';
import { bytesAsJson, errorAsObject } from './json-shapes.ts';
import { escapeJson, writeString } from './json-string.ts';
import { type Container, type Visitor, Walk } from './walk.ts';

const TRUE = /* @__PURE__ */ Chunk.of('true');
const FALSE = /* @__PURE__ */ Chunk.of('false');
const NULL = /* @__PURE__ */ Chunk.of('null');

const keys = /* @__PURE__ */ new KeyCache();

function writeScalar(out: ByteWriter, value: unknown): void {
  if (typeof value === 'string') writeString(out, value);
  else if (typeof value === 'number') writeNumber(out, value);
  else if (typeof value === 'boolean') out.chunk(value ? TRUE : FALSE);
  else if (value == null) out.chunk(NULL);
  else if (typeof value === 'bigint') out.text(`${value}`);
  else writeString(out, scalarText(value));
}

/** A container so far is the byte that goes before its next member: its opening bracket, and then a comma. */
export class JsonVisitor implements Visitor<void, number> {
  readonly _ignoresClassNames = true;
  readonly #out: ByteWriter;

  constructor(out: ByteWriter) {
    this.#out = out;
  }

  /** Most members are primitives, which need no walk. */
  #write(value: unknown, walk: Walk): void {
    if (typeof value === 'object') walk.visit(value, this);
    else writeScalar(this.#out, value);
  }

  scalar(value: unknown): void {
    writeScalar(this.#out, value);
  }

  marker(text: string): void {
    writeString(this.#out, text);
  }

  text(text: string): void {
    writeString(this.#out, text);
  }

  date(date: Date): void {
    if (!writeDate(this.#out, date)) writeString(this.#out, dateText(date));
  }

  bytes(bytes: Uint8Array, isBuffer: boolean, walk: Walk): void {
    bytesAsJson(bytes, isBuffer, walk, this);
  }

  error(error: Error, walk: Walk): void {
    errorAsObject(error, walk, this);
  }

  open(kind: Container): number {
    return kind === 'list' || kind === 'set' ? Ascii.OPEN_BRACKET : Ascii.OPEN_BRACE;
  }

  item(before: number, value: unknown, walk: Walk): number {
    this.#out.byte(before);
    this.#write(value, walk);
    return Ascii.COMMA;
  }

  entry(before: number, key: string, value: unknown, walk: Walk): number {
    if (value === undefined) return before;
    keys.write(this.#out, before, key);
    this.#write(value, walk);
    return Ascii.COMMA;
  }

  close(before: number, kind: Container): void {
    if (before !== Ascii.COMMA) this.#out.byte(before);
    this.#out.byte(kind === 'list' || kind === 'set' ? Ascii.CLOSE_BRACKET : Ascii.CLOSE_BRACE);
  }

  inspect(value: unknown, walk: Walk): string {
    return inspect(value, walk);
  }

  position(): number {
    return this.#out.length;
  }

  rewind(position: number): void {
    this.#out.length = position;
  }
}

/** Writes any value as JSON. */
export function writeJson(out: ByteWriter, value: unknown): void {
  if (typeof value === 'object') new Walk().visit(value, new JsonVisitor(out));
  else writeScalar(out, value);
}

let spare: ByteWriter | undefined;

/** What `write` writes, as a string. */
export function writtenText(write: (out: ByteWriter) => void): string {
  // A value's getter may log in turn, so the writer is taken while it is in use.
  const out = spare ?? new ByteWriter();
  spare = undefined;
  write(out);
  const text = out.toString();
  out.reset(0);
  spare = out;
  return text;
}

/** Any value as valid JSON on one line. Never throws. */
export function toJson(value: unknown): string {
  return typeof value === 'string' ? `"${escapeJson(value)}"` : writtenText((out) => writeJson(out, value));
}
