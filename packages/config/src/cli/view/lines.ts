/** The most characters of one line that are held. */
export const MAX_LINE_LENGTH = 4_194_304;
const CUT = '[Cut: too large]';

/**
 * The lines that each piece of text completes. A line past the limit is given at once, cut and marked, and its rest
 * is passed over. `readline` would hold such a line whole.
 */
export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let open = '';
  let isCut = false;
  try {
    for await (const piece of pieces) {
      const lines: string[] = [];
      for (const [i, part] of piece.split('\n').entries()) {
        if (i > 0) {
          if (!isCut) lines.push(trimmed(open));
          open = '';
          isCut = false;
        }
        if (isCut) continue;
        open += part;
        if (open.length <= MAX_LINE_LENGTH) continue;
        lines.push(open.slice(0, MAX_LINE_LENGTH) + CUT);
        open = '';
        isCut = true;
      }
      yield lines;
    }
  } catch (error) {
    if (open) yield [trimmed(open)];
    throw error;
  }
  if (open) yield [trimmed(open)];
}

/** Any line may start with a BOM, since files may have been joined by `cat`. */
function trimmed(line: string): string {
  return line.slice(line.startsWith('\ufeff') ? 1 : 0, line.endsWith('\r') ? -1 : undefined);
}
