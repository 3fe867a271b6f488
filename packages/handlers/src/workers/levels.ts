import {
  addLevelName,
  addLevelRule,
  disable,
  existingLoggers,
  getLevelName,
  getLevelNamesMapping,
  getLogger,
  type LogRecord,
  type RedactFilter,
  root,
  settings,
} from '@log/core';
import {
  addTap,
  changeLevels,
  chosenLevel,
  disabledLevel,
  levelRules,
  restoreLevel,
  tapLevels,
} from '@log/core/extend';
import { describeRedactors, makeRedactor, type Redactor } from './redactors.ts';

/** All that decides whether a logging call makes a record, and how the parent masks one. */
interface Levels {
  /** The loggers that have a level of their own, or are disabled. The root's is null until one is set. */
  loggers: [name: string, level: number | null, disabled: boolean][];
  names: [level: number, name: string][];
  disabledUpTo: number;
  rules: ReturnType<typeof levelRules>;
  taps: ReturnType<typeof tapLevels>;
  redactors: Redactor[];
  maskSecrets: boolean;
}

/** This thread's levels, as JSON. */
export function describeLevels(): string {
  const loggers = [root, ...existingLoggers().filter(({ level, disabled }) => level !== 0 || disabled)];
  const levels: Levels = {
    loggers: loggers.map((logger) => [logger.name, chosenLevel(logger), logger.disabled]),
    names: Object.values(getLevelNamesMapping()).map((level) => [level, getLevelName(level)]),
    disabledUpTo: disabledLevel(),
    rules: levelRules(),
    taps: tapLevels(),
    redactors: describeRedactors(),
    maskSecrets: settings.maskSecrets,
  };
  return JSON.stringify(levels);
}

/** Keeps this thread's levels the same as those of its parent. */
export class LevelFollower {
  /** Takes the records that are made only for the parent's taps. The others reach it anyway. */
  onExtra: ((record: LogRecord) => void) | undefined;
  #described: Redactor[] = [];
  #redactors: RedactFilter[] | undefined;
  #names = new Set<string>();
  #undoRules: (() => void)[] = [];

  /** Copies of the parent's RedactFilters, as of its last change of level. */
  get redactors(): RedactFilter[] {
    this.#redactors ??= this.#described.map(makeRedactor);
    return this.#redactors;
  }

  /** `ageMs` is how long ago the parent described them, which counts against a rule's time. */
  apply(description: string, ageMs = 0): void {
    // This worker's own threads must see no step between the old levels and the new.
    changeLevels(() => this.#set(JSON.parse(description), ageMs));
  }

  #set({ loggers, names, disabledUpTo, rules, taps, redactors, maskSecrets }: Levels, ageMs: number): void {
    settings.maskSecrets = maskSecrets;
    this.#described = redactors;
    this.#redactors = undefined;
    for (const [level, name] of names) if (getLevelName(level) !== name) addLevelName(level, name);
    for (const [name, level, disabled] of loggers) {
      restoreLevel(getLogger(name), level);
      getLogger(name).disabled = disabled;
    }
    const oldNames = this.#names;
    this.#names = new Set(loggers.map(([name]) => name));
    for (const name of oldNames)
      if (!this.#names.has(name)) Object.assign(getLogger(name), { level: 0, disabled: false });
    disable(disabledUpTo);
    const undoOldRules = this.#undoRules;
    this.#undoRules = rules.map(({ forMs, ...rule }) =>
      addLevelRule({ ...rule, forMs: forMs === undefined ? null : Math.max(forMs - ageMs, 0) }),
    );
    const take = (record: LogRecord, isExtra: boolean): unknown => isExtra && this.onExtra?.(record);
    this.#undoRules.push(...taps.map((tap) => addTap({ ...tap, take })));
    for (const undo of undoOldRules) undo();
  }
}
