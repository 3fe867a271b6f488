import { nearest, setField } from '@log/core/extend';
import { ConfigError, type ConfigProblem, describeProblem, messageOf } from '../base/error.ts';
import { type Mapping, own } from '../base/mapping.ts';
import { FileSet } from './file-set.ts';
import { withoutPseudonymKey } from './pseudonym-key.ts';

/** The keys from the top of a configuration down to one value. */
export type Path = readonly string[];

const MAX_ERRORS = 20;
const MAX_SUGGESTIONS = 100;

/** Stands for a value that cannot be read. It is an error only in a part of the file that is used. */
export class Unsupported {
  readonly problem: { reason: string; line: number };

  constructor(reason: string, line: number) {
    this.problem = { reason, line };
  }
}

/** A value that is written in a configuration and has no effect. */
export interface Ignored {
  path: Path;
  value: unknown;
  reason: string;
  details?: Details;
  /** For the earlier value of a repeated key, or the cut end of a value, the mapping that has the key. */
  within?: Mapping;
}

/** One of the mappings that a configuration is merged from: a file, or a part of its `overrides`. */
export interface Layer {
  source: Source;
  /** Its place in the file. Empty for the file itself. */
  path: Path;
  config: unknown;
  /** False for a profile that is not chosen. */
  isApplied: boolean;
}

/** Where a key was written. */
interface Mark {
  source: Source;
  line: number;
}

/** A configuration in the dict schema, with the lines that it came from and what is wrong with it. */
export class Source {
  data: unknown;
  /** The file's name in messages. */
  readonly file: string | undefined;
  /** The file's absolute path. */
  path: string | undefined;
  /** The format has only text, so `no` and `0` can only mean false. */
  textOnly = false;
  /** The format has no numbers, so text such as `5` is read as one, even for an option of no declared type. */
  numbersAsText = false;
  /** The files and profiles that `data` was merged from, in order, and then the profiles that are not chosen. */
  layers: Layer[] = [];
  /** For an entry such as `handlers.ship`, in lower case, the file or profile that has removed it. */
  readonly removedBy = new Map<string, string>();
  /** It was parsed from text, so no list or mapping in it belongs to the program. */
  isParsed = false;
  /** Whether the data holds an `Unsupported` value. */
  hasUnsupported = false;

  // A file shares the rest with the files that it extends.
  files: FileSet;
  /** Top-level keys outside the schema that are there to be referred to. */
  readonly referenced: Set<string>;
  /** Entries that were read only in part, for a reason that is already among the errors. */
  readonly unreadable: Set<object>;
  readonly warnings: string[];
  /** What was passed over with a warning. Planning refuses any of it that holds a redactor. */
  readonly ignored: Ignored[];
  readonly #rejected: { problems: ConfigProblem[]; cause?: unknown };
  readonly #marks: WeakMap<object, Map<string, Mark>>;

  constructor(file?: string, data?: unknown, extendedBy?: Source) {
    this.file = file;
    this.data = data;
    this.files = extendedBy?.files ?? new FileSet();
    this.referenced = extendedBy?.referenced ?? new Set();
    this.unreadable = extendedBy?.unreadable ?? new Set();
    this.warnings = extendedBy?.warnings ?? [];
    this.ignored = extendedBy?.ignored ?? [];
    this.#rejected = extendedBy ? extendedBy.#rejected : { problems: [] };
    this.#marks = extendedBy ? extendedBy.#marks : new WeakMap();
  }

  /** Notes the line on which a key or an index stands. */
  mark(container: object, key: string, line: number | undefined): void {
    if (line !== undefined) this.#setMark(container, key, { source: this, line });
  }

  /** Gives a key the file and line of the key that its value is taken from. */
  copyMark(from: object, key: string, to: object, as = key): void {
    const mark = this.#marks.get(from)?.get(key);
    if (mark) this.#setMark(to, as, mark);
    else this.#marks.get(to)?.delete(as);
  }

