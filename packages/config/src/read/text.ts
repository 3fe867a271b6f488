import { encodingLabel } from '@log/core/extend';
import { ConfigError, refusal, show } from '../base/error.ts';
import { MAX_BYTES } from '../base/limits.ts';

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** Text with `\n` line ends and no byte order mark. The mark decides the encoding, or else `encoding` does. */
export function decodeText(input: Uint8Array, encoding = 'utf-8'): string {
  if (input.length > MAX_BYTES) throw refusal('the configuration is larger than the limit of 1 MB');
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const start = bytes.toString('hex', 0, 3);
  const name = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1] ?? encoding;
  const label = encodingLabel(name);
  if (!label) throw refusal(`the option \`encoding\` names no known encoding: ${show(name)}`);
  const text = decode(bytes, label, true);
  // UTF-16 without its mark is often valid UTF-8, with a NUL beside each letter.
  if (text === undefined || text.includes('\0')) {
    const [good = ''] = decode(bytes, label, false)?.split(/[\0\ufffd]/, 1) ?? [];
    const reason = `the file is not ${name.toUpperCase()} text; save it as UTF-8, or name its encoding in the option \`encoding\``;
    throw new ConfigError({ reason, line: good.split('\n').length });
  }
  // A final Ctrl-Z is how DOS tools end a file.
  return text.replace(/^\ufeff+|\x1a$/g, '').replace(/\r\n?/g, '\n');
}

/** If `fatal`, bytes that are not valid give undefined. */
function decode(bytes: Buffer, label: string, fatal: boolean): string | undefined {
  // To TextDecoder, Latin-1 is a name of Windows-1252.
  if (label === 'latin1') return bytes.toString('latin1');
  const { TextDecoder } = process.getBuiltinModule('node:util');
  const decoder = new TextDecoder(label === 'ascii' ? 'utf-8' : label, { fatal });
  try {
    // Without `stream`, some versions of Node decode windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
