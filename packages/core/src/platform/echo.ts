import { sharedSlot } from '../state.ts';

/** Set while a line goes through a `write` that the program has put on stdout or stderr. */
export const echoes = /* @__PURE__ */ sharedSlot<{ awaited: Echo | undefined }>('echo', () => ({
  awaited: undefined,
}));

/** Recognises a line of ours that comes back as a logging call. */
export class Echo {
  isSeen = false;
  readonly #line: string;

  constructor(line: string) {
    this.#line = line.trim();
  }

  isRepeatedBy(args: readonly unknown[]): boolean {
    const repeats = args.some((arg) => {
      const text = typeof arg === 'string' ? arg.trim() : '';
      return text !== '' && (this.#line.includes(text) || text.includes(this.#line));
    });
    this.isSeen ||= repeats;
    return repeats;
  }

  /** Runs `write` with this as the line to look out for. */
  watch(write: () => void): void {
    echoes.awaited = this;
    try {
      write();
    } finally {
      echoes.awaited = undefined;
    }
  }
}
