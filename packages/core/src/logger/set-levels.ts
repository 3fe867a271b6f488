import { changeLevels, toLevel } from '../levels.ts';
import { checkOption } from '../options/option-spec.ts';
import { notice } from '../report/notice.ts';
import { getLogger } from './get-logger.ts';

/**
 * Sets levels from text such as `warning,app.db=debug`; a bare level is the root's. A mistake changes nothing.
 * @example
 * setLevels('warning,shop.db=debug');
 */
export function setLevels(levels: string): void {
  checkOption('setLevels: the levels', { type: 'string' }, levels);
  const entries = levels.split(',').filter((entry) => entry.trim());
  const parsed = entries.map((entry): [string, number] => {
    const at = entry.lastIndexOf('=');
    const level = entry.slice(at + 1).trim();
    try {
      return [entry.slice(0, Math.max(at, 0)).trim(), toLevel(/^\d+$/.test(level) ? Number(level) : level)];
    } catch (error) {
      throw new RangeError(`In '${entry.trim()}': ${(error as Error).message}`);
    }
  });
  changeLevels(() => {
    for (const [name, level] of parsed) {
      if (/[\s;*]/.test(name))
        notice(`'${name}' is taken as a logger's name. Levels are listed as in warning,app=debug`);
      getLogger(name).setLevel(level);
    }
  });
}
