import type { ByteWriter } from '../../text/byte-writer.ts';
import { toText } from '../../value/inspect.ts';
import { JsonVisitor, writeJson } from '../../value/json.ts';
import { errorAsObject } from '../../value/json-shapes.ts';
import { isError } from '../../value/kinds.ts';
import { thrownMarker } from '../../value/read.ts';
import { Walk } from '../../value/walk.ts';

/** Writes whatever was thrown as a JSON object. */
export function writeThrown(out: ByteWriter, thrown: unknown, stackKey: string): void {
  if (!isError(thrown)) {
    const type = typeof thrown;
    writeJson(out, { type, message: toText(thrown), value: type === 'object' ? thrown : undefined });
    return;
  }
  const start = out.length;
  const walk = new Walk();
  walk.enter(thrown);
  try {
    errorAsObject(thrown, walk, new JsonVisitor(out), stackKey);
  } catch (error) {
    out.length = start;
    writeJson(out, thrownMarker(error));
  }
}

/** An error for a stack that came as text. Python names the error on the last line, JavaScript on the first. */
export function errorFromText(stack: string): Error {
  const lines = stack.split('\n');
  const titles = lines.map((line) => /^([\w$.]+)(?:: (.*))?$/.exec(line)).filter((title) => title !== null);
  const [, name = 'Error', message = ''] = (stack.startsWith('Traceback') ? titles.at(-1) : titles[0]) ?? [];
  return Object.assign(new Error(message), { name, stack });
}
