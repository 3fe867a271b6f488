/** How many different times are remembered. Records from workers and buffers come a little out of order. */
const MAX_REMEMBERED = 1024;

/** A time in seconds as OTLP's digits, to the microsecond and `extra` nanoseconds on. 0 means unknown. */
export function nanoseconds(time: number, extra = 0): string {
  if (!(time >= 1 && time < 1e10)) return '0';
  const microseconds = Math.round(time * 1e6) + Math.floor(extra / 1000);
  return `${microseconds}${String(extra % 1000).padStart(3, '0')}`;
}

/** Gives records that share a time a nanosecond each. Loki before 3.7 drops one whose time and line it has seen. */
export class DistinctTimes {
  readonly #counts = new Map<number, number>();

  /** The next unused time from `time` on, as OTLP's digits. */
  next(time: number): string {
    const count = this.#counts.get(time) ?? 0;
    this.#counts.set(time, count + 1);
    if (this.#counts.size > MAX_REMEMBERED) this.#counts.delete(this.#counts.keys().next().value as number);
    return nanoseconds(time, count);
  }
}
