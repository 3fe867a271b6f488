import { type Fields, flush, getLogger, type Logger } from '@log/core';
import { reportBrokenCall } from '@log/core/extend';
import { IS_ON, LevelMethods, LOG_CALL, PinoLevel } from '../../pino-like/level-methods.ts';
import { isOn } from '../../source-level.ts';
import { findLevel, levelMapping, nameTreeLevel, treeLevels } from '../levels.ts';
import { Redactor } from '../redactor.ts';
import type { ChildLoggerOptions, LevelMapping, LoggerOptions } from '../types.ts';
import { type Call, toConsole, toTree, transmit } from './output.ts';

/** The place of the call that is three frames up: this function, LOG_CALL, and the level's method. */
function callerPlace(): string | undefined {
  return new Error().stack?.match(/[^\s(@]\S*:\d+:\d+(?=\)?$)/gm)?.[3]?.replace(/^[^/]*@/, '');
}

/** pino's logger in a browser, where a call is handed on as values and not as a line of JSON. */
export class BrowserLogger extends LevelMethods {
  readonly levels: LevelMapping;
  readonly #options: LoggerOptions<string>;
  readonly #redactor: Redactor | undefined;
  readonly #tree: Logger;
  readonly #treeLevels: Record<number, number>;
  #bindings: Fields[];
  /** Undefined leaves it to the tree, or else means `info`. */
  #level: number | undefined;

  constructor(options: LoggerOptions<string>, bindings: Fields[]) {
    super();
    this.levels = levelMapping(options.customLevels);
    this.#options = options;
    this.#redactor = options.redact && new Redactor(options.redact);
    this.#tree = getLogger(options.name);
    this.#treeLevels = treeLevels(this.levels);
    this.#bindings = bindings;
    const level = options.enabled === false || options.browser?.disabled ? 'silent' : options.level;
    if (level) this.level = level;
    for (const [name, value] of Object.entries(options.customLevels ?? {})) {
      Reflect.set(this, name, (...args: unknown[]): void => {
        try {
          if (this[IS_ON](value)) this[LOG_CALL](value, ...args);
        } catch (error) {
          reportBrokenCall(error);
        }
      });
    }
  }

  get level(): string {
    return this.levels.labels[this.levelVal] as string;
  }
  set level(level: string) {
    const value = findLevel(this.levels, level);
    if (value === undefined) throw new Error(`unknown level ${level}`);
    this.#level = value;
  }

  get levelVal(): number {
    return (
      this.#level ?? Math.min(...Object.values(this.levels.values).filter((value) => this.#isShown(value)))
    );
  }

  isLevelEnabled(level: string): boolean {
    return this.#isShown(findLevel(this.levels, level) ?? -Infinity);
  }

  child(bindings: Fields, options?: ChildLoggerOptions<string>): BrowserLogger {
    if (!bindings) throw new Error('missing bindings for child Pino');
    const serializers = { ...this.#options.serializers, ...options?.serializers };
    const redact = options?.redact ?? this.#options.redact;
    const child = new BrowserLogger({ ...this.#options, serializers, redact }, [...this.#bindings, bindings]);
    child.#level = this.#level;
    if (options?.level) child.level = options.level;
    this.#options.onChild?.(child as never);
    return child;
  }

  bindings(): Fields {
    return Object.assign({}, ...this.#bindings);
  }

  setBindings(bindings: Fields): void {
    this.#bindings = [...this.#bindings, bindings];
  }

  flush(callback: (error?: Error) => void = () => {}): void {
    flush().then(() => callback(), callback);
  }

  /** `browser.write` is to a browser what a destination is to Node. */
  #isForTree(): boolean {
    return !this.#options.browser?.write && this.#tree.hasHandlers();
  }

  #isShown(value: number): boolean {
    if (this.#level !== undefined || !this.#isForTree()) return value >= (this.#level ?? PinoLevel.info);
    return isOn(this.#tree, this.#treeLevels[value] ?? 0, this.#treeLevels[PinoLevel.info] as number);
  }

  #isSent(value: number): boolean {
    const sending = this.#options.browser?.transmit;
    if (!sending?.level) return !!sending && this.#isShown(value);
    return value >= (findLevel(this.levels, sending.level) ?? 0);
  }

  [IS_ON](value: number): boolean {
    return this.#isShown(value) || this.#isSent(value);
  }

  [LOG_CALL](value: number, ...args: unknown[]): void {
    const options = this.#options;
    const { timestamp = true, browser } = options;
    const time = typeof timestamp === 'function' ? timestamp() : timestamp && Date.now();
    const label = this.levels.labels[value] as string;
    const call: Call = {
      options,
      redactor: this.#redactor,
      label,
      value,
      time,
      bindings: this.#bindings,
      args,
    };
    const isShown = this.#isShown(value);
    if (isShown && this.#isForTree()) {
      const level = this.#treeLevels[value] as number;
      nameTreeLevel(level, label);
      toTree(call, this.#tree, level);
    } else if (isShown) {
      toConsole(call, browser?.reportCaller ? callerPlace() : undefined);
    }
    if (this.#isSent(value)) transmit(call);
  }

  // As in pino, a browser's logger emits no events, and code that listens for them still runs.
  on(): this {
    return this;
  }
}

for (const name of ['once', 'off', 'addListener', 'removeListener', 'removeAllListeners', 'setMaxListeners'])
  Reflect.set(BrowserLogger.prototype, name, BrowserLogger.prototype.on);
