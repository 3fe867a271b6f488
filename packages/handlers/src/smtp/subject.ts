import { sanitize } from '@log/core/extend';
import { base64 } from '../delivery/address.ts';
import { cutToBytes } from '../socket/cut.ts';

/** A line of a mail may hold 998 bytes, and a subject without spaces cannot be folded. */
const MAX_SUBJECT_BYTES = 900;
/** An encoded word may have 75 characters (RFC 2047), and 11 characters of any script fit into one. */
const ONE_WORD = /.{1,11}/gu;

/** A subject as nodemailer must be given it, so that it is one line and reads as it was typed. */
export function subjectHeader(text: string): string {
  const line = cutToBytes(
    sanitize(text.replace(/[\0-\x1f\x7f-\x9f\u2028\u2029]+ */g, ' ')),
    MAX_SUBJECT_BYTES,
  );
  // nodemailer passes on text that looks like an encoded word, and the reader would decode it, line breaks and all.
  if (!line.includes('=?')) return line;
  return Array.from(line.matchAll(ONE_WORD), ([word]) => `=?UTF-8?B?${base64(word)}?=`).join(' ');
}
