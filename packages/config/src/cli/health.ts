import { askAll, type Destination } from './ask.ts';
import { columns, countText } from './columns.ts';

const NUMERIC = ['WRITTEN', 'LOST', 'QUEUED', 'OLDEST'];

/** Prints the health of each process's handlers. Returns the exit code, which is 1 if any is failing. */
export async function printHealth(destination: Destination): Promise<number> {
  const { replies, code } = await askAll(destination, JSON.stringify({ query: 'health' }));
  const rows = replies.flatMap(({ id, health }) => {
    const cells = (health?.handlers ?? []).map((handler) => [
      handler.name,
      handler.ok ? 'ok' : 'FAILING',
      ...[handler.written, handler.lost, handler.queued].map(countText),
      handler.queued > 0 ? `${((handler.oldestQueuedMs ?? 0) / 1000).toFixed(1)} s` : '-',
      handler.lastError ?? '',
    ]);
    return (cells.length > 0 ? cells : [['(none)']]).map((row) => (id ? [id, ...row] : row));
  });
  const titles = [...(destination.service ? ['PID'] : []), 'HANDLER', 'STATE', ...NUMERIC, 'LAST ERROR'];
  if (replies.length > 0) console.log(columns(titles, rows, NUMERIC));
  return replies.every(({ health }) => health?.ok) ? code : 1;
}
