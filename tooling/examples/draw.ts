// Draws a terminal's lines as SVG. The picture is dark or light as its reader's system is, with xterm's colours.
const [FONT_SIZE, CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [13, 7.83, 18, 16];

/** The styles of the parameters of an ANSI escape, other than the 256 colours. */
const STYLES: Record<string, string> = { 1: 'font-weight:bold', 90: 'fill:#7f7f7f' };

/** Colours 16 to 231 are a cube with six steps each of red, green and blue. */
function cubeColor(index: number): string {
  const steps = [36, 6, 1].map((place) => Math.floor((index - 16) / place) % 6);
  return `rgb(${steps.map((step) => step && 55 + 40 * step).join()})`;
}

function styleOf(parameters: string): string {
  const styles = [...parameters.matchAll(/38;5;(\d+)|\d+/g)].map(([parameter, index]) => {
    const style = index ? `fill:${cubeColor(Number(index))}` : STYLES[parameter];
    if (!style) throw new Error(`the picture cannot draw the escape ${parameters}`);
    return style;
  });
  return styles.join(';');
}

function drawLine(line: string, row: number): string {
  const spans = line
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(
      /\x1b\[([\d;]+)m(.*?)\x1b\[0m/g,
      (_, style, text) => `<tspan style="${styleOf(style)}">${text}</tspan>`,
    );
  return `<text x="${MARGIN}" y="${MARGIN + FONT_SIZE + row * LINE_HEIGHT}">${spans}</text>`;
}

/** Lines with ANSI colours, as a picture. */
export function draw(title: string, lines: string[]): string {
  const columns = Math.max(...lines.map((line) => line.replace(/\x1b\[[\d;]+m/g, '').length));
  const width = Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN;
  const height = lines.length * LINE_HEIGHT + 2 * MARGIN;

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" xml:space="preserve">
<title>${title}</title>
<style>
text { font: ${FONT_SIZE}px Menlo, Consolas, "DejaVu Sans Mono", monospace; white-space: pre; fill: #1f2328 }
rect { fill: #fff; stroke: #8884 }
@media (prefers-color-scheme: dark) { text { fill: #e5e5e5 } rect { fill: #161616 } }
</style>
<rect width="100%" height="100%" rx="6"/>
${lines.map(drawLine).join('\n')}
</svg>
`;
}
