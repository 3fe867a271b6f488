import { getLogger, type Logger } from '@log/core';
import { intern } from '@log/core/extend';

// A logger lives as long as the process, and a library may put an id in a name.
const MAX_LOGGERS = 1000;

/** The loggers that an adapter makes from a library's own names, up to a limit. */
export class NamedLoggers {
  readonly #loggers = new Map<string, Logger>();
  readonly #toName: (key: string) => string;

  /** `toName` turns the library's name into the logger's. */
  constructor(toName: (key: string) => string) {
    this.#toName = toName;
  }

  /** The logger for this name, or undefined if there are too many to make another. */
  get(key: string): Logger | undefined {
    let logger = this.#loggers.get(key);
    if (logger === undefined && this.#loggers.size < MAX_LOGGERS) {
      logger = getLogger(this.#toName(key));
      this.#loggers.set(intern(key), logger);
    }
    return logger;
  }
}
