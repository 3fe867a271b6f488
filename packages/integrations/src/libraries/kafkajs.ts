import { DEBUG, ERROR, INFO, WARNING } from '@log/core';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { namedLoggers } from '../named-loggers.ts';
import { type LibraryOptions, wantsParameters } from './parameters.ts';
import { send } from './send.ts';

/** What kafkajs gives its log function. */
export interface KafkajsLogEntry {
  namespace: string;
  level: number;
  log: { message: string };
}

/** By the numbers of kafkajs's `logLevel`. */
const LEVELS: Record<number, number> = { 1: ERROR, 2: WARNING, 4: INFO, 5: DEBUG };

/**
 * A `logCreator` for kafkajs. Each of its parts logs below `name`, as in `kafkajs.Consumer`.
 * @example
 * new Kafka({ brokers, logLevel: logLevel.DEBUG, logCreator: kafkajsLogger('app.kafka') });
 */
export function kafkajsLogger(
  name: LoggerOption = 'kafkajs',
  options?: LibraryOptions,
): () => (entry: KafkajsLogEntry) => void {
  const parent = toLogger(name, 'kafkajsLogger');
  const showsData = wantsParameters('kafkajsLogger', options);
  const loggerOf = namedLoggers((namespace) => parent.getChild(namespace).name);
  return () =>
    ({ namespace, level, log }) =>
      send((namespace && loggerOf(namespace)) || parent, LEVELS[level] ?? INFO, () => {
        // `data` and `payload` are a broker's reply, which may hold messages or credentials.
        const {
          message,
          timestamp: _time,
          logger: _logger,
          data,
          payload,
          ...fields
        } = log as Record<string, unknown>;
        return { msg: message, fields: showsData ? { ...fields, data, payload } : fields };
      });
}
