import { proseOf } from './pages.ts';

const ROW = /^\| `(\S+)` +\| ([\d., ]+?) +\|/gm;

/** The table of versions in docs/tested.md: each package's releases, the newest first. */
export const VERSIONS = new Map(
  [...proseOf('docs/tested.md').matchAll(ROW)].map(([, name = '', list = '']) => [name, list.split(', ')]),
);

/** What to give `npm install` for a package that a test installs by itself, so that the table stays true. */
export function testedRelease(name: string): string {
  const [newest] = VERSIONS.get(name) ?? [];
  if (!newest) throw new Error(`docs/tested.md names no version of ${name}`);
  return `${name}@${newest}`;
}
