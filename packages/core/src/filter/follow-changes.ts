// A record holds two things twice: its error, once a formatter has made text of it, and the object that fills named
// placeholders, whose entries are also fields. A filter that takes the one away means to hide the other too.
import { assignFields } from '../record/fields.ts';
import { fieldOfMapping, mappingOf } from '../record/record-parts.ts';
import { ownFields } from '../record/record-proxy.ts';
import { INTERPOLATION, RENDERED_ERROR, type RecordData } from '../record/slots.ts';
import { type Fields, isPlainObject, setField } from '../value/kinds.ts';
import { read } from '../value/read.ts';

function followMapping(data: RecordData, mappingBefore: Fields, fieldsBefore: Fields): void {
  // RedactFilter has masked the fields itself where it has merged the message.
  if (data[INTERPOLATION].args === data.args && data[INTERPOLATION].interpolate === false) return;
  const first: unknown = Array.isArray(data.args) ? data.args[0] : data.args;
  const mapping = isPlainObject(first) ? first : {};
  const fields = ownFields(data);
  for (const key of Object.keys(mappingBefore)) {
    const name = fieldOfMapping(data, key);
    const isUntouched = Object.hasOwn(fields, name) && Object.is(fields[name], fieldsBefore[name]);
    if (!isUntouched) continue;
    if (Object.hasOwn(mapping, key)) setField(fields, name, read(mapping, key));
    else delete fields[name];
  }
}

/** Call it before a filter, and its result, if there is one, with the record that the filter passes on. */
export function followChanges(before: RecordData): ((after: RecordData) => void) | undefined {
  const rendered = before[RENDERED_ERROR];
  const mapping = mappingOf(before);
  if (rendered === undefined && !mapping) return undefined;
  const { exc_info } = before;
  const mappingBefore = mapping && assignFields({}, mapping);
  const fieldsBefore = mapping && { ...ownFields(before) };
  return (after) => {
    if (after.exc_info !== exc_info && after.exc_text === rendered) after.exc_text = null;
    if (mappingBefore && fieldsBefore) followMapping(after, mappingBefore, fieldsBefore);
  };
}
