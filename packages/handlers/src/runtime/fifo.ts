/** First in, first out, at a constant cost an item. An array's `shift` is slow once it is long. */
export class Fifo<Item> {
  #items: (Item | undefined)[] = [];
  #head = 0;

  get length(): number {
    return this.#items.length - this.#head;
  }

  push(item: Item): void {
    this.#items.push(item);
  }

  /** Takes back the newest item. There must be one. */
  pop(): void {
    this.#items.pop();
  }

  /** The item at `index`, counted from the oldest. */
  at(index: number): Item | undefined {
    return this.#items[this.#head + index];
  }

  /** Takes the oldest item; undefined if there is none. */
  shift(): Item | undefined {
    const item = this.#items[this.#head];
    this.#items[this.#head++] = undefined;
    if (this.#head >= this.length) {
      this.#items = this.#items.slice(this.#head);
      this.#head = 0;
    }
    return item;
  }
}
