import { refusal, show } from '../base/error.ts';
import { own } from '../base/mapping.ts';

/** A piece of a Python expression. */
export type Token =
  | { kind: 'number'; text: string; value: number }
  | { kind: 'string'; text: string; value: string }
  | { kind: 'name' | 'symbol' | 'end'; text: string };

// `;` is no comment in Python, but it is an error there, and people use it as INI's.
const SKIPPED = /[ \t\n\f]+|\\\n|[#;][^\n]*/y;
const STRING_START = /(r[bf]?|[bf]r?|u)?('''|"""|'|")/iy;
const NUMBER = /0[xob][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?/iy;
const NAME = /[A-Za-z_]\w*/y;
const SYMBOL = /\*\*|\/\/|<<|>>|[-+*/%|&~()[\]{},:.]/y;
const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))/gs;
const ESCAPE_IN_BYTES = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{2})|(.))/gs;
const SIMPLE_ESCAPES = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const SHIELD = 0xf0000;

/** Text that keeps its quotes and backslashes inside any kind of string: they travel as private-use characters. */
export function shielded(text: string): string {
  return text.replace(/['"\\]/g, (character) => String.fromCodePoint(SHIELD + character.charCodeAt(0)));
}

function unshielded(text: string): string {
  return text.replace(/[\u{f0022}\u{f0027}\u{f005c}]/gu, (character) =>
    String.fromCodePoint((character.codePointAt(0) as number) - SHIELD),
  );
}

/** Splits a Python expression into tokens, one at a time. */
export class Tokens {
  /** The token that `take` will return. */
  next: Token;
  #at = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.next = this.#read();
  }

  take(): Token {
    const token = this.next;
    this.next = this.#read();
    return token;
  }

  /** Whether the next token is this symbol. */
  sees(symbol: string): boolean {
    return this.next.kind === 'symbol' && this.next.text === symbol;
  }

  /** Takes the next token if it is this symbol. */
  skip(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.take();
    return true;
  }

  #read(): Token {
    while (this.#match(SKIPPED));
    if (this.#at >= this.#text.length) return { kind: 'end', text: 'the end' };
    const symbolFirst = !/[\w.'"]/.test(this.#text[this.#at] as string);
    if (!symbolFirst) {
      const start = this.#match(STRING_START);
      if (start) return this.#string(start[1]?.toLowerCase() ?? '', start[2] as string);
      const number = this.#match(NUMBER)?.[0];
      if (number) return { kind: 'number', text: number, value: numberOf(number) };
      const name = this.#match(NAME)?.[0];
      if (name) return { kind: 'name', text: name };
    }
    const symbol = this.#match(SYMBOL)?.[0];
    if (symbol) return { kind: 'symbol', text: symbol };
    const character = this.#text[this.#at] as string;
    throw refusal(
      `unexpected ${show(character)}${/[\u2018\u2019\u201c\u201d]/.test(character) ? '; use straight quotes' : ''}`,
    );
  }

  #string(prefix: string, quote: string): Token {
    const text = this.#text;
    let end = this.#at;
    for (; !text.startsWith(quote, end); end += text[end] === '\\' ? 2 : 1) {
      if (end >= text.length || (text[end] === '\n' && quote.length === 1))
        throw refusal('a string is not closed');
    }
    const body = text.slice(this.#at, end);
    this.#at = end + quote.length;
    if (prefix.includes('f') && /[{}]/.test(body))
      throw refusal('an f-string is code, and nothing is evaluated');
    // The text of a string stays out of messages: it may be a password.
    return {
      kind: 'string',
      text: 'a string',
      value: unshielded(prefix.includes('r') ? body : unescaped(body, prefix === 'b')),
    };
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}

function numberOf(text: string): number {
  const value = Number(text.replaceAll('_', ''));
  // Python 2 read 0644 as octal and Python 3 refuses it, so no reading of it is safe.
  if (Number.isNaN(value) || (value !== 0 && /^0[\d_]+$/.test(text)))
    throw refusal(`${show(text)} is not a number`);
  return value;
}

function unescaped(body: string, isBytes: boolean): string {
  return body.replace(
    isBytes ? ESCAPE_IN_BYTES : ESCAPE,
    (match, octal?: string, hex?: string, other?: string) => {
      if (other !== undefined && !(isBytes ? 'x' : 'xuUN').includes(other))
        return own(SIMPLE_ESCAPES, other) ?? match;
      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex?.slice(1) ?? '', 16);
      if (code <= 0x10ffff) return String.fromCodePoint(isBytes ? code & 0xff : code);
      throw refusal(`the escape ${match} is malformed or not supported; write a Windows path as r'C:\\…'`);
    },
  );
}
