import { Fifo } from './fifo.ts';

/** Entries in the order of their numbers. They mostly leave from the front, but any may leave ahead of its turn. */
export class NumberedQueue<Entry extends { number: number }> {
  /** The numbers that have left while an older entry stays. They may not even have been pushed yet. */
  readonly ahead = new Set<number>();
  readonly #entries = new Fifo<Entry>();

  /** The oldest entry that has not left. */
  get first(): Entry | undefined {
    return this.#entries.at(0);
  }

  /** How many entries are held, counting those that have left ahead of their turn. */
  get length(): number {
    return this.#entries.length;
  }

  push(entry: Entry): void {
    this.#entries.push(entry);
    this.#advance();
  }

  /** The entry at `index`, or undefined if it has left. */
  at(index: number): Entry | undefined {
    const entry = this.#entries.at(index);
    return entry && this.ahead.size > 0 && this.ahead.has(entry.number) ? undefined : entry;
  }

  remove(number: number): void {
    if (this.first?.number === number) this.#entries.shift();
    else this.ahead.add(number);
    this.#advance();
  }

  /** The entry nearest to `position`, which runs from 0 for the oldest to 1 for the newest. */
  near(position: number): Entry | undefined {
    let index = Math.round(position * (this.length - 1));
    while (index > 0 && !this.at(index)) index--;
    return this.at(index);
  }

  #advance(): void {
    while (this.ahead.size > 0 && this.first && this.ahead.delete(this.first.number)) this.#entries.shift();
  }
}
