import { BoundedCache } from '../text/bounded-cache.ts';
import { MAX_WIDTH } from '../text/width.ts';
import { textWithin, toText } from '../value/inspect.ts';
import { isError, isObject, isPlainObject } from '../value/kinds.ts';
import { isLazy, resolve } from '../value/lazy.ts';
import { read } from '../value/read.ts';
import { Walk } from '../value/walk.ts';
import { canConvert, convert, type Placeholder, parseTemplate, STAR, type Template } from './printf.ts';
import { INTERPOLATION, type RecordData } from './slots.ts';

const templates = /* @__PURE__ */ new BoundedCache((message) => parseTemplate(message, true));

/** The message's template, if it has a `%` and all of them parse. */
export function templateOf(message: string): Template | undefined {
  const template = message.includes('%') ? templates.get(message) : undefined;
  return template && template.badAt < 0 ? template : undefined;
}

export function isNamed(template: Template): boolean {
  return template.placeholders[0]?.key !== undefined;
}

function fits({ type, bare }: Placeholder, value: unknown): boolean {
  if (!isObject(value))
    return type === 's' || (type === 'd' && typeof value === 'number') || canConvert(type, value);
  if (isLazy(value)) return true;
  return isPlainObject(value) || isError(value) ? bare && 'srjoO'.includes(type) : canConvert(type, value);
}

const isStarValue = (value: unknown): boolean =>
  Number.isInteger(value) && Math.abs(value as number) <= MAX_WIDTH;

/** How many arguments from `start` on the template takes, or -1 if they do not fit it. */
export function fit(template: Template, args: readonly unknown[], start: number): number {
  const { placeholders } = template;
  if (isNamed(template)) {
    const mapping = args[start];
    if (!isPlainObject(mapping)) return -1;
    const has = (each: Placeholder): boolean =>
      each.key !== undefined && Object.hasOwn(mapping, each.key) && fits(each, read(mapping, each.key));
    return placeholders.every(has) ? 1 : -1;
  }
  let next = start;
  for (let i = 0; i < placeholders.length; i++) {
    const placeholder = placeholders[i] as Placeholder;
    if (placeholder.key !== undefined) return -1;
    if (placeholder.width === STAR && !isStarValue(args[next++])) return -1;
    if (placeholder.precision === STAR && !isStarValue(args[next++])) return -1;
    if (next >= args.length || !fits(placeholder, args[next++])) return -1;
  }
  return next - start;
}

function interpolate(template: Template, args: readonly unknown[]): string {
  const { placeholders } = template;
  let text = '';
  let next = 0;
  for (let i = 0; i < placeholders.length; i++) {
    let placeholder = placeholders[i] as Placeholder;
    if (placeholder.width === STAR) {
      const width = args[next++] as number;
      placeholder = {
        ...placeholder,
        width: Math.abs(width),
        flags: placeholder.flags + (width < 0 ? '-' : ''),
      };
    }
    if (placeholder.precision === STAR) {
      placeholder = { ...placeholder, precision: Math.max(0, args[next++] as number) };
    }
    const value = placeholder.key === undefined ? args[next++] : read(args[0] as object, placeholder.key);
    text += placeholder.before + convert(placeholder, isObject(value) ? resolve(value) : value);
  }
  return text + template.tail;
}

/** Whether the arguments fit. What the call found holds as long as no filter has replaced them. */
export function mayInterpolate(data: RecordData): boolean {
  const { args, [INTERPOLATION]: found } = data;
  const known = args === found.args ? found.interpolate : undefined;
  return known ?? (Array.isArray(args) ? args.length > 0 : args != null);
}

/** A record's message with its arguments, unless a subclass says otherwise. */
export function messageOfData(data: RecordData): string {
  const { msg, args } = data;
  const interpolate = mayInterpolate(data);
  if (!Array.isArray(args)) return buildMessage(msg, args == null ? [] : [args], interpolate);
  return typeof msg === 'string' && args.length === 0 && !interpolate
    ? msg
    : buildMessage(msg, args, interpolate);
}

/** The message with its arguments: in its placeholders if they fit, and after it otherwise. */
export function buildMessage(msg: unknown, args: readonly unknown[], isFormat: boolean): string {
  let text = toText(msg);
  const template = isFormat ? templateOf(text) : undefined;
  const used = template ? fit(template, args, 0) : -1;
  if (template && used >= 0) text = interpolate(template, args);
  const firstLeft = Math.max(used, 0);
  if (firstLeft === args.length) return text;
  const walk = new Walk();
  for (let i = firstLeft; i < args.length; i++) text += ` ${textWithin(walk.next(args[i]), walk)}`;
  return text;
}
