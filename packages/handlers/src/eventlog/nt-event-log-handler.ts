import { join } from 'node:path';
import type { LogRecord, OptionSpecs } from '@log/core';
import { notice, readOptions } from '@log/core/extend';
import { base64 } from '../delivery/address.ts';
import { NetworkHandler, type NetworkHandlerOptions } from '../delivery/network-handler.ts';
import { cutToBytes } from '../socket/cut.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import { openLink } from './program-link.ts';
import linkScript from './program-link.ts?inlined';
import { EVENT_SCRIPT } from './script.ts';

/** The options of an NTEventLogHandler. */
export interface NTEventLogHandlerOptions extends NetworkHandlerOptions {
  /** The event source. */
  appname: string;
  /** The file of message definitions. By default .NET's, which shows the text as it is. */
  dllname?: string | null | undefined;
  /** The log in which a new source is registered. `Application` by default. */
  logtype?: string | undefined;
}

// Windows' EVENTLOG_*_TYPE.
const ERROR_TYPE = 1;
const WARNING_TYPE = 2;
const INFORMATION_TYPE = 4;
/** Windows takes 31,839 characters, and a character is at least a byte. */
const MAX_MESSAGE_BYTES = 31_000;

/**
 * Writes records to the Windows event log. On other systems it gives one notice and does nothing.
 *
 * @example
 * new NTEventLogHandler({ appname: 'Shop', level: 'WARNING' });
 */
export class NTEventLogHandler extends NetworkHandler {
  static override name = 'NTEventLogHandler';
  static override parameters: readonly string[] = ['appname', 'dllname', 'logtype'];
  static override optionSpecs: OptionSpecs = {
    appname: { type: 'string', required: true },
    dllname: { type: 'string' },
    logtype: { type: 'string' },
  };

  readonly appname: string;
  readonly dllname: string | null;
  readonly logtype: string;
  /** The event type of each level. */
  typemap: Record<number, number> = {
    10: INFORMATION_TYPE,
    20: INFORMATION_TYPE,
    30: WARNING_TYPE,
    40: ERROR_TYPE,
    50: ERROR_TYPE,
  };
  /** The event type of any other level from DEBUG up. */
  deftype = ERROR_TYPE;
  readonly #isWindows = process.platform === 'win32';

  constructor(options: NTEventLogHandlerOptions | string);
  constructor(...args: unknown[]) {
    const options = readOptions<NTEventLogHandlerOptions>(NTEventLogHandler, new.target, args);
    super(options);
    this.appname = options.appname;
    this.dllname = options.dllname || null;
    this.logtype = options.logtype ?? 'Application';
    if (!this.#isWindows) notice('NTEventLogHandler does nothing here: the event log exists only on Windows');
  }

  /** The id of the message in `dllname`. */
  getMessageID(_record: LogRecord): number {
    return 1;
  }

  /** The event's category. */
  getEventCategory(_record: LogRecord): number {
    return 0;
  }

  /** The event's type: 1 for an error, 2 for a warning, 4 for information. */
  getEventType(record: LogRecord): number {
    return this.typemap[record.levelno] ?? (record.levelno < 10 ? INFORMATION_TYPE : this.deftype);
  }

  override emit(record: LogRecord): void {
    if (!this.#isWindows) return;
    const names = [this.appname, this.logtype, this.dllname ?? ''].map(base64);
    const numbers = [this.getMessageID(record), this.getEventCategory(record), this.getEventType(record)];
    const message = base64(cutToBytes(this.format(record), MAX_MESSAGE_BYTES));
    this.enqueue(`${[...names, ...numbers.map((number) => number >>> 0), message].join(' ')}\n`);
  }

  override describeOutput(): string {
    return `the ${this.logtype} event log`;
  }

  protected override spoolKind(): string {
    return 'eventlog';
  }

  /** @internal */
  protected override _transport(): Transport {
    // The whole path, since Windows would look in the working folder first.
    const command = join(
      process.env.SystemRoot ?? 'C:\\Windows',
      'System32/WindowsPowerShell/v1.0/powershell.exe',
    );
    const script = Buffer.from(EVENT_SCRIPT, 'utf16le').toString('base64');
    const args = ['-NoProfile', '-NonInteractive', '-EncodedCommand', script];
    return { ...transportOf('', { command, args }, openLink, linkScript()), isSlow: true };
  }
}
