import { isObject, tagOf } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import type { Editor } from './editing-copier.ts';
import { findSecrets, MIN_SECRET_LENGTH, maskAll, secretText, spellingsOf } from './known-secrets.ts';
import type { RedactRules } from './redact-rules.ts';
import { textOfScalar } from './text-masker.ts';

const HEADER_LINE = /^([^\s:]+): (.*)$/gm;

/** The key under which a record's error is entered. */
export const ERROR_KEY = '\0error';

function isStep(step: string, key: string): boolean {
  if (key === ERROR_KEY && (step === 'error' || step === 'err')) return true;
  return (
    step === key || (step === '*' && key !== '') || (step.length === key.length && step === key.toLowerCase())
  );
}

/** The first pass over a record: masks the values under secret keys and paths, and notes them and all other text. */
export class KeyMasker implements Editor {
  replaced = 0;
  /** The values that were masked, if they are long enough to be looked for elsewhere. */
  readonly secrets: string[] = [];
  /** The texts and the keys that stay, and that a second pass might have to change. */
  readonly texts: string[] = [];
  readonly keys: string[] = [];
  /** Set if part of the record was too large to search for secrets. */
  isIncomplete = false;
  readonly #rules: RedactRules;
  readonly #path: string[] = [];
  /** The secrets of the objects that are describing themselves now. These are masked however short they are. */
  #guarded: string[] | undefined;

  constructor(rules: RedactRules) {
    this.#rules = rules;
  }

  enter(key: string, value: unknown, label?: unknown): string | undefined {
    const { isSecretKey, mask, paths } = this.#rules;
    if (paths.length > 0) this.#path.push(key);
    if (value === undefined) return undefined;
    const name = label === undefined ? label : resolve(label);
    if (
      !(
        isSecretKey(key) ||
        (typeof name === 'string' && isSecretKey(name)) ||
        (paths.length > 0 && this.#isOnPath())
      )
    ) {
      return key === '_header' && typeof value === 'string' ? this.#maskHeaderText(value) : undefined;
    }
    this.replaced++;
    if (isObject(value)) this.#search(value, true);
    else this.#remember(secretText(value));
    return mask;
  }

  leave(): void {
    if (this.#rules.paths.length > 0) this.#path.pop();
  }

  scalar(value: unknown): unknown {
    if (typeof value === 'number' && value >= 0 && value < 1e5 && (value | 0) === value) {
      if (!this.#rules.hasPatterns && !this.#guarded) return value;
    }
    const text = typeof value === 'string' ? value : textOfScalar(value);
    if (text === undefined) return value;
    const masked = this.#guarded ? maskAll(text, this.#guarded, this.#rules.mask) : text;
    this.texts.push(masked);
    return masked === text ? value : masked;
  }

  key(key: string): string {
    if (key.length >= this.#rules.shortestKeySearched) this.keys.push(key);
    return key;
  }

  guard(source: object, copy: () => unknown): unknown {
    if (tagOf(source) === 'URL') return this.scalar(this.#maskUrl(source as URL));
    const hidden = this.#search(source, false);
    if (hidden.length === 0) return copy();
    const outer = this.#guarded;
    this.replaced++;
    this.#guarded = [...(outer ?? []), ...[...new Set(hidden)].slice(0, 100).flatMap(spellingsOf)];
    try {
      return copy();
    } finally {
      this.#guarded = outer;
    }
  }

  onCut(value: object): void {
    this.#search(value, false);
  }

  #search(value: object, isSecret: boolean): string[] {
    const found = findSecrets(value, this.#rules.mayBeSecretKey, isSecret);
    if (!found) this.isIncomplete = true;
    for (const secret of found ?? []) this.#remember(secret);
    return found ?? [];
  }

  #remember(secret: string | undefined): void {
    if (secret !== undefined && secret.length >= MIN_SECRET_LENGTH) this.secrets.push(secret);
  }

  /** A URL's password and the keys of its query count as its properties. */
  #maskUrl(url: URL): string {
    const masked = (key: string, value: string): string | undefined => {
      const mask = this.enter(key, value);
      this.leave();
      return mask;
    };
    const password = url.password && masked('password', url.password);
    if (password) this.#search(url, false);
    const href = password ? url.href.replace(`:${url.password}@`, () => `:${password}@`) : url.href;
    return href.replace(/(?<=[?&#])[^?&#=]*=[^&#]*/g, (pair) => {
      const [[key = '', value = ''] = []] = new URLSearchParams(pair);
      const mask = masked(key, value);
      return mask === undefined ? pair : `${pair.slice(0, pair.indexOf('='))}=${mask}`;
    });
  }

  /** Node keeps the headers that it sent as the text on the wire, which a copy of a request may carry. */
  #maskHeaderText(text: string): string | undefined {
    const masked = text.replace(HEADER_LINE, (line, name: string, value: string) => {
      if (!this.#rules.isSecretKey(name)) return line;
      this.#remember(secretText(value));
      return `${name}: ${this.#rules.mask}`;
    });
    if (masked === text) return undefined;
    this.replaced++;
    this.texts.push(masked);
    return masked;
  }

  #isOnPath(): boolean {
    const here = this.#path;
    for (const path of this.#rules.paths) {
      let i = path.length === here.length ? 0 : Infinity;
      while (i < path.length && isStep(path[i] as string, here[i] as string)) i++;
      if (i === path.length) return true;
    }
    return false;
  }
}
