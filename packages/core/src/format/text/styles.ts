import { convert, parseTemplate, represent } from '../../record/printf.ts';
import { intern } from '../../text/intern.ts';
import { floatRepr } from '../../text/scalars.ts';
import { MAX_WIDTH } from '../../text/width.ts';
import { inspect, toText } from '../../value/inspect.ts';
import { read } from '../../value/read.ts';
import { applyFormatSpec, parseFormatSpec } from './format-spec.ts';

/** `%(name)s`, `{name}` or `$name`. */
export type Style = '%' | '{' | '$';

/** One named field of a format, and the text before it. */
export interface Slot {
  readonly before: string;
  name: string;
  /** `lookUp` gives other fields, for a width such as `{message:{width}}`. */
  show(value: unknown, lookUp: (name: string) => unknown): string;
}

/** A format in any style, parsed. */
export interface Layout {
  readonly slots: readonly Slot[];
  readonly tail: string;
}

/** Called for a part that does not parse, which is then kept as text. */
type Complain = (problem: string) => void;

// Python holds these as floats, so that 250 reads "250.0".
const isFloatAttribute = (name: string): boolean => /^(created|msecs|relativeCreated)$/.test(name);
const floatText = (value: unknown): unknown => (typeof value === 'number' ? floatRepr(value) : value);
const badField = (text: string): string => `cannot read ${inspect(text)} (a width is at most ${MAX_WIDTH})`;

function parsePercent(format: string, complain: Complain): Layout {
  const { placeholders, tail, badAt } = parseTemplate(format);
  if (badAt >= 0) complain(badField(format.slice(badAt, badAt + 30)));
  const slots = placeholders.map((placeholder): Slot => {
    const { before, key: name = '', type } = placeholder;
    if (!name) complain(`%${type} has no field name`);
    if (!isFloatAttribute(name) || !'sra'.includes(type)) {
      return { before, name, show: (value) => convert(placeholder, value) };
    }
    return { before, name, show: (value) => convert({ ...placeholder, type: 's' }, floatText(value)) };
  });
  return { slots, tail };
}

/** Splits a format at each match of `pattern`, which `toSlot` turns into a slot or into text. */
function split(
  format: string,
  pattern: RegExp,
  toSlot: (match: string[]) => Omit<Slot, 'before'> | string,
): Layout {
  const slots: Slot[] = [];
  let before = '';
  let end = 0;
  for (const match of format.matchAll(pattern)) {
    before += format.slice(end, match.index);
    end = match.index + match[0].length;
    const slot = toSlot(match);
    if (typeof slot === 'string') {
      before += slot;
    } else {
      slots.push({ before, ...slot });
      before = '';
    }
  }
  return { slots, tail: before + format.slice(end) };
}

const BRACE_FIELD =
  /\{\{|\}\}|\{([\w\xaa-\uffff]+)((?:\.\w+|\[[^[\]{}]+\])*)(?:!([rsa]))?(?::((?:[^{}]|\{\w+\})*))?\}|[{}]/gu;
const NESTED_FIELD = /\{(\w+)\}/g;

function parseBraces(format: string, complain: Complain): Layout {
  return split(format, BRACE_FIELD, ([whole = '', name, pathText = '', conversion, specText = '']) => {
    if (whole === '{{' || whole === '}}') return whole.slice(1);
    const spec = parseFormatSpec(specText.replace(NESTED_FIELD, '1'));
    if (!name || !spec) {
      complain(name ? badField(whole) : `a '${whole}' belongs to no named field`);
      return whole;
    }
    const path = [...pathText.matchAll(/\.(\w+)|\[(.+?)\]/g)].map((step) => (step[1] ?? step[2]) as string);
    const isFloat = !pathText && isFloatAttribute(name);
    const isNested = specText.includes('{');
    const show: Slot['show'] = (field, lookUp) => {
      let value = field;
      for (const key of path) value = value instanceof Map ? value.get(key) : read(Object(value), key);
      if (conversion) value = isFloat ? floatText(value) : represent(value, conversion);
      const nested =
        isNested && parseFormatSpec(specText.replace(NESTED_FIELD, (_, key) => toText(lookUp(key))));
      return applyFormatSpec(value, nested || spec, isFloat);
    };
    return { name, show };
  });
}

function parseDollars(format: string, complain: Complain): Layout {
  return split(format, /\$(?:\$|([_a-z]\w*)|\{([_a-z]\w*)\})?/gi, ([whole, bare, braced]) => {
    const name = bare ?? braced;
    if (name) return { name, show: isFloatAttribute(name) ? (value) => toText(floatText(value)) : toText };
    if (whole === '$') complain("a '$' belongs to no named field");
    return '$';
  });
}

/** Each style's parser, its default format and the format of `basicConfig`. */
export const STYLES = {
  '%': { parse: parsePercent, plain: '%(message)s', basic: '%(levelname)s:%(name)s:%(message)s' },
  '{': { parse: parseBraces, plain: '{message}', basic: '{levelname}:{name}:{message}' },
  $: { parse: parseDollars, plain: '${message}', basic: '${levelname}:${name}:${message}' },
};

/** Parses a format. With `validate`, throws on one that could not show a record. */
export function parseLayout(format: string, style: Style, validate: boolean): Layout {
  const complain: Complain = (problem) => {
    if (validate) throw new SyntaxError(`Invalid format ${inspect(format)} for '${style}' style: ${problem}`);
  };
  const layout = STYLES[style].parse(format, complain);
  for (const slot of layout.slots) slot.name = intern(slot.name);
  if (layout.slots.length === 0) complain(`it has no field such as ${STYLES[style].plain}`);
  return layout;
}
