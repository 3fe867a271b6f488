import type { LogRecord } from '../record/record.ts';
import { Handler, type HandlerRouting } from './handler.ts';

/**
 * Does nothing. A library adds one so that its records do not reach the handler of last resort.
 * @example
 * getLogger('my-library').addHandler(new NullHandler());
 */
export class NullHandler extends Handler {
  static override name = 'NullHandler';

  static override describeRouting(): HandlerRouting {
    return { discards: true };
  }

  override describeRouting(): HandlerRouting {
    return NullHandler.describeRouting();
  }

  override handle(_record: LogRecord): boolean {
    return false;
  }

  override emit(_record: LogRecord): void {}

  override describeOutput(): string {
    return 'nowhere';
  }
}
