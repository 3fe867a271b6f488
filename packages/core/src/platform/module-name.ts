import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dottedPath } from './dotted-path.ts';
import { fs } from './fs.ts';

function packageNameIn(folder: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, '')).name;
  } catch {
    return undefined;
  }
}

/** The name of the package that holds a module, then the module's dotted path in it. */
export function moduleName(place: string): string {
  if (/^(?!file:)[a-z]{2,}:/.test(place)) return dottedPath(new URL(place).pathname);
  const file = place.startsWith('file:') ? fileURLToPath(place) : place;
  // A nameless package.json only sets the module type of a build folder.
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const name = packageNameIn(folder);
    if (name && typeof name === 'string')
      return [name, dottedPath(relative(folder, file))].filter(Boolean).join('.');
    if (folder === dirname(folder)) return dottedPath(basename(file)) || 'index';
  }
}