  /** Sets a key that was read on `line`. Of a repeated key the last wins, as in PyYAML and `json`. */
  set(mapping: Mapping, key: string, value: unknown, line: number): void {
    if (Object.hasOwn(mapping, key)) {
      const reason = 'this key is repeated, and the last one wins';
      const { isDeepStrictEqual } = process.getBuiltinModule('node:util');
      if (isDeepStrictEqual(mapping[key], value)) this.warn([key], reason, { line });
      else this.ignore({ path: [key], value: mapping[key], reason, details: { line }, within: mapping });
    }
    setField(mapping, key, value);
    this.mark(mapping, key, line);
  }

  /** The file in which a value was written. */
  originOf(path: Path): Source {
    return this.#markAt(path)?.source ?? this;
  }

  /** An error at a key. */
  error(path: Path, reason: string, details?: Details): ConfigError {
    return new ConfigError(this.#problem(path, reason, details));
  }

  /** Notes something that loads, but is unlikely to be what was meant. */
  warn(path: Path, reason: string, details?: Details): void {
    this.warnings.push(describeProblem(this.#problem(path, reason, details)));
  }

  /** Warns of a value that has no effect. */
  ignore(ignored: Ignored): void {
    // The place is found now, since a later file or profile may put another value at this path.
    const { file, line } = this.#problem(ignored.path, '', ignored.details);
    this.ignored.push({ ...ignored, details: { ...ignored.details, file, line } });
    this.warn(ignored.path, ignored.reason, ignored.details);
  }

  /** The nearest valid name for a warning. Looking is slow, and nobody reads past the first few. */
  suggest(wrong: string, names: readonly string[]): string | undefined {
    const near = this.warnings.length < MAX_SUGGESTIONS ? nearest(wrong, names) : undefined;
    return near === wrong ? undefined : near;
  }

  /** Gives a place to an error that has none. */
  place(error: unknown, path: Path, line?: number): ConfigError {
    if (!(error instanceof ConfigError)) {
      return new ConfigError(this.#problem(path, messageOf(error), { line }), { cause: error });
    }
    if (error.file !== undefined || error.path !== undefined || error.problems.length > 1) return error;
    const { reason, suggestion, code } = error.problems[0] as ConfigProblem;
    const problem = this.#problem(path, reason, { suggestion, code, line: error.line ?? line });
    return new ConfigError(problem, error.cause === undefined ? {} : { cause: error.cause });
  }

  /** Runs a step, and gives its error this place. */
  at<T>(path: Path, step: () => T, line?: number): T {
    try {
      return step();
    } catch (error) {
      throw this.place(error, path, line);
    }
  }

  /** Runs a step and keeps its error for later, so that one run shows all that needs fixing. */
  attempt<T>(path: Path, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.reject(this.place(error, path));
      return undefined;
    }
  }

  /** Keeps an error for `throwIfRejected`. */
  reject(error: ConfigError): void {
    const { problems } = this.#rejected;
    if (problems.length < MAX_ERRORS) problems.push(...error.problems);
    this.#rejected.cause ??= error.cause;
    if (problems.length >= MAX_ERRORS) this.throwIfRejected();
  }

  /** Throws all the errors so far as one. */
  throwIfRejected(): void {
    const { problems, cause } = this.#rejected;
    if (problems.length > 0) throw new ConfigError(problems, cause === undefined ? {} : { cause });
  }

  #problem(path: Path, reason: string, { file, line, suggestion, code }: Details = {}): ConfigProblem {
    const mark = this.#markAt(path);
    return {
      file: file ?? (mark?.source ?? this).file,
      line: line ?? mark?.line,
      path: withoutPseudonymKey(path.join('.')) || undefined,
      reason: withoutPseudonymKey(reason),
      suggestion,
      ...(code && { code }),
    };
  }

  #setMark(container: object, key: string, mark: Mark): void {
    this.#marks.set(container, (this.#marks.get(container) ?? new Map()).set(key, mark));
  }

  /** The mark of the deepest part of the path that exists. */
  #markAt(path: Path): Mark | undefined {
    let mark: Mark | undefined;
    let value = this.data;
    for (const key of path) {
      if (typeof value !== 'object' || value === null) break;
      mark = this.#marks.get(value)?.get(key) ?? mark;
      value = own(value as Mapping, key);
    }
    return mark;
  }
}

type Details = Pick<ConfigProblem, 'file' | 'line' | 'suggestion' | 'code'>;
