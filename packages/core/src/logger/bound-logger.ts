import { CRITICAL, DEBUG, ERROR, getLevelName, INFO, type Level, WARNING } from '../levels.ts';
import type { DeclaredFields, KnownFields } from '../log-types.ts';
import { assignFields, FieldSet, toFields } from '../record/fields.ts';
import { forward } from '../record/frames.ts';
import { callOptions } from '../record/log-options.ts';
import { dispatch } from './dispatch.ts';
import { LogMethods } from './log-methods.ts';
import type { Logger } from './logger.ts';

const METHODS = {
  [DEBUG]: 'debug',
  [INFO]: 'info',
  [WARNING]: 'warning',
  [ERROR]: 'error',
  [CRITICAL]: 'critical',
} as const;

/** A logger with fields on every record. It has no place in the tree, so it is cheap to make and to drop. */
export class BoundLogger extends LogMethods {
  static override name = 'BoundLogger';

  /** The logger whose level, filters and handlers apply. */
  readonly logger: Logger;
  readonly #fields: FieldSet;

  constructor(logger: Logger, fields: object, under?: FieldSet) {
    super();
    this.logger = logger;
    this.#fields = new FieldSet(under, toFields(fields));
  }

  /** The logger's name. */
  get name(): string {
    return this.logger.name;
  }

  /** A copy of the bound fields. */
  get extra(): KnownFields {
    return assignFields({}, this.#fields.values, true);
  }

  /** A logger with these fields too. The later of two with one name wins. */
  bind(fields: DeclaredFields): BoundLogger {
    return new BoundLogger(this.logger, fields, this.#fields);
  }

  /** The logger's descendant, with the same fields. */
  getChild(suffix: string): BoundLogger {
    return new BoundLogger(this.logger.getChild(suffix), {}, this.#fields);
  }

  isEnabledFor(level: Level): boolean {
    return this.logger.isEnabledFor(level);
  }

  /** The logger's effective level. */
  getEffectiveLevel(): number {
    return this.logger.getEffectiveLevel();
  }

  /** Such as `<BoundLogger app (WARNING)>`. */
  override toString(): string {
    return `<BoundLogger ${this.name} (${getLevelName(this.getEffectiveLevel())})>`;
  }

  protected _log(level: number, ...args: unknown[]): void {
    const { logger } = this;
    if (!logger._isSubclassed) {
      dispatch(logger, level, this.#fields, args);
      return;
    }
    // A subclass's overrides must see the call.
    const method = METHODS[level as keyof typeof METHODS];
    const bound = callOptions({ bound: this.#fields });
    if (method) forward['@log:2'](logger, logger[method], ...args, bound);
    else forward['@log:2'](logger, logger.log, level, ...args, bound);
  }
}
