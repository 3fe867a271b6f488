// Turns a call into a record of the tree.
import type { Fields, Logger } from '@log/core';
import { callOptions, dispatch, isError, isPlainObject, notice } from '@log/core/extend';
import standard from 'pino-std-serializers';
import { serialize, serializeField } from '../pino-like/serialize.ts';
import type { BoundFields } from './bindings.ts';
import { hiddenContext } from './context.ts';
import { nameTreeLevel } from './levels.ts';
import { finishMessage } from './line.ts';
import { MessageWithObjects } from './message.ts';
import type { Settings } from './settings.ts';

function prepareLevel({ isNamed, levels, lineOptions }: Settings, value: number, level: number): void {
  isNamed[level] = true;
  nameTreeLevel(level, levels.labels[value] as string);
  if (lineOptions.length === 0) return;
  notice(
    `these options of pino() have no effect while its records go to the tree's handlers: ${lineOptions.splice(0).join(', ')}. ` +
      "Move them to the handlers' formatter, or give pino() a destination.",
  );
}

/** Whether an error may become the record's own. It may not if a serializer or `redact` would hide part of it. */
function staysWhole({ fieldSerializers, errorKey, redactor }: Settings, error: Error): boolean {
  const serializer = fieldSerializers[errorKey];
  if (serializer !== standard.err && serializer !== standard.errWithCause) return false;
  if (!redactor) return true;
  const data = serializeField({ error }, 'error', serializer);
  // The serializer leaves out the properties of a cause, which the error itself would show.
  return redactor.field(errorKey, data) === data && redactor.field(errorKey, error) === error;
}

/** In pino's line an undefined field is absent, so it must not hide a binding of its name. */
function withoutUndefined(fields: Fields): Fields {
  try {
    for (const key in fields) {
      if (fields[key] === undefined)
        return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
    }
  } catch {
    // A getter threw, which the formatter will mark.
  }
  return fields;
}

/** `stacklevel` counts the frames from the function that calls this one up to the user's code. */
export function sendRecord(
  settings: Settings,
  bound: BoundFields,
  value: number,
  given: Fields | undefined,
  message: unknown,
  stacklevel: number,
  isOn: () => boolean,
): void {
  const { formatters, messageKey, errorKey, redactor, nestedKey } = settings;
  const level = settings.treeLevels[value] as number;
  if (settings.isNamed[level] !== true) prepareLevel(settings, value, level);
  let fields = formatters.log ? (formatters.log(given ?? {}) as Fields) : given;
  let msg = message;
  let exc_info: Error | undefined;
  if (fields) {
    let omit: string[] | undefined;
    const error = fields[errorKey];
    if (error !== undefined && isError(error) && staysWhole(settings, error)) {
      exc_info = error;
      omit = [errorKey];
    }
    if (!nestedKey && fields[messageKey] !== undefined) {
      if (msg === undefined) msg = fields[messageKey];
      omit = [...(omit ?? []), messageKey];
    }
    fields = serialize(
      isPlainObject(fields) ? fields : { ...(fields as Fields) },
      settings.fieldSerializers,
      omit,
    );
    if (redactor) fields = redactor.object(fields);
    if (bound.set) fields = withoutUndefined(fields);
    if (nestedKey) fields = Object.keys(fields).length > 0 ? { [nestedKey]: fields } : undefined;
  }
  const hidden = hiddenContext(settings, bound, value);
  if (hidden) fields = { ...hidden, ...fields };
  const tree = settings.tree as Logger;
  if (msg instanceof MessageWithObjects) {
    const options = callOptions({ extra: fields, exc_info, stacklevel, parsed: { interpolate: true } });
    dispatch(tree, level, bound.set, [finishMessage(settings, msg.template), ...msg.objects, options], isOn);
  } else {
    msg = msg === undefined ? '' : (finishMessage(settings, msg) ?? '');
    dispatch(tree, level, bound.set, { msg, fields, exc_info, stacklevel }, isOn);
  }
}
