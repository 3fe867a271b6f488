import { intern } from '@log/core/extend';
import type { CostRow } from './answer.ts';

/** Sums lines and bytes by logger and template. Once it has `maxRows`, it adds only to those. */
export class CostTable {
  readonly #rows = new Map<string, CostRow>();
  readonly #maxRows: number;

  constructor(maxRows = Infinity) {
    this.#maxRows = maxRows;
  }

  add({ logger, template, lines, bytes }: CostRow): void {
    const key = `${logger}\0${template}`;
    const row = this.#rows.get(key);
    if (row) {
      row.lines += lines;
      row.bytes += bytes;
    } else if (this.#rows.size < this.#maxRows) {
      // Interned, since a piece of a long message would keep all of it alive.
      this.#rows.set(intern(key), {
        logger: intern(logger),
        template: template && intern(template),
        lines,
        bytes,
      });
    }
  }

  /** The rows, with the most bytes first. */
  ranked(): CostRow[] {
    return [...this.#rows.values()].sort((a, b) => b.bytes - a.bytes || b.lines - a.lines);
  }
}
