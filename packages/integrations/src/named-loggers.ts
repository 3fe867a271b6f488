import { getLogger, type Logger } from '@log/core';
import { intern } from '@log/core/extend';

// A logger lives as long as the process, and a library may put an id in a name.
const MAX_LOGGERS = 1000;

/**
 * A `getLogger` for a library's own names, which `toName` turns into the loggers'. It gives undefined once there
 * are too many to make another.
 */
export function namedLoggers(toName: (key: string) => string): (key: string) => Logger | undefined {
  const loggers = new Map<string, Logger>();
  return (key) => {
    if (loggers.size < MAX_LOGGERS && !loggers.has(key)) loggers.set(intern(key), getLogger(toName(key)));
    return loggers.get(key);
  };
}
