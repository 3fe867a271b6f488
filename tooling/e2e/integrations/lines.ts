import { basicConfig, Handler, JsonFormatter } from '@log/core';

/** Makes the root write JSON, and returns the parsed lines as they come. */
export function collectLines(level = 'DEBUG', options = {}): Record<string, unknown>[] {
  const lines: Record<string, unknown>[] = [];
  class Parse extends Handler {
    override emit(record: Parameters<Handler['emit']>[0]): void {
      lines.push(JSON.parse(this.format(record)));
    }
  }
  basicConfig({ level, force: true, handlers: [new Parse()], formatter: new JsonFormatter(options) });
  return lines;
}
