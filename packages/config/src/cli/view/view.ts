import type { Conditions } from '../../base/where.ts';

/** Prints the JSON lines of files, or of stdin, for a person. Returns the exit code. */
export async function view(
  _files: string[],
  _options: { level: string | undefined; where: Conditions | undefined },
): Promise<number> {
  throw new Error('view is not built yet');
}
