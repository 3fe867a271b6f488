import { sanitize } from '../text/sanitize.ts';

/** One decision on a record's way. */
export interface Step {
  kind: 'disabled' | 'level' | 'filter' | 'propagate' | 'handler';
  /** `note` points out a likely mistake, and decides nothing. `fail` marks a handler that gets it, but is failing. */
  verdict: 'pass' | 'stop' | 'note' | 'fail';
  text: string;
}

const MARKS = { pass: 'ok  ', stop: 'stop', note: 'note', fail: 'FAIL' };

/** What `explain` found. As a string, it reads as plain sentences. */
export class Explanation {
  /** Whether any handler would emit the record. */
  readonly emitted: boolean;
  readonly steps: readonly Step[];
  /** The handlers that would emit it, once for each time. */
  readonly outputs: readonly string[];
  readonly #subject: string;

  constructor(subject: string, steps: readonly Step[], outputs: readonly string[]) {
    this.emitted = outputs.length > 0;
    this.steps = steps;
    this.outputs = outputs;
    this.#subject = subject;
  }

  toString(): string {
    const outcome = this.emitted ? `goes to ${this.outputs.join(' and ')}` : 'is dropped';
    const lines = this.steps.map(({ verdict, text }) => `  ${MARKS[verdict]}  ${text}`);
    return [`${this.#subject} ${outcome}.`, ...lines].map(sanitize).join('\n');
  }
}
