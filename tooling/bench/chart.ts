import { figure, type Row } from './table.ts';

const [WIDTH, LABELS, BARS, LINE] = [720, 150, 480, 24];

/** A bar chart as SVG: a group of bars for each row, each group on a scale of its own. */
export function barChart(groups: Record<string, Row>): string {
  const parts: string[] = [];
  let y = 8;
  for (const [title, row] of Object.entries(groups)) {
    const bars = (Object.entries(row) as [string, number][]).sort((a, b) => a[1] - b[1]);
    const longest = Math.max(...bars.map(([, value]) => value));
    y += LINE;
    parts.push(`<text x="12" y="${y}" font-weight="bold">${title}</text>`);
    for (const [name, value] of bars) {
      y += LINE;
      const width = Math.max(1, Math.round((value / longest) * BARS));
      parts.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name.replace('ours', '@log')}</text>`,
        `<rect x="${LABELS}" y="${y - 14}" width="${width}" height="18" fill="${name.startsWith('ours') ? '#1f6feb' : '#afb8c1'}"/>`,
        `<text x="${LABELS + width + 6}" y="${y}">${figure(value)}</text>`,
      );
    }
    y += LINE / 2;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}" font-family="sans-serif" font-size="13">`,
    '<title>The tutorial’s service; shorter is better</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
