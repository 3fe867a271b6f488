import { TextDecoder } from '#platform';

/** Python's names that TextDecoder lacks or takes for another encoding, by its label. */
const PYTHON_NAMES = {
  'utf-8': /^(?:utf8?|u8|locale|cp65001|utf8sig)$/,
  'utf-16le': /^utf16(?:le)?$/,
  'utf-16be': /^utf16be$/,
  ascii: /^(?:us)?ascii$/,
  latin1: /^(?:latin1?|l1|iso88591)$/,
  shift_jis: /^cp932$/,
  gbk: /^cp936$/,
  'euc-kr': /^cp949$/,
  big5: /^cp950$/,
};

/** TextDecoder's label for Python's name of an encoding, or `ascii` or `latin1`. Undefined if it is not known. */
export function encodingLabel(name: string): string | undefined {
  const bare = name.toLowerCase().replace(/[-_ ]/g, '');
  for (const [label, names] of Object.entries(PYTHON_NAMES)) if (names.test(bare)) return label;
  for (const spelling of [name, name.replaceAll('_', '-')]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // It has no such label.
    }
  }
  return undefined;
}
