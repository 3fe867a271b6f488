import { existingLoggers, getLogger, type Logger } from '@log/core';

/** Loggers are never freed, so senders may not make them without end. */
const MAX_NEW_LOGGERS = 10_000;

/** `getLogger`, until it has made too many. From then on, the nearest logger that exists. */
export function boundedLoggers(): (name: string) => Logger {
  const known = new Set<string>();
  let isFull = false;
  return (name) => {
    if (!isFull && known.add(name).size >= MAX_NEW_LOGGERS) {
      isFull = true;
      for (const logger of existingLoggers()) known.add(logger.name);
    }
    let nearest = name;
    while (nearest && !known.has(nearest)) nearest = nearest.slice(0, Math.max(nearest.lastIndexOf('.'), 0));
    return getLogger(nearest);
  };
}
