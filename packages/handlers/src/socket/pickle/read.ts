import { MAX_VALUES } from '../limits.ts';
import { Cursor } from './cursor.ts';
import { decodeText } from './text.ts';
import { Placeholder, standIn, toPlainData } from './values.ts';

// A value takes an opcode of its own, and may take one each to mark, fill and remember it.
const MAX_OPCODES = 3_000_000;

/** Reads a pickle of protocol 0 to 5 as plain data. A class becomes `<module.Name>`; nothing is called. */
export function readPickle(bytes: Buffer): unknown {
  return toPlainData(new PickleMachine(bytes).run());
}

class PickleMachine {
  readonly #input: Cursor;
  readonly #stack: unknown[] = [];
  readonly #marks: number[] = [];
  readonly #memo = new Map<number, unknown>();
  #values = 0;

  constructor(bytes: Buffer) {
    this.#input = new Cursor(bytes);
  }

  run(): unknown {
    for (let steps = 0; steps < MAX_OPCODES && this.#values <= MAX_VALUES; steps++) {
      const opcode = String.fromCharCode(this.#input.unsigned(1));
      if (opcode === '.') return this.#pop();
      const value = this.#scalar(opcode);
      if (value !== undefined) this.#push(value);
      else if (!this.#container(opcode) && !this.#object(opcode)) this.#bookkeeping(opcode);
    }
    throw new RangeError(`a pickle has more than ${MAX_VALUES} values`);
  }

  // biome-ignore format: a table, one opcode a line
  #scalar(opcode: string): unknown {
    const input = this.#input;
    switch (opcode) {
      case 'N': return null;
      case '\x88': return true;
      case '\x89': return false;
      case 'I': case 'L': return input.decimalInteger();
      case 'J': return input.unsigned(4) | 0;
      case 'K': return input.unsigned(1);
      case 'M': return input.unsigned(2);
      case '\x8a': return input.binaryInteger(1);
      case '\x8b': return input.binaryInteger(4);
      case 'F': return Number(input.line().replace('inf', 'Infinity'));
      case 'G': return input.take(8).readDoubleBE();
      case 'V': return unescapeUnicode(input.line());
      case '\x8c': case 'U': return decodeText(input.counted(1));
      case 'X': case 'T': return decodeText(input.counted(4));
      case '\x8d': return decodeText(input.counted(8));
      case 'C': return Buffer.from(input.counted(1));
      case 'B': return Buffer.from(input.counted(4));
      case '\x8e': case '\x96': return Buffer.from(input.counted(8));
      default: return undefined;
    }
  }

  // biome-ignore format: a table, one opcode a line
  #container(opcode: string): boolean {
    switch (opcode) {
      case ']': case ')': case '\x8f': this.#push([]); break;
      case 'l': case 't': case '\x91': this.#push(this.#popToMark()); break;
      case '\x85': this.#push(this.#popMany(1)); break;
      case '\x86': this.#push(this.#popMany(2)); break;
      case '\x87': this.#push(this.#popMany(3)); break;
      case 'a': this.#append(this.#popMany(1)); break;
      case 'e': case '\x90': this.#append(this.#popToMark()); break;
      case '}': this.#push(new Map()); break;
      case 'd': this.#push(setItems(this.#popToMark(), new Map())); break;
      case 's': setItems(this.#popMany(2), this.#top()); break;
      case 'u': setItems(this.#popToMark(), this.#top()); break;
      default: return false;
    }
    return true;
  }

  // biome-ignore format: a table, one opcode a line
  #object(opcode: string): boolean {
    const input = this.#input;
    switch (opcode) {
      case 'c': this.#push(named([input.line(), input.line()])); break;
      case '\x93': this.#push(named(this.#popMany(2))); break;
      case 'i': this.#popToMark(); this.#push(named([input.line(), input.line()])); break;
      case 'o': this.#call(this.#popToMark()); break;
      case 'R': case '\x81': this.#call(this.#popMany(2)); break;
      case '\x92': this.#call(this.#popMany(3)); break;
      case 'b': this.#pop(); break;
      default: return false;
    }
    return true;
  }

  // biome-ignore format: a table, one opcode a line
  #bookkeeping(opcode: string): void {
    const input = this.#input;
    switch (opcode) {
      case '\x80': input.take(1); break;
      case '\x95': input.take(8); break;
      case '(': this.#marks.push(this.#stack.length); break;
      case '0': if (this.#marks.at(-1) === this.#stack.length) this.#marks.pop(); else this.#pop(); break;
      case '1': this.#popToMark(); break;
      case '2': this.#push(this.#top()); break;
      case 'p': this.#remember(Number(input.line())); break;
      case 'q': this.#remember(input.unsigned(1)); break;
      case 'r': this.#remember(input.unsigned(4)); break;
      case '\x94': this.#remember(this.#memo.size); break;
      case 'g': this.#recall(Number(input.line())); break;
      case 'h': this.#recall(input.unsigned(1)); break;
      case 'j': this.#recall(input.unsigned(4)); break;
      default: throw new Error(`a pickle has the unknown opcode 0x${opcode.charCodeAt(0).toString(16)}`);
    }
  }

  #push(value: unknown): void {
    this.#values++;
    this.#stack.push(value);
  }

  #top(): unknown {
    if (this.#stack.length === 0) throw new Error('a pickle takes from an empty stack');
    return this.#stack.at(-1);
  }

  #pop(): unknown {
    return this.#popMany(1)[0];
  }

  #popMany(count: number): unknown[] {
    if (this.#stack.length < count) throw new Error('a pickle takes from an empty stack');
    return this.#stack.splice(-count);
  }

  #popToMark(): unknown[] {
    const mark = this.#marks.pop();
    if (mark === undefined) throw new Error('a pickle lacks a mark');
    return this.#stack.splice(mark);
  }

  #append(items: unknown[]): void {
    const list = this.#top();
    if (list instanceof Placeholder) return;
    if (!Array.isArray(list)) throw new Error('a pickle appends to something that is no list');
    for (const item of items) list.push(item);
  }

  #call([callable, args]: unknown[]): void {
    this.#push(standIn(callable, args));
  }

  #remember(key: number): void {
    if (this.#memo.size >= MAX_VALUES) throw new RangeError(`a pickle has more than ${MAX_VALUES} values`);
    this.#memo.set(key, this.#top());
  }

  #recall(key: number): void {
    if (!this.#memo.has(key)) throw new Error('a pickle refers to a value that it never stored');
    this.#push(this.#memo.get(key));
  }
}

function setItems(items: unknown[], dict: unknown): unknown {
  if (dict instanceof Placeholder) return dict;
  if (!(dict instanceof Map) || items.length % 2 === 1) throw new Error('a pickle has a bad dict');
  for (let i = 0; i < items.length; i += 2) dict.set(items[i], items[i + 1]);
  return dict;
}

function named([module, name]: unknown[]): Placeholder {
  if (typeof module !== 'string' || typeof name !== 'string')
    throw new Error('a pickle has a bad class name');
  return new Placeholder(`${module.slice(0, 100)}.${name.slice(0, 100)}`);
}

function unescapeUnicode(text: string): string {
  return text.replace(/\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/g, (sequence) =>
    String.fromCodePoint(Number.parseInt(sequence.slice(2), 16)),
  );
}
