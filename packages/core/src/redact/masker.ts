import { CUT } from '../text/long-text.ts';
import { Copier } from '../value/copy.ts';
import { errorParts } from '../value/error-parts.ts';
import { toText } from '../value/inspect.ts';
import { type Fields, hide, isObject } from '../value/kinds.ts';
import type { View } from '../value/view.ts';
import { findSecrets } from './hidden-secrets.ts';
import { findRepeats, MIN_SECRET_LENGTH, MIN_SECRET_LENGTH_IN_KEY, spellingsOf } from './repeats.ts';
import { type Rules, replaceSpans, type Step } from './rules.ts';
import { describesItself, textOfBytes, textOfScalar } from './shown-text.ts';

/** Each secret is looked for in each text. Past this many characters of searching, all text is masked instead. */
const MAX_SEARCH = 500_000_000;
/** Starting a search costs about as much as reading this many characters. */
const SEARCH_COST = 20;
const MAX_GUARDED = 100;
const NONE: readonly string[] = [];
/** Elsewhere in a record, `postgres` and `too short` are hardly repeats, and a mask there would give them away. */
const PLAIN_WORDS = /^[A-Za-z][a-z ]{0,11}$/;

/** Copies the values of one record, with masks in the place of secrets. */
export class Masker extends Copier {
  /** How often the copy differs from its source. */
  changes = 0;
  readonly #rules: Rules;
  readonly #path: Step[] = [];
  /** What an earlier pass has found under secret names. Null if that could not all be found or looked for. */
  readonly #known: readonly string[] | null;
  readonly #secrets: string[] = [];
  /** All texts that are long enough to repeat a secret, one after another. */
  #text = '';
  #textCount = 0;
  #isIncomplete = false;
  #collisions = 0;
  /** The secrets of the objects that are describing themselves now. These are masked however short they are. */
  #guarded = NONE;

  constructor(rules: Rules, known: readonly string[] | null = NONE) {
    super();
    this.#rules = rules;
    this.#known = known;
  }

  /** A masker for a second pass, if the record repeats what this one has masked by name. */
  again(): Masker | undefined {
    const { isThorough } = this.#rules;
    let known = this.#secrets.filter(
      (secret) => secret.length >= MIN_SECRET_LENGTH && (isThorough || !PLAIN_WORDS.test(secret)),
    );
    if (known.length > MAX_GUARDED) known = [...new Set(known)];
    const cost = (this.#text.length + this.#textCount * SEARCH_COST) * known.length;
    if (this.#isIncomplete || cost > MAX_SEARCH) return new Masker(this.#rules, null);
    if (known.length === 0) return undefined;
    // Other spellings are slow to make, and nearly all of them need an escape.
    const text = this.#text;
    if (
      text.includes('%') ||
      text.includes('+') ||
      text.includes('\\') ||
      known.some((secret) => secret.includes('%'))
    )
      known = known.flatMap(spellingsOf);
    return known.some((secret) => text.includes(secret)) ? new Masker(this.#rules, known) : undefined;
  }

  override value(value: unknown): unknown {
    const copy = super.value(value);
    if (this.walk.hasCut && isObject(value)) this.#search(value, false);
    return copy;
  }

  override field(key: string, value: unknown, fields?: object): unknown {
    if (value === CUT && fields) this.#search(fields, false);
    this.#path.push(key);
    const copy = this.#masked(key, value, fields) ?? this.value(value);
    this.#path.pop();
    return copy;
  }

  /** An argument has no key, so paths start inside it. */
  override argument(value: unknown, previous: unknown): unknown {
    return this.#masked(this.#rules.nameOfArgument?.(previous, value), value) ?? this.value(value);
  }

  protected override child(key: Step, value: unknown, holder?: object): unknown {
    const path = this.#path;
    const name =
      typeof key === 'string' ? key : this.#rules.nameOfItem(holder as unknown[], key, path.at(-1));
    path.push(key);
    try {
      return this.#masked(name, value, holder) ?? this.walk.visit(value, this);
    } finally {
      path.pop();
    }
  }

  /** The mask, if the value is a secret by its name or its path. */
  #masked(name: unknown, value: unknown, holder?: object): string | undefined {
    const rules = this.#rules;
    const isOnPath = value !== undefined && rules.isOnPath?.(this.#path) && !rules.isMask(value);
    if (!isOnPath && !rules.hides(name, value, holder)) return undefined;
    this.#search(value, true);
    return rules.mask;
  }

  #search(value: unknown, isSecret: boolean): void {
    this.changes++;
    this.#remember(findSecrets(value, this.#rules, isSecret));
  }

  #remember(found: string[] | undefined): void {
    this.#isIncomplete ||= !found;
    for (const secret of found ?? []) this.#secrets.push(secret);
  }

