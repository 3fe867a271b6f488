import { Filter } from '../filter/filter.ts';
import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { makeLogRecord } from '../record/factory.ts';
import { copyValues, dataOf, getMessage, type LogRecord } from '../record/record.ts';
import { givenErrorText } from '../record/record-parts.ts';
import { PROXY, type RecordData } from '../record/slots.ts';
import { framesOf, reportFailure } from '../report/failure.ts';
import { hide } from '../value/kinds.ts';
import { EditingCopier, type Editor } from './editing-copier.ts';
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

function edit(data: RecordData, editor: Editor): RecordData {
  const copier = new EditingCopier(editor);
  const copy = copyValues(data, copier);
  if (data.exc_info != null) copy.exc_info = copier.field(ERROR_KEY, data.exc_info);
  if (data.stack_info) copy.stack_info = editor.scalar(data.stack_info) as string;
  // An earlier handler's formatter has left the unmasked texts here.
  if (data.exc_text) copy.exc_text = givenErrorText(data) && (editor.scalar(data.exc_text) as string);
  copy.message = undefined;
  return copy;
}

function redact(data: RecordData, rules: RedactRules): RecordData {
  const byKey = new KeyMasker(rules);
  const copy = edit(data, byKey);
  const filled = byKey.replaced > 0 ? messageWithMaskedNumbers(copy, data) : undefined;
  if (filled !== undefined) Object.assign(copy, { msg: filled, args: [] });
  if (byKey.secrets.length === 0 && !rules.hasPatterns && !byKey.isIncomplete) return copy;

  // What was masked under its key may also stand in the message, a URL or an error's text.
  const message = getMessage(copy);
  if (message !== data.msg) byKey.texts.push(message);
  const byText = new TextMasker(rules, byKey);
  if (!byText.isNeeded()) return copy;
  const masked = edit(copy, byText);
  // A match may span the message and its arguments, or come from a subclass's `getMessage`.
  const { msg } = masked;
  if (typeof copy.msg === 'string') masked.msg = copy.msg;
  const maskedMessage = byText.text(messageWithMaskedNumbers(masked, copy) ?? getMessage(masked));
  masked.msg = msg;
  if (maskedMessage !== getMessage(masked)) {
    Object.assign(masked, { msg: maskedMessage, args: [] });
    if (maskedMessage !== getMessage(masked)) hide(masked, { getMessage: () => maskedMessage });
  }
  return masked;
}

/**
 * Masks secrets. It passes on a copy, so the caller's objects and other handlers' records stay as they are.
 * @example
 * root.addFilter(new RedactFilter({ preset: 'secrets', keys: ['iban'] }), { inherit: true });
 */
export class RedactFilter extends Filter {
  static override name = 'RedactFilter';
  static override parameters: readonly string[] = ['keys', 'paths', 'patterns'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    preset: { type: 'string', oneOf: ['secrets'] },
    keys: { type: ['array', 'string'], isShared: true },
    paths: { type: ['array', 'string'], isShared: true },
    patterns: { type: ['array', 'string', 'object'], isShared: true },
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
      return redact(dataOf(record), this.#rules)[PROXY];
    } catch (error) {
      // The line is kept, with nothing in it that could not be checked.
      reportFailure(this, 'RedactFilter masked a whole record', `it could not be read${framesOf(error)}`, 0);
      const { name, levelno, levelname, created } = record;
      return makeLogRecord({ name, levelno, levelname, created, msg: this.#rules.mask });
    }
  }
}
