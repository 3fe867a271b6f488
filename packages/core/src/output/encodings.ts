import { TextDecoder } from '#platform';
import { encodingLabel } from '../text/encoding-label.ts';
import { rewriteInPieces } from '../text/long-text.ts';
import { suggestion } from '../text/nearest.ts';
import { escapeCharacter } from '../text/scalars.ts';

/** Turns text into a file's bytes. A string that it returns stands for its UTF-8. */
export interface Encoder {
  encode(text: string): string | Uint8Array;
  readonly isUtf8?: boolean;
  /** What an empty file starts with. */
  readonly bom?: Uint8Array;
}

/** What stands for a character that the encoding lacks, by Python's `errors` values. */
const REPLACEMENTS: Record<string, (character: string) => string> = {
  strict(character) {
    throw Object.assign(new RangeError(`cannot encode ${escapeCharacter(character)}`), { code: 'EILSEQ' });
  },
  ignore: () => '',
  replace: () => '?',
  xmlcharrefreplace: (character) => `&#${character.codePointAt(0)};`,
  backslashreplace: escapeCharacter,
  // These three need Unicode's names or Python's undecoded bytes, so they escape too.
  namereplace: escapeCharacter,
  surrogateescape: escapeCharacter,
  surrogatepass: escapeCharacter,
};

const LONE_SURROGATE = /[\ud800-\udfff]/gu;

function replaceAll(text: string, pattern: RegExp, replace: (found: string) => string): string {
  return rewriteInPieces(text, (piece) => piece.replace(pattern, replace), false);
}

/** Node can decode the legacy encodings but not encode them, so the table is made by decoding. */
function tableOf(label: string): Map<string, number[]> {
  const decoder = new TextDecoder(label);
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    // Without `stream`, some versions of Node decode windows-1252 as Latin-1.
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isCharacter = text.length === 1 && text !== '\ufffd';
    if (isCharacter && !table.has(text)) table.set(text, bytes);
    return isCharacter;
  };
  for (let first = 0x80; first <= 0xff; first++) {
    if (!learn(first)) for (let second = 0x40; second <= 0xfe; second++) learn(first, second);
  }
  return table;
}

/** The encoder for Python's `encoding` and `errors`. Throws on an unknown one. */
export function createEncoder(encoding = 'utf-8', errors = 'backslashreplace'): Encoder {
  if (!Object.hasOwn(REPLACEMENTS, errors)) {
    throw new RangeError(`Unknown errors '${errors}'. ${suggestion(errors, Object.keys(REPLACEMENTS))}`);
  }
  const replace = REPLACEMENTS[errors] as (character: string) => string;
  const wellFormed = (text: string): string =>
    (text as { isWellFormed?(): boolean }).isWellFormed?.()
      ? text
      : replaceAll(text, LONE_SURROGATE, replace);
  const utf16 = (text: string): Buffer => Buffer.from(wellFormed(text), 'utf16le');
  const label = encodingLabel(encoding);
  if (!label || label.startsWith('iso-2022')) throw new RangeError(`Unknown encoding '${encoding}'`);
  const bom = /sig$|16$/i.test(encoding) ? '\ufeff' : undefined;
  if (label === 'utf-8') return { isUtf8: true, encode: wellFormed, ...(bom && { bom: Buffer.from(bom) }) };
  if (label === 'utf-16le') return { encode: utf16, ...(bom && { bom: utf16(bom) }) };
  if (label === 'utf-16be') return { encode: (text) => utf16(text).swap16() };
  if (label === 'ascii' || label === 'latin1') {
    const lacking = label === 'ascii' ? /[^\0-\x7f]/gu : /[^\0-\xff]/gu;
    return { encode: (text) => Buffer.from(replaceAll(text, lacking, replace), 'latin1') };
  }
  const table = tableOf(label);
  const toBytes = (character: string): string => {
    const bytes = table.get(character);
    return bytes ? String.fromCharCode(...bytes) : replace(character);
  };
  return { encode: (text) => Buffer.from(replaceAll(text, /[^\0-\x7f]/gu, toBytes), 'latin1') };
}
