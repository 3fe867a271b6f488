import type { ByteWriter } from '../../text/byte-writer.ts';
import { toText } from '../../value/inspect.ts';
import { JsonVisitor, writeJson } from '../../value/json.ts';
import { errorAsObject } from '../../value/json-shapes.ts';
import { type Fields, isError } from '../../value/kinds.ts';
import type { PLAIN } from '../../value/plain.ts';
import { thrownMarker } from '../../value/read.ts';
import { Walk } from '../../value/walk.ts';

/** What stands for a thrown value that is no Error. */
function describeThrown(thrown: unknown): Fields {
  const type = typeof thrown;
  return { type, message: toText(thrown), value: type === 'object' ? thrown : undefined };
}

/** Writes whatever was thrown as a JSON object. */
export function writeThrown(out: ByteWriter, thrown: unknown): void {
  if (!isError(thrown)) {
    writeJson(out, describeThrown(thrown));
    return;
  }
  const start = out.length;
  const walk = new Walk();
  walk.enter(thrown);
  try {
    errorAsObject(thrown, walk, new JsonVisitor(out));
  } catch (error) {
    out.length = start;
    writeJson(out, thrownMarker(error));
  }
}

/** The data of what `writeThrown` writes, as `visitor` builds it. */
export function thrownAsData(thrown: unknown, visitor: typeof PLAIN, stackKey?: string): unknown {
  const walk = new Walk();
  if (!isError(thrown)) return walk.visit(describeThrown(thrown), visitor);
  walk.enter(thrown);
  try {
    return errorAsObject(thrown, walk, visitor, stackKey);
  } catch (error) {
    return { type: 'Error', message: thrownMarker(error) };
  }
}

/** An error for a stack that came as text. Python names the error on the last line, JavaScript on the first. */
export function errorFromText(stack: string): Error {
  const lines = stack.split('\n');
  const titles = lines.map((line) => /^([\w$.]+)(?:: (.*))?$/.exec(line)).filter((title) => title !== null);
  const [, name = 'Error', message = ''] = (stack.startsWith('Traceback') ? titles.at(-1) : titles[0]) ?? [];
  return Object.assign(new Error(message), { name, stack });
}
