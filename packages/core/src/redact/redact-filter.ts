import { Filter } from '../filter/filter.ts';
import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { makeLogRecord } from '../record/factory.ts';
import { copyRecordValues, type LogRecord } from '../record/record.ts';
import { framesOf, reportFailure } from '../report/failure.ts';
import { EditingCopier, type Editor } from '../value/editing-copier.ts';
import { ERROR_KEY, KeyMasker } from './key-masker.ts';
import { messageWithMaskedNumbers } from './masked-message.ts';
import { compileRules, type RedactRules } from './redact-rules.ts';
import { TextMasker } from './text-masker.ts';

/** The options of a RedactFilter. */
export interface RedactFilterOptions {
  /** `secrets` adds the usual keys in any spelling, and the usual forms of credentials in any text. */
  preset?: 'secrets' | null;
  /** Names whose values are masked: whole, in any letter case, at any depth. */
  keys?: readonly string[] | string | null;
  /** Places from the top of the fields, such as `user.address`, `cards[*].number` or `*.pin`. */
  paths?: readonly string[] | string | null;
  /** Text to mask wherever it stands. A string is read as a regular expression. */
  patterns?: readonly (RegExp | string)[] | RegExp | string | null;
  /** What replaces a secret. `[REDACTED]` by default. */
  mask?: string | null;
}

const OPTIONS = Symbol.for('@log/core.redact-options');

/** The options that a RedactFilter of any copy of core was made with. Undefined for any other filter. */
export function redactOptionsOf(filter: unknown): RedactFilterOptions | undefined {
  return (filter as { [OPTIONS]?: RedactFilterOptions } | null | undefined)?.[OPTIONS];
}

function edit(record: LogRecord, editor: Editor): LogRecord {
  const copier = new EditingCopier(editor);
  const copy = copyRecordValues(record, copier);
  if (record.exc_info != null) copy.exc_info = copier.entry(ERROR_KEY, record.exc_info);
  if (record.stack_info) copy.stack_info = editor.scalar(record.stack_info) as string;
  // An earlier handler's formatter has left the unmasked texts here.
  if (record.exc_text)
    copy.exc_text = record.exc_info == null ? (editor.scalar(record.exc_text) as string) : null;
  copy.message = undefined;
  return copy;
}

function redact(record: LogRecord, rules: RedactRules): LogRecord {
  const byKey = new KeyMasker(rules);
  const copy = edit(record, byKey);
  const filled = byKey.replaced > 0 ? messageWithMaskedNumbers(copy, record) : undefined;
  if (filled !== undefined) Object.assign(copy, { msg: filled, args: [] });
  if (byKey.secrets.length === 0 && !rules.hasPatterns && !byKey.isIncomplete) return copy;

  // What was masked under its key may also stand in the message, a URL or an error's text.
  const message = copy.getMessage();
  if (message !== record.msg) byKey.texts.push(message);
  const byText = new TextMasker(rules, byKey);
  if (!byText.isNeeded()) return copy;
  const masked = edit(copy, byText);
  // A match may span the message and its arguments, or come from a subclass's `getMessage`.
  const { msg } = masked;
  if (typeof copy.msg === 'string') masked.msg = copy.msg;
  const maskedMessage = byText.text(messageWithMaskedNumbers(masked, copy) ?? masked.getMessage());
  masked.msg = msg;
  if (maskedMessage !== masked.getMessage()) {
    Object.assign(masked, { msg: maskedMessage, args: [] });
    if (maskedMessage !== masked.getMessage())
      Object.defineProperty(masked, 'getMessage', {
        value: () => maskedMessage,
        configurable: true,
        writable: true,
      });
  }
  return masked;
}

/**
 * Masks secrets. It passes on a copy, so the caller's objects and other handlers' records stay as they are.
 * @example
 * root.addFilter(new RedactFilter({ preset: 'secrets', keys: ['iban'] }), { inherit: true });
 */
export class RedactFilter extends Filter {
  static override parameters: readonly string[] = ['keys', 'paths', 'patterns'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    preset: { type: 'string', oneOf: ['secrets'] },
    keys: { type: ['array', 'string'] },
    paths: { type: ['array', 'string'] },
    patterns: { type: ['array', 'string', 'object'] },
    mask: { type: 'string' },
  };

  /** Throws on a key, path or pattern that cannot be read. */
  static checkOptions(options: RedactFilterOptions): void {
    compileRules(options);
  }

  readonly #rules: RedactRules;

  constructor(options: RedactFilterOptions | readonly string[]);
  constructor(...args: unknown[]) {
    const options = readOptions<RedactFilterOptions>(RedactFilter, new.target, args);
    super();
    this.#rules = compileRules(options);
    Object.defineProperty(this, OPTIONS, { value: options });
  }

  override filter(record: LogRecord): LogRecord {
    try {
      return redact(record, this.#rules);
    } catch (error) {
      // The line is kept, with nothing in it that could not be checked.
      reportFailure(this, 'RedactFilter masked a whole record', `it could not be read${framesOf(error)}`, 0);
      const { name, levelno, levelname, created } = record;
      return makeLogRecord({ name, levelno, levelname, created, msg: this.#rules.mask });
    }
  }
}
