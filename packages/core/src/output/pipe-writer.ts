import { clock } from '#platform';
import { awaitedSignals } from '../platform/awaited-signals.ts';
import { fs } from '../platform/fs.ts';
import { afterNextPoll } from '../platform/signal-listener.ts';
import { withoutBlocking } from '../platform/standard-streams.ts';
import { sleep, writeSome } from '../platform/write-all.ts';
import { atExit, isExiting, timeLeftAfterSignal } from '../report/exit.ts';
import { notice } from '../report/notice.ts';
import { holdRecords, withoutListening } from '../report/signals.ts';
import { countRecords } from './buffered-output.ts';
import type { StreamOutputOptions } from './output.ts';

/** How long a call waits for the reader before it leaves its line in memory. */
const PATIENCE_MS = 1000;
/** How long the program stands still between two turns of the event loop, while lines wait. */
const STANDSTILL_MS = 250;
/** After a signal, a reader that has taken nothing for this long is given up. */
const GIVE_UP_MS = 2000;
const MAX_WAITING_BYTES = 16_777_216;

interface Waiting {
  bytes: Uint8Array;
  onError: StreamOutputOptions['onError'];
}

/** A second descriptor for the pipe, which never blocks. It spares each line the two calls that switch the mode. */
function openTwin(fd: number): number | null {
  try {
    if (process.platform !== 'linux' || !fs.fstatSync(fd).isFIFO()) return null;
    return fs.openSync(`/proc/self/fd/${fd}`, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
  } catch {
    return null;
  }
}

/**
 * Writes to a pipe on stdout or stderr while a signal is listened for. A write that blocked for good would keep
 * that signal from ever being read, so the lines for a stalled reader wait here and the event loop still turns.
 */
export class PipeWriter {
  readonly #fd: number;
  readonly #waiting = new Set<Waiting>();
  #twin: number | null | undefined;
  #waitingBytes = 0;
  #movedAt = 0;
  #undo: (() => void)[] | undefined;

  constructor(fd: number) {
    this.#fd = fd;
  }

  /** Whether a line must go this way. */
  get isNeeded(): boolean {
    return awaitedSignals.count > 0 || this.#waitingBytes > 0;
  }

  /** How many of one handler's writes wait. */
  countFor(onError: Waiting['onError']): number {
    return [...this.#waiting].filter((line) => line.onError === onError).length;
  }

  write(data: string | Uint8Array, onError: Waiting['onError']): void {
    let written = 0;
    if (this.#waitingBytes === 0) {
      written = this.#writeSome(data);
      if (written === Buffer.byteLength(data)) return;
      this.#movedAt = clock.now();
    }
    const bytes = Buffer.from(data).subarray(written);
    this.#waiting.add({ bytes, onError });
    this.#waitingBytes += bytes.length;
    const patience = Math.min(PATIENCE_MS, timeLeftAfterSignal() / 2);
    if (this.#send(patience, patience)) return;
    if (isExiting() || this.#waitingBytes > MAX_WAITING_BYTES) this.#finish();
    else this.#keepTrying();
  }

  #writeSome(data: string | Uint8Array): number {
    if (this.#twin === undefined) this.#twin = openTwin(this.#fd);
    if (this.#twin !== null) return writeSome(this.#twin, data, 0);
    return withoutBlocking(this.#fd, () => writeSome(this.#fd, data, 0));
  }

  /** Returns whether nothing waits any more. */
  #send(withinMs: number, maxStallMs = Infinity): boolean {
    const endsAt = clock.now() + withinMs;
    try {
      for (const line of this.#waiting) {
        for (let pause = 0.25; line.bytes.length > 0; ) {
          const written = this.#writeSome(line.bytes);
          line.bytes = line.bytes.subarray(written);
          this.#waitingBytes -= written;
          if (written > 0) this.#movedAt = clock.now();
          else if (clock.now() >= Math.min(endsAt, this.#movedAt + maxStallMs)) return false;
          else sleep(pause);
          pause = written > 0 ? 0.25 : Math.min(2 * pause, 16);
        }
        this.#waiting.delete(line);
      }
    } catch (error) {
      this.#drop(error);
    }
    return true;
  }

  #keepTrying(): void {
    if (this.#undo) return;
    this.#undo = [holdRecords(), atExit(() => this.#finish(), 'report')];
    const retry = (): void => {
      // After a signal, the other handlers need the event loop.
      if (!this.#send(timeLeftAfterSignal() < Infinity ? 1 : STANDSTILL_MS)) {
        afterNextPoll(retry);
        return;
      }
      for (const undo of this.#undo ?? []) undo();
      this.#undo = undefined;
    };
    afterNextPoll(() => afterNextPoll(retry));
  }

  /** Leaves nothing waiting. */
  #finish(): void {
    if (timeLeftAfterSignal() < Infinity) {
      if (!this.#send(timeLeftAfterSignal(), GIVE_UP_MS))
        this.#drop(Object.assign(new Error('the reader has stalled'), { code: 'ETIMEDOUT' }));
    } else if (!this.#send(Infinity, PATIENCE_MS)) {
      const count = [...this.#waiting].reduce((sum, { bytes }) => sum + countRecords(bytes), 0);
      const name = this.#fd === 1 ? 'stdout' : 'stderr';
      notice(`the reader of ${name} has stalled; if a signal comes first, ${count} records may be lost`);
      withoutListening(() => this.#send(Infinity));
    }
  }

  #drop(error: unknown): void {
    const losses = new Map<Waiting['onError'], number>();
    for (const { bytes, onError } of this.#waiting)
      losses.set(onError, (losses.get(onError) ?? 0) + Math.max(1, countRecords(bytes)));
    this.#waiting.clear();
    this.#waitingBytes = 0;
    for (const [onError, lost] of losses) onError(error, lost);
  }
}
