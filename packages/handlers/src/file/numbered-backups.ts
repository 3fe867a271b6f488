import { fs } from '../runtime/fs.ts';
import { archiveOf, isArchived } from './archive.ts';

/** The backups `app.log.1`, `app.log.2` and so on, each of which may be compressed. */
export interface NumberedBackups {
  count: number;
  compress: boolean;
  nameOf(index: number): string;
}

/**
 * Frees the first name by moving each backup up by one. The move stops at the first free name, so a
 * rotation that was cut short and is done again drops no backup early.
 */
export function shiftBackups(backups: NumberedBackups): void {
  for (let index = freeLastName(backups) - 1; index >= 1; index--) {
    const [from, to] = [backups.nameOf(index), backups.nameOf(index + 1)];
    if (backups.compress && isArchived(from)) fs.rmSync(from);
    for (const file of filesAt(backups, index)) fs.renameSync(file, file === from ? to : archiveOf(to));
  }
}

/** The first free number. If there is none, the oldest backup is removed to free its number. */
export function freeLastName(backups: NumberedBackups): number {
  let free = 1;
  // A namer may give a name that it has given before.
  const seen = new Set<string>();
  while (free < backups.count && filesAt(backups, free).length > 0) {
    if (seen.add(backups.nameOf(free)).has(backups.nameOf(free + 1))) break;
    free++;
  }
  if (backups.count > 0) for (const file of filesAt(backups, free)) fs.rmSync(file, { force: true });
  return free;
}

/** The names in use, oldest first and without `.gz`. */
export function namesInUse(backups: NumberedBackups): string[] {
  const names = new Set<string>();
  // A cut-short rotation leaves a gap of one name. Stopping after a longer one spares a huge count.
  for (let index = 1, gap = 0; index <= backups.count && gap < 8; index++) {
    gap = filesAt(backups, index).length > 0 ? 0 : gap + 1;
    if (names.has(backups.nameOf(index))) break;
    if (gap === 0) names.add(backups.nameOf(index));
  }
  return [...names].reverse();
}

/** Removes the backups that were last written before `time`, in milliseconds. */
export function removeBackupsBefore(backups: NumberedBackups, time: number): void {
  for (const file of namesInUse(backups).flatMap((name) => formsOf(backups, name))) {
    if (fs.statSync(file).mtimeMs < time) fs.rmSync(file, { force: true });
  }
}

function filesAt(backups: NumberedBackups, index: number): string[] {
  return formsOf(backups, backups.nameOf(index));
}

function formsOf({ compress }: NumberedBackups, name: string): string[] {
  return (compress ? [name, archiveOf(name)] : [name]).filter((file) => fs.existsSync(file));
}
