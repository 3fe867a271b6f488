// The types behind strict mode. Until a project opts in, each of them is as loose as JavaScript.

/**
 * A project opts in to strict types by adding to this interface. `strict` checks placeholders against arguments,
 * and level names. `levels` names the project's own levels, and `fields` gives fields their types.
 * @example
 * import '@log/core';
 * declare module '@log/core' {
 *   interface LogTypes { strict: true; levels: 'AUDIT'; fields: { userId: number } }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: projects merge their declarations into it
export interface LogTypes {}

type KnownLevel =
  | (
      | 'NOTSET'
      | 'TRACE'
      | 'DEBUG'
      | 'INFO'
      | 'WARN'
      | 'WARNING'
      | 'ERROR'
      | 'CRITICAL'
      | 'FATAL'
      | 'SILENT'
      | 'OFF'
    )
  | (LogTypes extends { levels: infer Own extends string } ? Own : never);

/** A level's name: any string, or in strict mode a known one. */
export type LevelName = LogTypes extends { strict: true }
  ? KnownLevel | Uppercase<KnownLevel> | Lowercase<KnownLevel> | Capitalize<Lowercase<KnownLevel>>
  : string;

type Declared = LogTypes extends { fields: infer Own } ? Own : Record<never, never>;

/** Fields to read. One that a project has declared has its type, or is missing. */
export type KnownFields = LogTypes extends { fields: object }
  ? Partial<Declared> & Record<string, unknown>
  : Record<string, unknown>;

type SomeDeclared = { [Key in keyof Declared]?: Declared[Key] | undefined };

/** Any object. The fields that a project has declared must have their types. */
export type DeclaredFields = LogTypes extends { fields: object }
  ? (SomeDeclared & Record<string, unknown>) | (SomeDeclared & object)
  : object;

/** Any value. Naming `string` makes TypeScript keep a message's literal type. */
export type Argument = string | NonNullable<unknown> | null | undefined;

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type Numeric = number | bigint | boolean | { readonly value: number | bigint | string | undefined };

/** What the placeholder that starts `Text` takes, and the text after it. Prose such as `% of` takes nothing. */
type Conversion<Text, Taken extends unknown[] = []> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Digit | '-' | '+' | '#' | '.' | 'h' | 'l' | 'L'
    ? Conversion<Rest, Taken>
    : Next extends '*'
      ? Conversion<Rest, [...Taken, number]>
      : Next extends 'd' | 'i' | 'u' | 'x' | 'X' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G'
        ? [[...Taken, Numeric], Rest]
        : Next extends 's' | 'r' | 'a' | 'j' | 'o' | 'O' | 'c'
          ? [[...Taken, unknown], Rest]
          : [[], Rest]
  : [[], ''];

/** After a digit, punctuation starts a placeholder only if a width or a precision follows: `v1%.2f`, not `50%-off`. */
type ConversionAfter<Before, Text> = [Before, Text] extends [
  `${string}${Digit}`,
  `${'-' | '+' | '#' | '.'}${infer Rest}`,
]
  ? Rest extends `${Digit | '*' | '.'}${string}`
    ? Conversion<Text>
    : [[], Rest]
  : Conversion<Text>;

type Positional<Text, Found extends unknown[] = []> = Text extends `${infer Before}%${infer After}`
  ? ConversionAfter<Before, After> extends [infer Taken extends unknown[], infer Rest]
    ? Positional<Rest, [...Found, ...Taken]>
    : never
  : Found;

type Named<Text> = Text extends `${string}%(${infer Key})${infer After}`
  ? Record<Key, Conversion<After>[0] extends [infer Value] ? Value : unknown> & Named<After>
  : unknown;

type WithDeclaredFields<Value> = Value extends Error | readonly unknown[] | ((...args: never[]) => unknown)
  ? Value
  : Value extends object
    ? { [Key in keyof Value]: Key extends keyof Declared ? Declared[Key] | undefined : Value[Key] }
    : Value;

/** The arguments as they should be: first those that `Wanted` lists, then fields and an error. */
type Following<Given, Wanted, HasPlaceholders = false> = Wanted extends [infer First, ...infer MoreWanted]
  ? [First, ...Following<Given extends [unknown, ...infer More] ? More : [], MoreWanted, true>]
  : Given extends [infer First, ...infer More]
    ? [
        [HasPlaceholders, First] extends [true, string | number] ? object : WithDeclaredFields<First>,
        ...Following<More, [], HasPlaceholders>,
      ]
    : Given extends []
      ? []
      : unknown[];

type AfterMessage<Message, Given> = LogTypes extends { strict: true }
  ? Message extends `${string}%(${string})${string}`
    ? Following<Given, [Named<Message>]>
    : Following<Given, Positional<Message>>
  : Following<Given, []>;

type Expected<Given> = Given extends [infer Message extends string, ...infer Rest]
  ? [Message, ...AfterMessage<Message, Rest>]
  : Given extends [infer First extends object, infer Message extends string, ...infer Rest]
    ? [WithDeclaredFields<First>, Message, ...AfterMessage<Message, Rest>]
    : Following<Given, []>;

/** The first type in a project that has its logging calls checked, and otherwise the second. */
export type IfChecked<Checked, Unchecked> = LogTypes extends { strict: true } | { fields: object }
  ? Checked
  : Unchecked;

/** The arguments of a logging call: anything, or in strict mode what its message and fields ask for. */
export type CallArguments<Given extends Argument[]> = IfChecked<
  Given extends Expected<Given> ? Given : Expected<Given>,
  unknown[]
>;
