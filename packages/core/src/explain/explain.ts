import { currentScope } from '../context/scope.ts';
import type { Filter } from '../filter/filter.ts';
import { applyFilter, Filterer, type FilterLike, filterName, runFilters } from '../filter/filterer.ts';
import { probe } from '../filter/probe.ts';
import type { Handler } from '../handler/handler.ts';
import { handlerName, shownOutput } from '../handler/registry.ts';
import { settings } from '../handler/settings.ts';
import { getLevelName, type Level, toLevel } from '../levels.ts';
import { getLogger } from '../logger/get-logger.ts';
import { disabledLevel, isInSubtree } from '../logger/level-cache.ts';
import { type LevelRule, levelRules } from '../logger/level-rules.ts';
import { isInherited, Logger } from '../logger/logger.ts';
import { nearestAncestor, tree } from '../logger/tree.ts';
import { hasMethod } from '../options/option-spec.ts';
import { makeLogRecord } from '../record/factory.ts';
import type { LogRecord } from '../record/record.ts';
import { isObject } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { failureOf } from './describe-failure.ts';
import { describeRule } from './describe-rule.ts';
import { Explanation, type Step } from './explanation.ts';

/** The logger of this name, or a stand-in outside the tree: asking must not change it. */
function loggerOrStandIn(name: string): Logger {
  const known = tree.loggers.get(name || 'root');
  if (known) return known;
  const standIn = new Logger(name);
  standIn.parent = nearestAncestor(name) ?? getLogger();
  return standIn;
}

/** The logger that is meant. An object is asked itself, since it may stand outside the tree. */
function loggerOf(given: string | { readonly name: string }): Logger {
  if (typeof given === 'string') return loggerOrStandIn(given);
  if (hasMethod(given, 'callHandlers')) return given as Logger;
  return loggerOf((given as { logger?: Logger }).logger ?? given.name);
}

function ancestorsOf(logger: Logger): Logger[] {
  return logger.parent ? [logger.parent, ...ancestorsOf(logger.parent)] : [];
}

function matchesContext({ where }: LevelRule): boolean {
  const context = currentScope()?.fields.values ?? {};
  return Object.entries(where).every(([key, texts]) => {
    const value = Object.hasOwn(context, key) ? resolve(context[key]) : undefined;
    return value !== undefined && !isObject(value) && texts.includes(String(value));
  });
}

/** Simulates a record's path through the tree without writing it. */
class Probe {
  readonly steps: Step[] = [];
  /** The handlers that would emit the record, once for each time. */
  readonly reached: Handler[] = [];
  readonly #logger: Logger;
  readonly #level: number;
  readonly #levelName: string;

  constructor(logger: Logger, level: number) {
    this.#logger = logger;
    this.#level = level;
    this.#levelName = getLevelName(level);
  }

  run(): void {
    if (!this.#isEnabled()) return;
    const logger = this.#logger;
    const extra = currentScope()?.fields.values ?? {};
    const record = this.#loggerFilters(
      makeLogRecord({ name: logger.name, levelno: this.#level, msg: 'explain', extra }),
    );
    if (!record) return;
    let last = logger;
    for (const each of [logger, ...ancestorsOf(logger)]) {
      last = each;
      for (const handler of each.handlers) this.#offer(handler, `on '${each.name}'`, record, []);
      if (!each.propagate) break;
    }
    if (last.parent)
      this.#say('propagate', 'stop', `'${last.name}' has propagate off, so no handler above it is asked.`);
    if (!logger.hasHandlers()) this.#lastResort(record);
    this.#findDoubles();
  }

  #say(kind: Step['kind'], verdict: Step['verdict'], text: string): boolean {
    this.steps.push({ kind, verdict, text });
    return verdict !== 'stop';
  }

  #isEnabled(): boolean {
    const logger = this.#logger;
    const isEnabled = logger.isEnabledFor(this.#level);
    if (!isEnabled && logger.disabled) {
      const why = logger._disabledByConfig
        ? 'was disabled by a configuration that does not name it. Set disable_existing_loggers to false.'
        : 'is disabled.';
      return this.#say('disabled', 'stop', `The logger '${logger.name}' ${why}`);
    }
    if (!isEnabled && this.#level <= disabledLevel()) {
      const limit = getLevelName(disabledLevel());
      return this.#say('disabled', 'stop', `disable(${limit}) has turned off every level up to ${limit}.`);
    }
    const source = [logger, ...ancestorsOf(logger)].find((each) => each.level) ?? getLogger();
    const effective = logger.getEffectiveLevel();
    const from =
      source === logger ? `set on '${logger.name}'` : `that '${logger.name}' inherits from '${source.name}'`;
    const relation = this.#level >= effective ? 'passes' : 'is below';
    const rules = levelRules().filter(
      (rule) => this.#level < effective && rule.level <= this.#level && isInSubtree(logger.name, rule.logger),
    );
    const applied = isEnabled && rules.find(matchesContext);
    const verdict = `${this.#levelName} ${relation} the level ${getLevelName(effective)} ${from}`;
    if (applied)
      return this.#say('level', 'pass', `${verdict}, but the rule ${describeRule(applied)} lets it pass.`);
    const overruled = isEnabled === this.#level >= effective ? '' : ' Its isEnabledFor decides otherwise.';
    this.#say('level', isEnabled ? 'pass' : 'stop', `${verdict}.${overruled}`);
    for (const rule of isEnabled ? [] : rules)
      this.#say('level', 'note', `In a matching context it would pass, by the rule ${describeRule(rule)}.`);
    return isEnabled;
  }

  #filters(filters: readonly FilterLike[], where: string, record: LogRecord | false): LogRecord | false {
    let current = record;
    for (const filter of filters) {
      if (!current) break;
      current = applyFilter(filter, current);
      const passes = (current && (filter as Partial<Filter>).describePassing?.(current)) || 'passes it';
      const text = `The filter ${filterName(filter)} ${where} ${current ? passes : 'rejects it'}.`;
      this.#say('filter', current ? 'pass' : 'stop', text);
    }
    return current;
  }

