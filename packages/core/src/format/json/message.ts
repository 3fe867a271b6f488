import { templateOf } from '../../record/message.ts';
import type { Template } from '../../record/printf.ts';
import type { LogRecord } from '../../record/record.ts';
import { mayInterpolate } from '../../record/record-fields.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { Chunk } from '../../text/chunk.ts';
import { escapeJson } from '../../value/json.ts';
import { writeJson } from '../../value/json-bytes.ts';
import { writeInside } from '../../value/json-string.ts';

/** A bare `%s` or `%d`, and the text before it. */
interface Piece {
  readonly before: string;
  readonly bytes: Chunk;
  readonly takesText: boolean;
}

/** A message's template with its text as JSON bytes, the quotes included. */
interface Pieces {
  readonly pieces: readonly Piece[];
  readonly tail: string;
  readonly tailBytes: Chunk;
}

/** Making the bytes pays only for a message that comes again and again. */
export const USES_BEFORE_KEEPING = 8;

const kept = /* @__PURE__ */ new WeakMap<Template, Pieces | null>();
const last: { template?: Template; pieces?: Pieces | null | undefined } = {};
let misses = 0;

function piecesOf({ placeholders, tail }: Template, msg: string): Pieces | null {
  // Half of a surrogate pair might meet its other half in an argument.
  if (/[\ud800-\udfff]/u.test(msg)) return null;
  if (!placeholders.every(({ bare, key, type }) => bare && key === undefined && 'sd'.includes(type)))
    return null;
  const pieces = placeholders.map(({ before, type }, i) => ({
    before,
    bytes: Chunk.of((i === 0 ? '"' : '') + escapeJson(before)),
    takesText: type === 's',
  }));
  return { pieces, tail, tailBytes: Chunk.of(`${escapeJson(tail)}"`) };
}

const endsInHalfAPair = (text: string): boolean =>
  text !== '' && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;

/**
 * Writes the usual kind of message as a JSON string, piece by piece: a frequent one, with strings in bare `%s` and
 * integers in bare `%s` or `%d`. That saves reading its text again. Returns the message, as `getMessage` would,
 * or nothing, having written nothing, if it is of another kind.
 */
export function writeSimpleMessage(out: ByteWriter, record: LogRecord): string | undefined {
  const { msg, args } = record;
  if (typeof msg !== 'string' || !Array.isArray(args) || args.length === 0) return undefined;
  const template = templateOf(msg);
  if (template === undefined) return undefined;
  if (template !== last.template) {
    if (!kept.has(template) && ++misses % USES_BEFORE_KEEPING === 0)
      kept.set(template, piecesOf(template, msg));
    if (!kept.has(template)) return undefined;
    last.template = template;
    last.pieces = kept.get(template);
  }
  const known = last.pieces;
  if (known?.pieces.length !== args.length || !mayInterpolate(record)) return undefined;
  const start = out.length;
  let message = '';
  for (let i = 0; i < args.length; i++) {
    const { before, bytes, takesText } = known.pieces[i] as Piece;
    const value = args[i];
    out.chunk(bytes);
    if (typeof value === 'string' && takesText && !endsInHalfAPair(value)) {
      writeInside(out, value);
    } else if (Number.isSafeInteger(value)) {
      writeJson(out, value);
    } else {
      out.length = start;
      return undefined;
    }
    message += before + value;
  }
  out.chunk(known.tailBytes);
  return message + known.tail;
}
