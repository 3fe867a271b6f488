// A spread or a clone of a record is a plain object, in which a field stands both as a property and in `extra`.
// Whichever of the two has been changed counts, so that no way of hiding a field in a copy is overlooked.
import { type Fields, setField } from '../value/kinds.ts';
import { isAttribute } from './attributes.ts';
import { assignFields } from './fields.ts';
import { isFieldName } from './record-proxy.ts';
import {
  CARRIED,
  type Carried,
  FIELDS,
  INTERPOLATION,
  OWNS_FIELDS,
  PROXY,
  RENDERED_ERROR,
  type RecordData,
} from './slots.ts';

/** Gives a record the attributes and the fields of something that only looks like one. Returns the record. */
export function fillFrom(data: RecordData, source: Fields): RecordData {
  const carried = (source as { [CARRIED]?: Carried })[CARRIED];
  const before = carried?.fields ?? {};
  const fields = assignFields({}, Object.hasOwn(source, 'extra') ? (source.extra as Fields) : before, true);
  for (const key of Object.keys(before)) if (isFieldName(data, key) && !(key in source)) delete fields[key];
  for (const key in source) {
    const value = source[key];
    if (isAttribute(key)) data[PROXY][key] = value;
    else if (key !== 'extra' && !(Object.hasOwn(before, key) && Object.is(value, before[key])))
      setField(fields, key, value);
  }
  data[FIELDS] = fields;
  data[OWNS_FIELDS] = true;
  data[RENDERED_ERROR] = carried?.renderedError;
  data[INTERPOLATION] = { args: data.args, interpolate: carried?.interpolates === false ? false : undefined };
  return data;
}