  /** For an owner whose `filter` is overridden, which can only be asked as a whole. */
  #ownFilter(owner: Filterer, label: string, record: LogRecord): LogRecord | false {
    const result = runFilters(owner, record);
    this.#say(
      'filter',
      result ? 'pass' : 'stop',
      `The filter method of ${label} ${result ? 'passes' : 'rejects'} it.`,
    );
    return result;
  }

  #loggerFilters(record: LogRecord): LogRecord | false {
    const logger = this.#logger;
    if (logger._isSubclassed && logger.filter !== Logger.prototype.filter) {
      return this.#ownFilter(logger, `'${logger.name}'`, record);
    }
    let current = this.#filters(logger.filters, `on '${logger.name}'`, record);
    for (const ancestor of ancestorsOf(logger)) {
      const { name, filters } = ancestor;
      const inherited = filters.filter((filter) => isInherited(ancestor, filter));
      current = this.#filters(inherited, `inherited from '${name}'`, current);
      for (const filter of current ? filters.filter((each) => !inherited.includes(each)) : []) {
        const fix = 'Add it with { inherit: true }, or put it on a handler.';
        this.#say(
          'filter',
          'note',
          `The filter ${filterName(filter)} on '${name}' is not inherited, so it does not see this record. ${fix}`,
        );
      }
    }
    return current;
  }

  #offer(handler: Handler, where: string, record: LogRecord, through: Handler[]): void {
    const label = `${handlerName(handler)} ${where}`;
    // A wrapper calls its target's `handle`, which does not look at the level.
    const wrapper = through.at(-1);
    const routing = handler.describeRouting?.() ?? {};
    if ((!wrapper || wrapper.describeRouting?.()?.checksTargetLevels) && record.levelno < handler.level) {
      this.#say(
        'handler',
        'stop',
        `${label} skips it: the handler's level is ${getLevelName(handler.level)}.`,
      );
      return;
    }
    if (handler._maxLevel != null && record.levelno > handler._maxLevel) {
      const bound = getLevelName(handler._maxLevel);
      this.#say('handler', 'stop', `${label} skips it: the handler's maxLevel is ${bound}.`);
      return;
    }
    if (routing.discards) {
      this.#say('handler', 'stop', `${label} discards it.`);
      return;
    }
    const passed =
      handler.filter === Filterer.prototype.filter
        ? this.#filters(handler.filters, `of ${label}`, record)
        : this.#ownFilter(handler, label, record);
    if (!passed) return;
    const targets = (handler.forwardsTo?.() ?? []).filter((target) => !through.includes(target));
    if (targets.length === 0) this.reached.push(handler);
    const text = `${label} ${targets.length > 0 ? 'holds it, to pass it on' : 'gets it'}`;
    const failure = failureOf(handler);
    this.#say('handler', failure ? 'fail' : 'pass', failure ? `${text}, but is ${failure}` : `${text}.`);
    const note = routing.noteFor?.(record.levelno);
    if (note) this.#say('handler', 'note', note);
    for (const target of targets) this.#offer(target, 'behind it', passed, [...through, handler]);
  }

  #lastResort(record: LogRecord): void {
    const { lastResort } = settings;
    this.#say('handler', lastResort ? 'note' : 'stop', 'No handler is on its way. Call setup(), or add one.');
    if (lastResort) this.#offer(lastResort, 'of last resort', record, []);
  }

  #findDoubles(): void {
    const counts = new Map<unknown, Handler[]>();
    for (const handler of this.reached) {
      const key = handler.describeRouting?.()?.destination ?? (handler.describeOutput?.() || handler);
      counts.set(key, [...(counts.get(key) ?? []), handler]);
    }
    for (const [first, ...again] of counts.values()) {
      if (!first || again.length === 0) continue;
      const times = again.length === 1 ? 'twice' : `${again.length + 1} times`;
      const place = shownOutput(first) || handlerName(first);
      this.#say(
        'handler',
        'note',
        `The line would print ${times} to ${place}. Remove a handler, or turn propagate off.`,
      );
    }
  }
}

/**
 * Says what would become of a record at this level on this logger, and why. It writes nothing.
 * @example
 * console.log(String(explain('shop.db', 'DEBUG')));
 */
export function explain(name: string | { readonly name: string }, level: Level = 'INFO'): Explanation {
  const levelno = toLevel(level);
  getLogger();
  const logger = loggerOf(name);
  const path = new Probe(logger, levelno);
  probe(() => path.run());
  return new Explanation(
    `${getLevelName(levelno)} on '${logger.name}'`,
    path.steps,
    path.reached.map(handlerName),
  );
}
