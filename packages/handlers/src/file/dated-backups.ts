import { basename, dirname, join } from 'node:path';
import { fs } from '../runtime/fs.ts';
import { namesIn } from '../runtime/names-in.ts';
import { archiveOf } from './archive.ts';

/** How a timed handler names its backups. */
export interface DatedNaming {
  /** Finds a date in a name. */
  extMatch: RegExp;
  compress: boolean;
  /** A date in the handler's form, to learn which folder backups go to. */
  sampleDate: string;
  /** The path for a date, or for `date.N`. */
  nameOf(ending: string): string;
}

/** One backup, as a plain file, an archive or for a moment both. */
export interface DatedBackup {
  /** The path without `.gz`. */
  name: string;
  date: string;
  /** 0 for the first backup of a date, then 1, 2 and so on. */
  number: number;
  files: string[];
}

/** The handler's backups, oldest first. A file counts only if the handler would give it exactly that name. */
export function datedBackups(naming: DatedNaming): DatedBackup[] {
  const folder = dirname(naming.nameOf(naming.sampleDate));
  const dates = new RegExp(naming.extMatch.source.replace(/^\^|\$$/g, ''), 'g');
  const backups = new Map<string, DatedBackup>();
  for (const entry of namesIn(folder)) {
    const found = identify(naming, dates, entry);
    const file = join(folder, entry);
    if (!found || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    const name = join(folder, found.entry);
    const files = [...(backups.get(name)?.files ?? []), file];
    backups.set(name, { name, date: found.date, number: found.number, files });
  }
  return [...backups.values()].sort((a, b) =>
    a.date === b.date ? a.number - b.number : a.date < b.date ? -1 : 1,
  );
}

/** The date itself, or `date.N` for a later backup of the same date. */
export function endingOf(date: string, number: number): string {
  return number === 0 ? date : `${date}.${number}`;
}

function identify(naming: DatedNaming, dates: RegExp, entry: string) {
  dates.lastIndex = 0;
  for (let match = dates.exec(entry); match && match.index < entry.length; match = dates.exec(entry)) {
    const [date] = match;
    // A namer may move the number anywhere, so every number in the name is a candidate.
    for (const number of [0, ...(entry.match(/\d+/g) ?? []).map(Number)]) {
      const name = basename(naming.nameOf(endingOf(date, number)));
      if (name === entry || (naming.compress && archiveOf(name) === entry))
        return { entry: name, date, number };
    }
    dates.lastIndex = match.index + 1;
  }
  return undefined;
}
