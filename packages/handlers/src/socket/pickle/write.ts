import { ByteWriter } from '@log/core/extend';
import { encodeText } from './text.ts';

/** A number that Python must read as a float even when it is whole. */
export class Float {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** Pickles plain data without cycles, in protocol 1 as CPython's SocketHandler does. It names no class. */
export function writePickle(data: unknown): Buffer {
  const out = new ByteWriter();
  writeValue(out, data);
  out.text('.');
  return Buffer.from(out.bytes.buffer, 0, out.length);
}

function writeValue(out: ByteWriter, value: unknown): void {
  if (value === null || value === undefined) out.text('N');
  else if (typeof value === 'string') writeString(out, value);
  else if (typeof value === 'boolean') out.text(value ? 'I01\n' : 'I00\n');
  else if (typeof value === 'bigint') out.text(`L${value}L\n`);
  else if (typeof value === 'number') writeNumber(out, value);
  else if (value instanceof Float) writeFloat(out, value.value);
  else if (Array.isArray(value)) {
    out.text('(');
    for (const item of value) writeValue(out, item);
    out.text('l');
  } else {
    out.text('}(');
    for (const [key, item] of Object.entries(value)) {
      writeString(out, key);
      writeValue(out, item);
    }
    out.text('u');
  }
}

function writeNumber(out: ByteWriter, value: number): void {
  if (Object.is(value, value | 0)) writeInt32(out, 'J', value);
  else if (Number.isSafeInteger(value) && value !== 0) out.text(`L${value}L\n`);
  else writeFloat(out, value);
}

function writeString(out: ByteWriter, text: string): void {
  const bytes = encodeText(text);
  writeInt32(out, 'X', bytes.length);
  out.append(bytes);
}

function writeInt32(out: ByteWriter, opcode: string, value: number): void {
  out.text(opcode);
  out.reserve(4);
  out.view.setInt32(out.length, value, true);
  out.length += 4;
}

function writeFloat(out: ByteWriter, value: number): void {
  out.text('G');
  out.reserve(8);
  out.view.setFloat64(out.length, value);
  out.length += 8;
}
