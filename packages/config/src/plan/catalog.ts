import { nearest } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { MAX_CANDIDATES } from '../base/limits.ts';
import type { Entry, Field } from './entry.ts';

/** The formatters, filters or handlers of a configuration, by id. */
export class Catalog<T> {
  /** An id whose own entry was refused has nothing here, and is not reported again. */
  readonly items = new Map<string, T>();
  /** The items that something refers to. */
  readonly named = new Set<T>();
  readonly #kind: string;
  readonly #removedBy: ReadonlyMap<string, string>;
  readonly #ids: Set<string>;
  readonly #inAnyCase: Map<string, string>;
  readonly #isItem: (value: unknown) => boolean;

  /** `isItem` tells the thing itself, which may stand in place of its id. */
  constructor(kind: string, section: Entry, isItem: (value: unknown) => boolean) {
    this.#kind = kind;
    this.#removedBy = section.context.source.removedBy;
    this.#ids = new Set(section.rest);
    this.#inAnyCase = new Map(section.rest.map((id) => [id.toLowerCase(), id]));
    this.#isItem = isItem;
  }

  /** The item with this id, in any letter case. */
  find(id: string): T | undefined {
    return this.#name(this.#itemCalled(id));
  }

  /** The items that a value would name as a list. Unknown ids are passed over, and nothing counts as named. */
  mentionedIn(value: unknown): T[] {
    return (Array.isArray(value) ? value : this.#split(value)).flatMap((each) => {
      if (this.#isItem(each)) return [each as T];
      return (typeof each === 'object' ? undefined : this.#itemCalled(String(each))) ?? [];
    });
  }

  /** The item that a value names. */
  one(value: unknown): T | undefined {
    if (this.#isItem(value)) return this.#name(value as T);
    if (typeof value === 'object' && value !== null)
      throw refusal(`expected the id of a ${this.#kind}, not ${show(value)}`);
    const id = this.#spelling(String(value));
    if (id !== undefined) return this.find(id);
    const part = this.#removedBy.get(`${this.#kind}s.${value}`.toLowerCase());
    if (part)
      throw refusal(
        `the ${this.#kind} ${show(value)} is named here, but ${part} removes it; override this key too`,
      );
    throw refusal(
      `there is no ${this.#kind} called ${show(value)}`,
      nearest(String(value), [...this.#ids].slice(0, MAX_CANDIDATES)),
    );
  }

  /** The items of a list, or of ids with commas between them. */
  many({ value }: Field): T[] {
    const items: T[] = [];
    for (const each of Array.isArray(value) ? value : this.#split(value)) {
      const item = this.one(each);
      if (item !== undefined) items.push(item);
    }
    return items.length > 1 ? [...new Set(items)] : items;
  }

  #itemCalled(id: string): T | undefined {
    return this.items.get(this.#spelling(id) ?? id);
  }

  #name(item: T | undefined): T | undefined {
    if (item !== undefined) this.named.add(item);
    return item;
  }

  #split(value: unknown): unknown[] {
    if (typeof value !== 'string' || this.#ids.has(value)) return [value];
    return value
      .split(',')
      .map((id) => id.trim())
      .filter(Boolean);
  }

  #spelling(id: string): string | undefined {
    return this.#ids.has(id) ? id : this.#inAnyCase.get(id.trim().toLowerCase());
  }
}
