import { TextVisitor } from '../../value/inspect.ts';

const WIDTH = 72;

function fill(parts: string[]): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last === undefined || last.length + part.length > WIDTH) lines.push(part);
    else lines[lines.length - 1] = `${last}, ${part}`;
  }
  return lines;
}

/** Makes a value's text, on several lines if it is large. */
export class LinesVisitor extends TextVisitor {
  protected override bracket(open: string, parts: string[], close: string): string {
    const flat = parts.join(', ');
    if (flat.length <= WIDTH && !flat.includes('\n')) return super.bracket(open, parts, close);
    // A list of numbers or words fills its lines, where anything else gets a line of its own.
    const lines = open === '[' && !/[{[\n]/.test(flat) ? fill(parts) : parts;
    return `${open}\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
  }
}
