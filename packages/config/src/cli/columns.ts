import { printable } from '../base/error.ts';

/** Lines of aligned cells, safe to print. The columns under the titles in `numeric` are aligned to the right. */
export function columns(titles: string[], body: string[][], numeric: string[]): string {
  const rows = [titles, ...body].map((row) => row.map(printable));
  const padders = titles.map((title, column) => {
    const width = rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
    return (cell = '') => (numeric.includes(title) ? cell.padStart(width) : cell.padEnd(width));
  });
  return rows
    .map((row) =>
      padders
        .map((pad, column) => pad(row[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** A count with its thousands apart, the same in every locale. */
export function countText(count: number): string {
  return count.toLocaleString('en-US');
}
