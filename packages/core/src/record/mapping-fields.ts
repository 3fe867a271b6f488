// The object that fills named placeholders is held twice: as the first argument, and as fields. Code that changes
// or removes the argument means to hide its values, so those fields follow.
import { type Fields, isPlainObject } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { read } from '../value/read.ts';
import { assignFields, takeFields } from './fields.ts';
import { buildMessage, isNamed, mayInterpolate, messageOfData, templateOf } from './message.ts';
import { FIELDS, MAPPING, type RecordData } from './slots.ts';

/** A record's format, that object and the fields, as they were before anyone could change the arguments. */
export interface MappingNote {
  readonly msg: string;
  readonly values: Fields;
  readonly fields: Fields;
}

/** The names in the message's named placeholders, if an object fills those. */
export function namesInMessage(data: RecordData): string[] | undefined {
  const isFilled = typeof data.msg === 'string' && isPlainObject(data.args?.[0]) && mayInterpolate(data);
  const template = isFilled ? templateOf(data.msg as string) : undefined;
  return template && isNamed(template) ? template.placeholders.map(({ key }) => key as string) : undefined;
}

/** The field that holds a value of that object. If a later argument has taken the name, it has an underscore. */
export function fieldOfMapping(fields: Fields, key: string): string {
  return Object.hasOwn(fields, `_${key}`) ? `_${key}` : key;
}

/** Called before the message or the arguments are handed out or replaced. */
export function noteMapping(data: RecordData): void {
  if (data[MAPPING] || !namesInMessage(data)) return;
  const values = assignFields({}, data.args[0] as Fields);
  data[MAPPING] = { msg: data.msg as string, values, fields: assignFields({}, data[FIELDS]) };
}

/** Brings the fields in line with what has become of the object. Those that were set on their own stay. */
export function followMapping(data: RecordData, { msg, values, fields: before }: MappingNote): void {
  const first: unknown = Array.isArray(data.args) ? data.args[0] : data.args;
  const now = isPlainObject(first) ? first : {};
  const changed = Object.keys(values).filter(
    (key) => !Object.hasOwn(now, key) || !Object.is(read(now, key), values[key]),
  );
  if (changed.length === 0) return;
  data[MAPPING] = undefined;
  // A message that has only been merged hides nothing.
  if (now !== first && messageOfData(data).includes(buildMessage(msg, [values], true))) return;
  const fields = takeFields(data);
  for (const key of changed) {
    const name = fieldOfMapping(before, key);
    if (!Object.hasOwn(fields, name) || !Object.is(fields[name], resolve(before[name]))) continue;
    if (Object.hasOwn(now, key)) fields[name] = resolve(read(now, key));
    else delete fields[name];
  }
  noteMapping(data);
}
