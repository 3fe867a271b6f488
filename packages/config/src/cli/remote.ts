import { printable } from '../base/error.ts';
import { valueIn } from '../base/mapping.ts';
import { DEFAULT_SECTION, parseSections } from '../read/configparser.ts';
import { profileNames } from '../read/layers.ts';
import { parseConfig, placeDefaults, type ReadOptions, readText } from '../read/read-config.ts';
import { selectConfig } from '../read/select.ts';
import { selectKey } from '../read/select-key.ts';
import { askAll, type Destination, marked } from './ask.ts';

/** What limits a change of level. */
export interface Limits {
  forMs: number | undefined;
  where: Record<string, string[]> | undefined;
}

/**
 * The message that sets one level. The listener checks it, since it may have level names of its own.
 * A limited change has a key of its own, so that a listener that does not know limits sets nothing.
 */
export function levelMessage(logger: string, text: string, { forMs, where }: Limits): string {
  const level = /^\d+$/.test(text) ? Number(text) : text.toUpperCase();
  let change: object =
    logger === 'root' || logger === '' ? { root: { level } } : { loggers: { [logger]: { level } } };
  if (where) change = { levelRules: [{ logger, level, where, forMs }] };
  else if (forMs !== undefined) change = { temporaryLevels: [{ logger, level, forMs }] };
  return JSON.stringify({ version: 1, incremental: true, ...change });
}

/** A file as a message. YAML and TOML go as JSON, which Python's listener reads too. */
export function messageFrom(file: string, options: ReadOptions): string {
  const decoded = readText(file, options.encoding);
  const { text, format, source } = decoded;
  if (format === 'ini') {
    // The listener does not know the file's place. These go last, so that line numbers stay right.
    const written = source.at([], () => parseSections(text)).get(DEFAULT_SECTION)?.entries;
    const defaults = Object.entries({ ...placeDefaults(file), ...options.defaults });
    const lines = defaults
      .filter(([key]) => !written?.has(key.toLowerCase()))
      .map(([key, value]) => `${key}=${value}\n`);
    return `${text}\n[${DEFAULT_SECTION}]\n${lines.join('')}`;
  }
  const parsed = parseConfig(decoded, options);
  selectKey(parsed, options.key);
  // Without a profile the listener merges the overrides, by its own LOG_PROFILE. It reads no base, though.
  const hasBase = valueIn(parsed.data, 'extends') !== undefined;
  const isMergedHere = options.profile !== undefined || parsed.hasUnsupported || hasBase;
  if (isMergedHere) selectConfig(parsed, { ...options, key: '' });
  const isText = format === 'dotted' || parsed.layers.some((layer) => layer.source.textOnly);
  if (isText && (isMergedHere || options.key))
    throw new Error('send takes extends, --key and --profile only for YAML, JSON and TOML');
  const profiles = profileNames(parsed.layers);
  if (hasBase && options.profile === undefined && profiles.length > 0)
    throw new Error(
      `send merges a file that uses extends, so it must know the profile: give --profile with ${profiles.join(' or ')}, or --profile node for none`,
    );
  parsed.throwIfRejected();
  // As JSON, `propagate=no` would turn into text that counts as true.
  return format === 'dotted'
    ? text
    : JSON.stringify(isMergedHere ? { ...(parsed.data as object), overrides: undefined } : parsed.data);
}

/** Sends a message, and prints what each process says. Returns the exit code. */
export async function deliver(
  destination: Destination,
  message: string,
  needsAnswer: boolean,
): Promise<number> {
  const { replies, code } = await askAll(destination, message, { needsAnswer });
  for (const reply of replies) {
    const warnings = reply.warnings.map((warning) => `warning: ${printable(warning)}`);
    console.log(marked(reply, [...warnings, reply.text ?? 'applied'].join('\n')));
  }
  return code;
}
