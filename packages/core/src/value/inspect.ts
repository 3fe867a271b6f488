// Values as text.
import { CUT, rewriteInPieces } from '../text/long-text.ts';
import { hexOf, numberText, stringRepr } from '../text/scalars.ts';
import { messageOf, partsToShow } from './error-text.ts';
import { hasOwnToString, isError, isObject, tagOf } from './kinds.ts';
import { resolve } from './lazy.ts';
import { MAX_BINARY_BYTES } from './limits.ts';
import { summaryOfLive } from './live-objects.ts';
import { read, thrownMarker } from './read.ts';
import { type Container, type Visitor, Walk } from './walk.ts';

const indent = (text: string): string => text.replaceAll('\n', '\n  ');
const label = (key: string): string => `${/^[\w$.]+$/.test(key) ? key : stringRepr(key)}: `;

/** A primitive or a function, as a line shows it outside quotes. */
export function scalarText(value: unknown): string {
  if (typeof value === 'function') return `[Function: ${String(read(value, 'name')) || 'anonymous'}]`;
  return typeof value === 'number' ? numberText(value) : String(value);
}

/** A date as ISO 8601 text. */
export function dateText(date: Date): string {
  return date.toJSON() ?? 'Invalid Date';
}

/** Makes a value's text, on one line. */
export class TextVisitor implements Visitor<string, string[]> {
  scalar(value: unknown): string {
    return typeof value === 'string' ? stringRepr(value) : scalarText(value);
  }

  marker(text: string): string {
    return text;
  }

  text(text: string): string {
    return text;
  }

  date(date: Date): string {
    return dateText(date);
  }

  bytes(bytes: Uint8Array, isBuffer: boolean, walk: Walk): string {
    if (!isBuffer) return walk.list(bytes, this);
    let text = '<Buffer';
    for (const byte of bytes) {
      if (!walk.admit(byte)) return `${text} ${CUT}>`;
      text += ` ${hexOf(byte)}`;
    }
    return `${text}>`;
  }

  error(error: Error, walk: Walk): string {
    const { type, message, stack, cause, errors, own } = partsToShow(error, walk, false);
    const said = typeof message === 'string' ? message : this.inspect(message ?? '', walk);
    const title = said ? `${type}: ${said}` : type;
    // A message set after construction is not in the stack, and some browsers never put it there.
    let text = !stack ? title : stack.includes(said) ? stack : `${title}\n${stack}`;
    if (!walk.admit(text)) return CUT;
    const add = (before: string, value: unknown): boolean => {
      const fits = walk.admit(value);
      text += `\n  ${before}${fits ? rewriteInPieces(this.inspect(value, walk), indent) : CUT}`;
      return fits;
    };
    own.every(([key, value]) => add(label(key), value));
    if (cause !== undefined) add('Caused by: ', cause);
    for (let i = 0; errors && i < errors.length; i++) if (!add(`[${i}] `, read(errors, i))) break;
    return text;
  }

  open(): string[] {
    return [];
  }

  item(parts: string[], value: unknown, walk: Walk): string[] {
    parts.push(walk.visit(value, this));
    return parts;
  }

  entry(parts: string[], key: string, value: unknown, walk: Walk): string[] {
    parts.push(label(key) + walk.visit(value, this));
    return parts;
  }

  close(parts: string[], kind: Container, className?: string): string {
    if (kind === 'list' || kind === 'set') return this.bracket('[', parts, ']');
    return (className && className !== 'Object' ? `${className} ` : '') + this.bracket('{', parts, '}');
  }

  inspect(value: unknown, walk: Walk): string {
    return inspect(value, walk);
  }

  protected bracket(open: string, parts: string[], close: string): string {
    return parts.length > 0 ? `${open} ${parts.join(', ')} ${close}` : open + close;
  }
}

const TEXT = /* @__PURE__ */ new TextVisitor();

/** A value on one line, as `%r` shows it. Only an error's stack takes more lines. */
export function inspect(value: unknown, walk: Walk = new Walk()): string {
  return walk.visit(value, TEXT);
}

/** Whether `%s` shows the object by its `toString`. A list's or a date's says too little, and a long Buffer's too much. */
export function printsItself(value: object): boolean {
  if (Array.isArray(value)) return false;
  if (ArrayBuffer.isView(value) && (value.byteLength > MAX_BINARY_BYTES || !read(value, 'toJSON')))
    return false;
  return hasOwnToString(value) && tagOf(value) !== 'Date' && summaryOfLive(value) === undefined;
}

/** A value as `%s` shows it. Never throws. */
export function toText(value: unknown): string {
  return textWithin(value, undefined);
}

/** The same, as one of the values of a walk. */
export function textWithin(given: unknown, walk: Walk | undefined): string {
  if (typeof given === 'string') return given;
  if (typeof given !== 'object') return scalarText(given);
  const value = resolve(given);
  if (typeof value === 'string') return value;
  try {
    if (!isObject(value) || !printsItself(value)) return inspect(value, walk);
    const text = String(value.toString());
    const inner = isError(value) && value.message === '' && text === value.name ? messageOf(value) : '';
    return inner ? `${text}: ${inner}` : text;
  } catch (error) {
    return thrownMarker(error);
  }
}

/** What was thrown: its stack, then its own properties, causes and aggregated errors. */
export function renderError(thrown: unknown): string {
  return isError(thrown) ? inspect(thrown) : `Thrown: ${inspect(thrown)}`;
}
