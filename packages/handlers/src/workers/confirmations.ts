// `confirmLogged` in a worker: the parent confirms the record with its own handlers, and sends the answer back.
import { confirmLogged, type Logger, type LogRecord } from '@log/core';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { type ParentLink, TO_CONFIRM } from './parent-link.ts';

/** `isKept` is false if no handler of the parent took the record. */
type Answer = [id: number, isKept: boolean, error?: string];

/** The worker's side: the records whose answer has yet to come. */
export class Questions {
  readonly #open = new Map<number, (answer: Answer) => void>();
  #count = 0;

  /** Sends an encoded record, and resolves to whether the parent keeps it. Throws if the parent has stalled. */
  ask(record: string, timeoutMs: number, link: ParentLink): Promise<boolean> {
    const id = ++this.#count;
    const answered = new Promise<boolean>((resolve, reject) => {
      this.#open.set(id, ([, isKept, error]) => (error ? reject(error) : resolve(isKept)));
    });
    try {
      link.send(`${TO_CONFIRM}${id} ${timeoutMs} ${record}`);
    } catch (error) {
      this.#open.delete(id);
      throw error;
    }
    return answered;
  }

  /** Takes the text that `answer` has made. */
  onAnswer(text: string): void {
    this.#settle(JSON.parse(text));
  }

  /** No answer will come any more. */
  onParentGone(): void {
    for (const id of this.#open.keys()) this.#settle([id, false, 'the parent has gone']);
  }

  #settle(answer: Answer): void {
    this.#open.get(answer[0])?.(answer);
    this.#open.delete(answer[0]);
  }
}

/** The parts of a message that `ask` has sent. */
export function readQuestion(message: string): { id: number; timeoutMs: number; record: string } {
  const at = message.indexOf('[');
  const [id = 0, timeoutMs = 0] = message.slice(TO_CONFIRM.length, at).split(' ').map(Number);
  return { id, timeoutMs, record: message.slice(at) };
}

/** The worker's own error starts with the same words. */
function reasonOf(error: unknown): string {
  return messageOf(error).replace(/^confirmLogged: (a record was not logged: )?/, '');
}

/** The parent's side. It handles the record before it returns, and never rejects. */
export function answer(logger: Logger, record: LogRecord, id: number, timeoutMs: number): Promise<string> {
  return confirmLogged(() => logger.handle(record), { timeoutMs })
    .then(
      (): Answer => [id, true],
      (error): Answer => (codeOf(error) === 'LOG_NO_HANDLER' ? [id, false] : [id, false, reasonOf(error)]),
    )
    .then(JSON.stringify);
}
