import type { Plan } from './options.ts';

const LEADING_LEVEL = /^\{"level":(\d+)[,}]/;

/** A line whose level cannot be read counts as `info`, where pino would drop it. */
function levelOf(line: string, levels: Plan['levels']): number {
  const leading = LEADING_LEVEL.exec(line);
  if (leading) return Number(leading[1]);
  try {
    const { level } = JSON.parse(line);
    return typeof level === 'number'
      ? level
      : (levels[level] ?? levels[level.toLowerCase()] ?? (levels.info as number));
  } catch {
    return levels.info as number;
  }
}

/** For each branch, those of the lines that it takes. */
export function routeLines(lines: readonly string[], { branches, levels, dedupe }: Plan): string[][] {
  const taken = branches.map((): string[] => []);
  for (const line of lines) {
    const level = levelOf(line, levels);
    const reached = branches.map((branch) => branch.level).filter((each) => each <= level);
    const lowest = dedupe ? Math.max(...reached) : -Infinity;
    for (const [i, branch] of branches.entries())
      if (branch.level <= level && branch.level >= lowest) taken[i]?.push(line);
  }
  return taken;
}
