import { toLevel, wantsColor } from '@log/core/extend';
import { messageOf, printable } from '../../base/error.ts';
import type { Conditions } from '../../base/where.ts';
import { linesOf, MAX_LINE_LENGTH } from './lines.ts';
import { LineRenderer } from './render.ts';
import { textOf } from './text.ts';

const NO_RECORDS =
  'none of its lines is a record. Likely causes: a prefix on each line (use docker compose logs --no-log-prefix), ' +
  'gzip on stdin or without .gz in the name (use zcat), UTF-16 without a BOM, or a format other than our JSON';

/** Prints the JSON lines of files, or of stdin, for a person. Returns the exit code. */
export async function view(
  files: string[],
  { level, where }: { level: string | undefined; where: Conditions | undefined },
): Promise<number> {
  let levelno: number | undefined;
  try {
    if (level !== undefined) levelno = toLevel(/^\d+$/.test(level) ? Number(level) : level);
  } catch (error) {
    complain(`error: --level: ${messageOf(error)}`);
    return 2;
  }
  const color = wantsColor({ writesToTerminal: () => process.stdout.isTTY });
  const renderer = new LineRenderer({ levelno, where, color });
  let code = 0;
  for (const file of files.length > 0 ? files : ['-']) {
    const name = file === '-' ? 'stdin' : file;
    const recordsBefore = renderer.records;
    let hasText = false;
    try {
      for await (const lines of linesOf(textOf(file))) {
        hasText ||= lines.some(Boolean);
        // The flags cannot be tried on a line that is cut, and it may be the one that is looked for.
        if (renderer.isSelective && lines.some((line) => line.length > MAX_LINE_LENGTH))
          complain(`warning: ${name}: a line of over ${MAX_LINE_LENGTH} characters is left out`);
        const failure = await print(lines.map((line) => renderer.render(line)).join(''));
        if (!failure) continue;
        if (failure.code === 'EPIPE') return code;
        complain(`error: stdout: ${failure.message}`);
        return 1;
      }
      // Silence would read as "nothing matched".
      if (renderer.isSelective && hasText && renderer.records === recordsBefore)
        complain(`warning: ${name}: ${NO_RECORDS}`);
    } catch (error) {
      complain(`error: ${name}: ${messageOf(error)}`);
      code = 1;
    }
  }
  return code;
}

/** Resolves once the text is written, so that a slow reader holds the input back. */
function print(text: string): Promise<NodeJS.ErrnoException | null | undefined> | undefined {
  return text ? new Promise((resolve) => process.stdout.write(text, resolve)) : undefined;
}

function complain(text: string): void {
  console.error(printable(text));
}