  #maskText(text: string, shortest: number, guarded: readonly string[]): string {
    const { mask } = this.#rules;
    let spans = this.#rules.find(text);
    if (guarded.length > 0) spans = spans.concat(findRepeats(text, guarded, 1));
    if (text.length >= shortest && text !== mask) {
      this.#text += text;
      this.#textCount++;
      if (this.#known !== NONE)
        spans = spans.concat(this.#known ? findRepeats(text, this.#known, shortest) : [[0, text.length]]);
    }
    if (spans.length === 0) return text;
    this.changes++;
    return replaceSpans(text, spans, mask);
  }

  override scalar(value: unknown): unknown {
    // Most numbers are too short to repeat a secret.
    if (
      Number.isInteger(value) &&
      Math.abs(value as number) < 1e5 &&
      !this.#rules.readsNumbers &&
      this.#guarded === NONE
    )
      return value;
    const text = textOfScalar(value);
    const masked = text && this.#maskText(text, MIN_SECRET_LENGTH, this.#guarded);
    return masked === text ? value : masked;
  }

  override key(key: string, copy: Fields): string {
    if (key.length < MIN_SECRET_LENGTH_IN_KEY && this.#rules.plainKeys.get(key)) return key;
    const masked = this.#maskText(key, MIN_SECRET_LENGTH_IN_KEY, NONE);
    // Two keys may have become one.
    return masked !== key && Object.hasOwn(copy, masked) ? `${masked}#${++this.#collisions}` : masked;
  }

  /** A marker shows without quotes, as it does in a record that is not copied. */
  override marker(text: string): unknown {
    return this.text(text);
  }

  /** `clean` if the text has no secret, and else the masked text. */
  #ifClean(text: string, clean: unknown): unknown {
    const masked = this.scalar(text);
    return masked === text ? clean : masked;
  }

  override bytes(bytes: Uint8Array): unknown {
    return this.#ifClean(textOfBytes(bytes), super.bytes(bytes));
  }

  override special(source: object, view: View): unknown {
    if (source instanceof RegExp) return this.#ifClean(`${source}`, source);
    // The preview of long data may be the start of a secret. Else the data stays, so that a later pass can tell too.
    if ('binary' in view && view.binary) {
      const { preview: _, ...summary } = view.value as Fields;
      if (this.#ifClean(textOfBytes(view.binary), source) !== source) return summary;
      if (ArrayBuffer.isView(source) || !('toJSON' in source)) return source;
    }
    const [outer, before, first] = [this.#guarded, this.changes, this.#secrets.length];
    const guard = (): void => {
      if (this.#secrets.length === first) return;
      this.changes++;
      this.#guarded = [
        ...outer,
        ...[...new Set(this.#secrets.slice(first))].slice(0, MAX_GUARDED).flatMap(spellingsOf),
      ];
    };
    const isGuarded = describesItself(source, view, this.#rules);
    if (isGuarded) this.#remember(findSecrets(source, this.#rules, false));
    try {
      guard();
      const copy = this.walk.show(view, this);
      if (isGuarded) guard();
      return this.withOwnText(source, view, copy, this.changes === before || this.#keepsOwnText(source));
    } finally {
      this.#guarded = outer;
    }
  }

  /**
   * An object's own text might show, in any form, what has just been masked. The default masks that text too, and
   * gives it up only for what `toJSON` shows: the other properties were never meant for the line.
   */
  #keepsOwnText(source: object): boolean {
    return !this.#rules.isThorough && !('toJSON' in source && this.#rules.isSuspect(toText(source)));
  }

  override error(error: Error): unknown {
    const { type, message, stack, cause, errors, own } = errorParts(error);
    if (!this.walk.admit(stack) || !this.walk.admit(message)) return this.marker(CUT);
    const hasOwnText = error.toString !== Error.prototype.toString && this.#keepsOwnText(error);
    const text = hasOwnText ? this.scalar(toText(error)) : undefined;
    const copy = hide(new Error(), {
      name: this.scalar(type),
      message: this.walk.visit(message, this),
      stack: this.scalar(stack),
      // The class's own getters and methods may need private state, or show what the copy must not.
      cause: this.child('cause', cause),
      toJSON: undefined,
      toString: hasOwnText ? () => text : Error.prototype.toString,
    });
    const properties = this.walk.entries(Object.fromEntries(own), this, {}) as object;
    Object.defineProperties(copy, Object.getOwnPropertyDescriptors(properties));
    if (errors || !Object.hasOwn(copy, 'errors')) hide(copy, { errors: this.child('errors', errors) });
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  }
}
