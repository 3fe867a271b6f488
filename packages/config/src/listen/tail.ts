import { type LogRecord, PrettyFormatter } from '@log/core';
import { addTap, recordFields } from '@log/core/extend';
import type { Mapping } from '../base/mapping.ts';
import { matchesWhere } from '../base/where.ts';
import { lineOf, type Session, type TailLine } from './answer.ts';
import { ownProcessId, processId } from './process-id.ts';

// Nothing drains during a synchronous burst, so this is also how much of a burst a fast terminal gets to see.
const MAX_BUFFER_BYTES = 4 * 1024 * 1024;
const MAX_RECORD_LENGTH = 65_536;

interface TailOptions {
  logger: string;
  level: number;
  where: Mapping;
  color: boolean;
}

/** Streams the matching records. Those that the reader is too slow for are counted, and never formatted. */
export function tailSession({ logger, level, where, color }: TailOptions, warnings: string[]): Session {
  const conditions = Object.fromEntries(
    Object.entries(where).map(([field, values]) => [field, [values].flat().map(String)]),
  );
  const formatter = new PrettyFormatter({ color });
  const ownId = ownProcessId();
  const lineFor = (record: LogRecord): TailLine => {
    const text = formatter.format(record);
    return {
      from: typeof record.process === 'number' ? processId(record.process, record.thread) : ownId,
      text:
        text.length > MAX_RECORD_LENGTH
          ? `${text.slice(0, MAX_RECORD_LENGTH)}${color ? '\x1b[0m' : ''}…`
          : text,
    };
  };
  return (socket) => {
    let dropped = 0;
    // As latin1, `writableLength` counts bytes. A small Buffer would keep its whole pool alive while it waits.
    const send = (line: TailLine): unknown =>
      socket.write(Buffer.from(lineOf(line)).toString('latin1'), 'latin1');
    const sendDropped = (): void => {
      if (dropped > 0) send({ dropped });
      dropped = 0;
    };
    const take = (record: LogRecord): void => {
      if (!socket.writable || !matchesWhere(recordFields(record), conditions)) return;
      if (socket.writableLength >= MAX_BUFFER_BYTES) return void dropped++;
      sendDropped();
      send(lineFor(record));
    };
    const stop = addTap({ logger: logger === 'root' ? '' : logger, level, take });
    socket.on('drain', sendDropped).write(lineOf({ ok: true, warnings }));
    return stop;
  };
}
