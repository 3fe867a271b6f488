import { type HandlerSeries, handlerSeries } from './handler-series.ts';
import { levelSeries } from './level-series.ts';

/** One metric in the text exposition format. */
function family(name: string, help: string, label: string, samples: [string, number][]): string {
  const type = name.endsWith('_total') ? 'counter' : 'gauge';
  const lines = samples.map(([text, value]) => {
    const escaped = text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
    return `${name}{${label}="${escaped}"} ${value}\n`;
  });
  return `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n${lines.join('')}`;
}

/**
 * The records by level, and each handler's health, in Prometheus's text format. The number of series is bounded.
 * @example
 * import { createServer } from 'node:http';
 *
 * createServer((_request, response) => {
 *   response.setHeader('content-type', 'text/plain; version=0.0.4; charset=utf-8').end(prometheusText());
 * }).listen(9464, '127.0.0.1');
 */
export function prometheusText(): string {
  const handlers = [...handlerSeries()];
  const ofHandlers = (name: string, figure: keyof HandlerSeries, help: string): string =>
    family(
      `log_handler_${name}`,
      help,
      'handler',
      handlers.map(([label, series]) => [label, series[figure]]),
    );
  return [
    family('log_records_total', 'Records that passed their logger.', 'level', [...levelSeries()]),
    ofHandlers('up', 'up', '1 if the handler works now, and 0 if it is failing.'),
    ofHandlers('written_total', 'written', 'Records that the handler has written.'),
    ofHandlers('lost_total', 'lost', 'Records that the handler has lost.'),
    ofHandlers('queued', 'queued', 'Records that wait in a buffer, a queue or a spool.'),
    ofHandlers(
      'oldest_queued_seconds',
      'oldestQueuedSeconds',
      'How long the oldest of the queued records has waited.',
    ),
  ].join('');
}
