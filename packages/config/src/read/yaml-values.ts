import { setField } from '@log/core/extend';
import { refusal } from '../base/error.ts';
import { costOf, ExpansionBudget } from '../base/limits.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import type { Source } from './source.ts';

const MAY_BE_TYPED = /^(?:[-+.~\dnNyYtTfFoO]|$)/;
const NULL = /^(?:|~|null|Null|NULL)$/;
const TRUE = /^(?:yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(?:no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const INTEGER = /^[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*)$/;
const FLOAT = /^(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?$/;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;

/** The value of an unquoted scalar by PyYAML's rules, except that times and dates stay text. */
export function plainValue(text: string): unknown {
  if (!MAY_BE_TYPED.test(text)) return text;
  if (NULL.test(text)) return null;
  if (TRUE.test(text)) return true;
  if (FALSE.test(text)) return false;
  if (INTEGER.test(text)) {
    const size = Number(text.replace(/[-+_]/g, '').replace(/^0(?=\d)/, '0o'));
    return text[0] === '-' ? 0 - size : size;
  }
  if (FLOAT.test(text)) return Number(text.replaceAll('_', ''));
  if (INFINITY.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return text;
}

/** Anchors, aliases and merge keys. An alias shares its value, but counts in full against the size limit. */
export class YamlLinks {
  /** How many anchors have been set. */
  anchorCount = 0;
  readonly #anchors = new Map<string, unknown>();
  readonly #costs = new Map<object, number>();
  readonly #budget: ExpansionBudget;
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
    this.#budget = new ExpansionBudget('YAML aliases', source.files.expansion);
  }

  anchor(name: string, value: unknown): void {
    this.anchorCount++;
    this.#anchors.set(name, value);
  }

  alias(name: string): unknown {
    if (!this.#anchors.has(name))
      throw refusal(`the alias *${name} needs a complete anchor &${name} above it`);
    const value = this.#anchors.get(name);
    this.#budget.spend(this.#cost(value));
    return value;
  }

  /** Adds the keys that `mapping` lacks from the values of its `<<` keys. */
  merge(mapping: Mapping, values: unknown[]): void {
    // A later `<<` wins over an earlier one, but in one list the first wins.
    for (const other of values.toReversed().flat()) {
      if (!isMapping(other)) throw refusal('"<<" takes a mapping or a list of mappings');
      for (const key of Object.keys(other)) {
        if (Object.hasOwn(mapping, key)) continue;
        setField(mapping, key, other[key]);
        this.#source.copyMark(other, key, mapping);
      }
    }
  }

  #cost(value: unknown): number {
    if (typeof value !== 'object' || value === null) return costOf(value);
    let cost = this.#costs.get(value);
    if (cost === undefined) {
      cost = costOf(value);
      for (const [key, item] of Object.entries(value)) cost += key.length + this.#cost(item);
      this.#costs.set(value, cost);
    }
    return cost;
  }
}
