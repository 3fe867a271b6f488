// Nearly every record is clean, so it is first read without being copied.
import { mayInterpolate } from '../record/message.ts';
import { getMessage } from '../record/record.ts';
import { givenErrorText } from '../record/record-parts.ts';
import { fieldsOf } from '../record/record-proxy.ts';
import { MERGED, type RecordData } from '../record/slots.ts';
import { CUT } from '../text/long-text.ts';
import { errorParts } from '../value/error-parts.ts';
import { inspect, printsItself, toText } from '../value/inspect.ts';
import { isObject } from '../value/kinds.ts';
import { forEachField } from '../value/read.ts';
import type { View } from '../value/view.ts';
import { type Visitor, Walk } from '../value/walk.ts';
import { findSecrets } from './hidden-secrets.ts';
import type { Rules, Step } from './rules.ts';
import { describesItself, textOfBytes, textOfScalar } from './shown-text.ts';

/** The key under which a record's error stands. */
export const ERROR_KEY = '\0error';

/** A container so far is the key or index that leads to it. */
type Outer = Step | undefined;

/** Tells whether a Masker might change a value. It may err only towards yes. */
class Scan implements Visitor<void, Outer> {
  readonly _ignoresClassNames = true;
  isHit = false;
  readonly #rules: Rules;
  #step: Outer;
  #walk: Walk | undefined;
  /** The objects whose hidden properties have been searched. */
  #searched: Set<object> | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  get hasMetObject(): boolean {
    return this.#walk !== undefined;
  }

  /** Reads a message, an argument, an error or a field's value. */
  value(value: unknown, key?: string): void {
    if (!isObject(value)) {
      this.scalar(value);
      return;
    }
    this.#walk ??= new Walk();
    this.#child(key, this.#walk.next(value), this.#walk);
    // An output that stops a little later would show what has not been read.
    this.isHit ||= this.#walk.hasCut;
  }

  /** Reads one of `fields`. */
  field(key: string, value: unknown, fields: object | undefined): void {
    this.#key(key, value, fields);
    this.value(value, key);
  }

  #key(key: string, value: unknown, holder: object | undefined): void {
    const { suspects } = this.#rules;
    if (suspects.plainKeys.get(key)) return;
    this.isHit ||= suspects.hides(key, value, holder);
    this.scalar(key);
  }

  #child(step: Outer, value: unknown, walk: Walk): void {
    if (this.isHit) return;
    if (isObject(value)) {
      this.#step = step;
      walk.visit(value, this);
    } else {
      this.scalar(value);
    }
  }

  scalar(value: unknown): void {
    if (typeof value === 'string') this.text(value);
    else if (typeof value !== 'number' || this.#rules.readsNumbers) this.text(textOfScalar(value));
  }

  /** What has thrown now may be readable a moment later, as when the stack is nearly full. */
  marker(text: string): void {
    this.isHit ||= text !== '[Circular]';
  }

  text(text: string | undefined): void {
    if (text !== undefined && this.#rules.find(text).length > 0) this.isHit = true;
  }

  date(): void {}

  bytes(bytes: Uint8Array): void {
    this.scalar(textOfBytes(bytes));
  }

  error(error: Error, walk: Walk): void {
    const { type, message, stack, cause, errors, own } = errorParts(error);
    own.push(['name', type], ['message', message], ['stack', stack], ['cause', cause], ['errors', errors]);
    for (const [key, value] of own) if (walk.admit(value)) this.entry(undefined, key, value, walk, error);
  }

  open(): Outer {
    return this.#step;
  }

  item(outer: Outer, value: unknown, walk: Walk, index: number, list: object): Outer {
    const name = this.#rules.nameOfItem(list as unknown[], index, outer);
    if (name !== undefined) this.isHit ||= this.#rules.hides(name, value);
    this.#child(index, value, walk);
    return outer;
  }

  entry(outer: Outer, key: string, value: unknown, walk: Walk, holder?: object): Outer {
    this.#key(key, value, holder);
    this.#child(key, value, walk);
    return outer;
  }

  close(): void {}

  inspect(value: unknown, walk: Walk): string {
    walk.visit(value, this);
    return inspect(value, walk);
  }

  special(source: object, view: View, walk: Walk): void {
    walk.show(view, this);
    if ('binary' in view) this.bytes(view.binary as Uint8Array);
    if (source instanceof Date || ArrayBuffer.isView(source) || this.isHit) return;
    if (source.toString !== Error.prototype.toString && printsItself(source)) this.scalar(toText(source));
    if (!describesItself(source, view, this.#rules)) return;
    this.#searched ??= new Set();
    this.isHit ||= findSecrets(source, this.#rules, false, this.#searched)?.length !== 0;
  }
}

/** False if the rules are sure to mask nothing in one field. */
export function fieldMayHoldSecret(
  key: string,
  value: unknown,
  fields: object | undefined,
  rules: Rules,
): boolean {
  const scan = new Scan(rules);
  scan.field(key, value, fields);
  return scan.isHit;
}

/** False if the rules are sure to mask nothing in the record. */
export function mayHoldSecret(data: RecordData, rules: Rules): boolean {
  const scan = new Scan(rules);
  const { msg, args, exc_info } = data;
  if (!Array.isArray(args)) scan.value(args);
  else
    for (let i = 0; i < args.length; i++) {
      scan.isHit ||= rules.hides(rules.nameOfArgument?.(i > 0 ? args[i - 1] : msg, args[i]), args[i]);
      scan.value(args[i]);
    }
  // A format is read with its arguments in it, since `password=%s` is no secret yet and `%s:%s@db` may be one.
  if (typeof msg !== 'string') scan.value(msg);
  else if (args?.length > 0 && !mayInterpolate(data)) scan.scalar(msg);
  if (scan.isHit) return true;
  const message = getMessage(data);
  // An object may read differently by the time that a handler has the record.
  if (!scan.hasMetObject) data[MERGED] = message;
  scan.scalar(message);
  const fields = fieldsOf(data);
  if (fields !== undefined)
    forEachField(fields, (key, value) => {
      scan.isHit ||= value === CUT;
      scan.field(key, value, fields);
    });
  if (exc_info != null) {
    scan.isHit ||= rules.suspects !== rules && ['error', 'err'].some((key) => rules.suspects.knows(key));
    scan.value(exc_info, ERROR_KEY);
  }
  if (data.stack_info) scan.scalar(data.stack_info);
  if (data.exc_text) scan.scalar(givenErrorText(data));
  return scan.isHit;
}
