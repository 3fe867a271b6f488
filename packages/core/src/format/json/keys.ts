import type { LogRecord } from '../../record/record.ts';
import { suggestion } from '../../text/nearest.ts';
import { inspect } from '../../value/inspect.ts';
import { toJson } from '../../value/json.ts';
import type { Fields } from '../../value/kinds.ts';
import type { JsonLayout } from './presets.ts';

/** The keys that a JsonFormatter writes itself, after its `rename` option. */
export class JsonKeys {
  /** The keys of every line. */
  readonly always: string[];
  /** The keys of a line with an error. */
  readonly ofError: string[];
  /** The attributes to write: those asked for, less any whose key the layout has already. */
  readonly attributes: string[];
  readonly #renamed = new Map<string, string>();

  /** Throws on a `rename` that names none of our keys, or gives two of them one name. */
  constructor(layout: JsonLayout, attributes: readonly string[], rename: Fields) {
    const { keys, errorText } = layout;
    const blank = {} as LogRecord;
    const head = [
      keys.time,
      keys.message,
      ...Object.keys({ ...layout.beforeMessage(blank), ...layout.afterMessage?.(blank) }),
    ];
    const ofError = errorText ? [keys.error, errorText.key] : [keys.error];
    this.attributes = [...new Set(attributes)].filter(
      (name) => ![...head, ...ofError, 'stack_info'].includes(name),
    );
    const values = Object.fromEntries(this.attributes.map((name) => [name, 0]));
    const always = [...head, ...Object.keys(layout.attributes?.(values) ?? values)];
    const all = [...always, ...ofError, 'stack_info'];

    for (const [given, name] of Object.entries(rename)) {
      // The default layout's names work with every preset, so `message` is pino's `msg` too.
      const key =
        all.includes(given) || !Object.hasOwn(keys, given) ? given : keys[given as keyof typeof keys];
      if (!all.includes(key))
        throw new TypeError(`JsonFormatter: no key '${given}' to rename. ${suggestion(given, all)}`);
      if (typeof name !== 'string' || name === '')
        throw new TypeError(`JsonFormatter: rename.${given} cannot be ${inspect(name)}: expected a name`);
      this.#renamed.set(key, name);
    }
    const names = all.map((key) => this.nameOf(key));
    const twice = names.find((name, i) => names.indexOf(name) !== i);
    if (twice) throw new TypeError(`JsonFormatter: rename would write the key '${twice}' twice`);
    this.always = names.slice(0, always.length);
    this.ofError = ofError.map((key) => this.nameOf(key));
  }

  nameOf(key: string): string {
    return this.#renamed.get(key) ?? key;
  }

  /** `"key":`. */
  label(key: string): string {
    return `${toJson(this.nameOf(key))}:`;
  }

  /** Each entry after a comma. */
  entries(entries: Fields | undefined): string {
    return Object.entries(entries ?? {})
      .map(([key, value]) => `,${this.label(key)}${toJson(value)}`)
      .join('');
  }
}
