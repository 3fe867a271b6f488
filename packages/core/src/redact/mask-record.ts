import { flags } from '../flags.ts';
import { fieldOfMapping, namesInMessage } from '../record/mapping-fields.ts';
import { mayInterpolate } from '../record/message.ts';
import { copyData, copyValues, getMessage } from '../record/record.ts';
import { givenErrorText } from '../record/record-parts.ts';
import { FIELDS, type RecordData } from '../record/slots.ts';
import { framesOf, reportFailure } from '../report/failure.ts';
import { toText } from '../value/inspect.ts';
import { type Fields, hide, isObject } from '../value/kinds.ts';
import { messageWithMaskedNumbers } from './masked-message.ts';
import { Masker } from './masker.ts';
import { keepMask } from './masks.ts';
import { defaultRules, namedValueRules } from './rule-table.ts';
import { Rules } from './rules.ts';
import { ERROR_KEY, mayHoldSecret } from './scan.ts';

let defaults: Rules | undefined;

/** The rules that every record meets, unless the program has turned them off. */
export function rulesByDefault(): Rules | undefined {
  // An unset variable that is assigned to it must not turn them off.
  if (flags.maskSecrets === false) return undefined;
  defaults ??= new Rules([...namedValueRules(), ...defaultRules()]);
  return defaults;
}

/** Masks the whole of each argument that the message has lost a part of, such as the `a b` of `password=%s`. */
function maskArguments(copy: RecordData, merged: string, masked: string, mask: string): void {
  const whole = (value: unknown): unknown => {
    const text = isObject(value) ? '' : toText(value);
    return merged.includes(text) && !masked.includes(text) ? mask : value;
  };
  const { args, [FIELDS]: fields = {} } = copy;
  const names = namesInMessage(copy);
  for (const name of names ?? []) {
    for (const [holder, key] of [
      [args[0], name],
      [fields, fieldOfMapping(fields, name)],
    ] as [Fields, string][])
      if (Object.hasOwn(holder, key)) holder[key] = whole(holder[key]);
  }
  if (Array.isArray(args)) for (let i = 0; i < args.length; i++) args[i] = whole(args[i]);
}

/** A secret may span the format and its arguments, or come from a subclass's `getMessage`. */
function maskMessage(copy: RecordData, data: RecordData, masker: Masker, mask: string): void {
  const { msg } = copy;
  if (copy.args?.length === 0 && typeof msg === 'string' && getMessage(copy) === msg) return;
  if (typeof data.msg === 'string') copy.msg = data.msg;
  const merge = (): string => messageWithMaskedNumbers(copy, data) ?? getMessage(copy);
  const merged = merge();
  let masked = masker.scalar(merged) as string;
  if (masked !== merged) {
    maskArguments(copy, merged, masked, mask);
    const again = masker.scalar(merge()) as string;
    if (again.length < masked.length) masked = again;
  } else {
    // A format stays if it can, since a rate limit counts by it.
    if (!mayInterpolate(data)) copy.msg = msg;
    if (masked === getMessage(copy)) return;
  }
  Object.assign(copy, { msg: masked, args: [] });
  if (masked !== getMessage(copy)) hide(copy, { getMessage: () => masked });
}

function copyWith(data: RecordData, masker: Masker, mask: string): RecordData {
  const copy = copyValues(data, masker);
  if (data.exc_info != null) copy.exc_info = masker.field(ERROR_KEY, data.exc_info);
  copy.stack_info = masker.scalar(data.stack_info) as string;
  // An earlier handler's formatter has left the unmasked texts in these two.
  copy.exc_text = masker.scalar(givenErrorText(data)) as string;
  copy.message = undefined;
  maskMessage(copy, data, masker, mask);
  return copy;
}

/** A masked copy of a record. */
export function maskedCopy(data: RecordData, rules: Rules): RecordData {
  const first = new Masker(rules);
  const copy = copyWith(data, first, rules.mask);
  const second = first.again();
  keepMask(rules.mask);
  return second ? copyWith(data, second, rules.mask) : copy;
}

/** The same, but only a record that may hold a secret is copied. Never throws. */
export function maskRecord(data: RecordData, rules: Rules): RecordData {
  try {
    return mayHoldSecret(data, rules) ? maskedCopy(data, rules) : data;
  } catch (error) {
    // The line is kept, with nothing in it that could not be checked.
    reportFailure(rules, 'a whole record was masked', `it could not be read${framesOf(error)}`, 0);
    const blank = {
      msg: rules.mask,
      args: [],
      exc_info: null,
      exc_text: null,
      stack_info: null,
      message: undefined,
    };
    return hide(Object.assign(copyData(data), blank, { [FIELDS]: undefined }), {
      getMessage: () => rules.mask,
    });
  }
}
