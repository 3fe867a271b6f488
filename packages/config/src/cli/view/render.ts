import { getLevelName, INFO } from '@log/core';
import { sanitize } from '@log/core/extend';
import { type Conditions, matchesWhere } from '../../base/where.ts';
import { type Entry, entryOf } from './entry.ts';
import { EntryFormatter } from './entry-formatter.ts';

/** Turns lines into what `view` prints. */
export class LineRenderer {
  /** Whether `--level` or `--where` is given. */
  readonly isSelective: boolean;
  /** How many lines were records, shown or not. */
  records = 0;
  readonly #levelno: number;
  readonly #conditions: Conditions[];
  readonly #formatter: EntryFormatter;

  constructor(options: { levelno?: number | undefined; where?: Conditions | undefined; color: boolean }) {
    const { levelno, where, color } = options;
    this.isSelective = levelno !== undefined || where !== undefined;
    this.#levelno = levelno ?? -Infinity;
    this.#conditions = Object.entries(where ?? {}).map(([field, values]) => ({ [field]: values }));
    this.#formatter = new EntryFormatter({ color });
  }

  /** The text for one line, with its line feed. Empty if the line is left out. */
  render(line: string): string {
    const entry = entryOf(line);
    if (!entry) return this.isSelective ? '' : `${sanitize(line)}\n`;
    this.records++;
    const levelno = numberOf(entry.levelname);
    // A level that only the program knows may be a grave one, so it is never hidden.
    if (levelno !== undefined && levelno < this.#levelno) return '';
    for (const condition of this.#conditions) if (!meets(entry, condition)) return '';
    return `${this.#formatter.formatEntry(entry, levelno ?? INFO)}\n`;
  }
}

function meets({ fields, written, name }: Entry, condition: Conditions): boolean {
  if (condition.logger && !Object.hasOwn(fields, 'logger')) return condition.logger.includes(name);
  return matchesWhere(fields, condition) || matchesWhere(written, condition);
}

function numberOf(levelname: string): number | undefined {
  const known = getLevelName(levelname);
  if (typeof known === 'number') return known;
  return /^Level -?\d+$/.test(levelname) ? Number(levelname.slice('Level '.length)) : undefined;
}
