// What a record gets from `withContext` and `addTraceContext`, which pino's options apply to as well.
import { type Fields, Logger, type LogRecord } from '@log/core';
import { currentScope, dispatch, hasRecordFactory, recordFields, setField } from '@log/core/extend';
import { hasSerializerFor, serialize } from '../pino-like/serialize.ts';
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

/** Those of the context's fields that a serializer or `redact` changes. As a call's own, they hide the originals. */
export function hiddenContext(settings: Settings, bound: BoundFields, level: number): Fields | undefined {
  const { fieldSerializers, redactor } = settings;
  const values = currentScope()?.fields.values;
  const isAffected =
    values &&
    (hasSerializerFor(values, fieldSerializers) || (redactor && redactor.object(values) !== values));
  if (!isAffected) return undefined;
  const given = contextFields(settings, bound, level, undefined) ?? {};
  const serialized = serialize(given, fieldSerializers);
  const shown = redactor ? redactor.object(serialized) : serialized;
  const changed = Object.keys(given).filter((key) => shown[key] !== given[key]);
  return Object.fromEntries(changed.map((key) => [key, shown[key]]));
}
