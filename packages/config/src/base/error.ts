const BRAND = Symbol.for('@log/config.error');

/** One thing that is wrong with a configuration, and where. */
export interface ConfigProblem {
  file?: string | undefined;
  line?: number | undefined;
  /** The key path, such as `handlers.file.maxBytes`. */
  path?: string | undefined;
  reason: string;
  /** The nearest valid name. */
  suggestion?: string | undefined;
  /** `unresolved`: the name belongs to a module that was not given. */
  code?: 'unresolved' | undefined;
}

/**
 * A configuration was refused, and nothing was changed. Its own fields describe the first problem.
 * @example
 * try {
 *   loadConfig('logging.yaml');
 * } catch (error) {
 *   if (error instanceof ConfigError) console.error(error.problems);
 * }
 */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  readonly file: string | undefined;
  readonly line: number | undefined;
  /** The key path, such as `handlers.file.maxBytes`. */
  readonly path: string | undefined;
  readonly suggestion: string | undefined;
  /** Every problem that was found. The message has one line for each. */
  declare readonly problems: readonly ConfigProblem[];

  constructor(problems: ConfigProblem | readonly ConfigProblem[], options?: ErrorOptions) {
    const list = [problems].flat();
    super(list.map(describeProblem).join('\n'), options);
    this.file = list[0]?.file;
    this.line = list[0]?.line;
    this.path = list[0]?.path;
    this.suggestion = list[0]?.suggestion;
    // Not enumerable, or an uncaught error would print everything twice.
    Object.defineProperties(this, { problems: { value: list }, [BRAND]: { value: true } });
  }

  /** By brand, so that it holds between the ESM and CommonJS builds. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value);
  }
}

/** An error with no place yet: the step that knows the file and the key adds them. */
export function refusal(reason: string, suggestion?: string): ConfigError {
  return new ConfigError({ reason, suggestion });
}

/** One line, which is safe to print whatever the file held. */
export function describeProblem({ file, line, path, reason, suggestion }: ConfigProblem): string {
  const place = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
  const text = [place, path && shorten(path, 200), shorten(reason, 600)].filter(Boolean).join(': ');
  return printable(suggestion === undefined ? text : `${text}. Did you mean ${show(suggestion)}?`);
}

/** Escapes what could start a line, reverse one or drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value as a message names it. A list or mapping is named only by its kind, since they may hold passwords. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, 120));
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return value.name || 'a function';
  return typeof value === 'object' && value !== null ? 'a mapping' : String(value);
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return String((error as Error | null)?.message ?? error);
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
