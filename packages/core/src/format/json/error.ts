import type { ByteWriter } from '../../text/byte-writer.ts';
import { toText } from '../../value/inspect.ts';
import { errorJson, quote, toJson } from '../../value/json.ts';
import { writeSimpleError } from '../../value/json-bytes.ts';
import { isError } from '../../value/kinds.ts';
import { thrownMarker, Walk } from '../../value/walk.ts';

function thrownJson(thrown: unknown, stackKey: string): string {
  if (!isError(thrown)) {
    const type = quote(typeof thrown);
    const value = typeof thrown === 'object' ? `,"value":${toJson(thrown)}` : '';
    return `{"type":${type},"message":${quote(toText(thrown))}${value}}`;
  }
  const walk = new Walk();
  walk.enter(thrown);
  try {
    return errorJson(thrown, walk, stackKey);
  } catch (error) {
    return quote(thrownMarker(error));
  }
}

/** Writes whatever was thrown as a JSON object. */
export function writeThrown(out: ByteWriter, thrown: unknown, stackKey: string): void {
  if (!isError(thrown) || !writeSimpleError(out, thrown, stackKey)) out.text(thrownJson(thrown, stackKey));
}

/** An error for a stack that came as text. Python names the error on the last line, JavaScript on the first. */
export function errorFromText(stack: string): Error {
  const lines = stack.split('\n');
  const titles = lines.map((line) => /^([\w$.]+)(?:: (.*))?$/.exec(line)).filter((title) => title !== null);
  const [, name = 'Error', message = ''] = (stack.startsWith('Traceback') ? titles.at(-1) : titles[0]) ?? [];
  return Object.assign(new Error(message), { name, stack });
}
