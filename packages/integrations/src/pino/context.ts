// What a record would get from `withContext` and `addTraceContext`, for a line that never becomes a record.
import { type Fields, Logger, type LogRecord } from '@log/core';
import { currentScope, dispatch, hasRecordFactory, recordFields, setField } from '@log/core/extend';
import type { BoundFields } from './bindings.ts';
import type { Settings } from './settings.ts';

/** A logger outside the tree, which only keeps the fields of the record that it is given. */
let catcher: Logger | undefined;
let caught: Fields | undefined;

/** `addTraceContext` works through the record factory, so only a record can tell what it adds. */
function fieldsOfRecord(level: number): Fields | undefined {
  catcher ??= Object.assign(new Logger('pino'), {
    handle(record: LogRecord): void {
      caught = recordFields(record);
    },
  });
  dispatch(catcher, level, undefined, { msg: '' }, () => true);
  const fields = caught;
  caught = undefined;
  return fields;
}

/** The context's fields, less those that the line has from its bindings or its call. */
export function contextFields(
  settings: Settings,
  bound: BoundFields,
  level: number,
  own: Fields | undefined,
): Fields | undefined {
  if (currentScope() === undefined && !hasRecordFactory()) return undefined;
  const all = fieldsOfRecord(settings.treeLevels[level] as number) ?? {};
  const fields: Fields = {};
  for (const key of Object.keys(all)) {
    if (bound.has(key) || (own && !settings.nestedKey && Object.hasOwn(own, key))) continue;
    const isTaken = key === 'level' || key === 'time' || key === settings.messageKey;
    setField(fields, isTaken ? `_${key}` : key, all[key]);
  }
  return fields;
}
