import { sanitize } from '@log/core/extend';
import { cutToBytes } from '../socket/cut.ts';

/** The parts of an RFC 5424 message. */
export interface Rfc5424Message {
  priority: number;
  /** Seconds since the epoch. */
  created: number;
  hostname: string;
  appName: string;
  processId: string;
  messageId: string;
  sdId: string;
  params: [name: string, value: string][];
  text: string;
  bom: boolean;
}

/** Writes a message of at most `maxBytes`. A cut falls inside values and text, never across the syntax. */
export function formatRfc5424(message: Rfc5424Message, maxBytes: number): string {
  const header = [
    `<${message.priority}>1`,
    new Date(Math.round(1000 * message.created)).toISOString(),
    headerField(message.hostname, 255),
    headerField(message.appName, 48),
    headerField(message.processId, 128),
    headerField(message.messageId, 32),
  ].join(' ');
  const text = message.bom ? `\ufeff${message.text}` : message.text.replace(/^\ufeff+/, '');
  const room = maxBytes - header.length - 2;
  const data = structuredData(message, room - Math.min(Buffer.byteLength(text), Math.floor(room / 2)));
  return `${header} ${data} ${cutToBytes(text, room - Buffer.byteLength(data))}`;
}

function headerField(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(/[^!-~]/g, '_') || '-';
}

function structuredData({ sdId, params }: Rfc5424Message, maxBytes: number): string {
  if (params.length === 0) return '-';
  const names = distinctNames(params.map(([name]) => name));
  for (let valueBytes = maxBytes; ; valueBytes = Math.floor(valueBytes / 2)) {
    const data = `[${sdId}${params.map(([, value], index) => param(names[index] as string, cutToBytes(value, valueBytes))).join('')}]`;
    if (Buffer.byteLength(data) <= maxBytes) return data;
    if (valueBytes < 64) return `[${sdId}${param('truncated', `${params.length} fields`)}]`;
  }
}

/**
 * A name holds at most 32 printable ASCII characters. Others are percent-encoded as in a URL, and names that
 * would still be the same get a suffix: `~2`, `~3` and so on.
 */
function distinctNames(names: string[]): string[] {
  const encoded = names.map((name) => {
    const ascii = name.replace(/[^\0-\x7f]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()));
    return ascii.slice(0, 32).replace(/[^!-~]|[="\]]/g, '_') || '_';
  });
  // A name that needs no change keeps it.
  const taken = new Set(names.filter((name, index) => name === encoded[index]));
  let suffix = 1;
  return encoded.map((name, index) => {
    if (name === names[index]) return name;
    let unique = name;
    while (taken.has(unique)) unique = `${name.slice(0, 31 - String(++suffix).length)}~${suffix}`;
    taken.add(unique);
    return unique;
  });
}

function param(name: string, value: string): string {
  // The RFC lets a sender change control characters; left alone, they could drive a reader's terminal.
  const safeValue = value
    .replace(/["\\\]]/g, '\\$&')
    .replace(/[\0-\x1f\x7f-\x9f]/g, (control) => `#${control.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return ` ${name}="${sanitize(safeValue)}"`;
}
