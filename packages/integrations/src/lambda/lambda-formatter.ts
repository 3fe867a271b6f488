import { JsonFormatter, type JsonFormatterOptions, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';

const LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];

/**
 * JSON lines with the `timestamp` and `level` that Lambda's own filter reads. It takes any other line for INFO.
 * @example
 * basicConfig({ level: 'INFO', stream: process.stdout, formatter: new LambdaFormatter() });
 */
export class LambdaFormatter extends JsonFormatter {
  static override name = 'LambdaFormatter';
  static override parameters: readonly string[] = [];
  static override optionSpecs: OptionSpecs = { preset: null };

  constructor(options?: Omit<JsonFormatterOptions, 'preset' | 'datefmt'>);
  constructor(...args: unknown[]) {
    const options = readOptions<JsonFormatterOptions>(LambdaFormatter, new.target, args);
    super({ ...options, rename: { time: 'timestamp', ...options.rename } });
  }

  override format(record: LogRecord): string {
    const { levelname } = record;
    record.levelname = LEVELS[Math.max(0, Math.min(5, Math.floor(record.levelno / 10)))] as string;
    try {
      return super.format(record);
    } finally {
      record.levelname = levelname;
    }
  }
}
