import { codeOf } from './errors.ts';
import { fs } from './fs.ts';

/** The names in a folder. One that is gone, or that a file has replaced, has none. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}
