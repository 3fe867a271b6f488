import { getLevelName } from '../levels.ts';
import type { LevelRule } from '../logger/level-rules.ts';

/** A level rule in words, such as `DEBUG on 'app' where tenant=acme, for 10 min more`. */
export function describeRule({ logger, level, where, forMs }: LevelRule): string {
  const conditions = Object.entries(where).map(([key, values]) => `${key}=${values.join('|')}`);
  const scopes = conditions.length > 0 ? ` where ${conditions.join(' and ')}` : '';
  const seconds = Math.ceil((forMs ?? 0) / 1000);
  const time = seconds > 120 ? `${Math.ceil(seconds / 60)} min` : `${seconds} s`;
  return `${getLevelName(level)} on '${logger || 'root'}'${scopes}${forMs === undefined ? '' : `, for ${time} more`}`;
}
