import { clock } from '#platform';
import type { Handler } from '../handler/handler.ts';
import { DEBUG, WARNING } from '../levels.ts';
import { Logger } from '../logger/logger.ts';
import { inspect } from '../value/inspect.ts';

/** A fresh handler, and a way to see what it has delivered. */
export interface HandlerSubject {
  handler: Handler;
  /** Everything delivered so far, in order, as text that holds each record's message. */
  read(): string | readonly string[] | Promise<string | readonly string[]>;
  /** Runs after the check, to stop a server for example. */
  dispose?(): unknown;
}

/** The options of `handlerContract`. */
export interface HandlerContractOptions {
  /** How long delivery may take after `flush` or `close`. 5000 by default. */
  timeoutMs?: number | undefined;
}

interface Trial {
  log: Logger;
  handler: Handler;
  /** Waits until exactly these marks have arrived, in this order. */
  expect(...marks: string[]): Promise<void>;
}

// Letters and digits only, so that every encoding leaves a mark as it is.
const mark = (name: string): string => `Zq${name}qZ`;

const CHECKS: Record<string, (trial: Trial) => Promise<void>> = {
  async 'delivers records in order by the time of flush'({ log, handler, expect }) {
    const names = Array.from({ length: 10 }, (_, i) => `n${i}`);
    for (const name of names) log.warning('%s', mark(name));
    await handler.flush();
    await expect(...names);
  },
  async 'goes on after flush'({ log, handler, expect }) {
    log.warning(mark('before'));
    await handler.flush();
    await expect('before');
    log.warning(mark('after'));
    await handler.flush();
    await expect('before', 'after');
  },
  async 'respects its level'({ log, handler, expect }) {
    handler.setLevel(WARNING);
    log.info(mark('low'));
    log.warning(mark('high'));
    await handler.flush();
    await expect('high');
  },
  async 'applies its filters'({ log, handler, expect }) {
    handler.addFilter((record) => record.msg !== mark('rejected'));
    handler.addFilter((record) => Object.assign(record.snapshot(), { msg: mark('replaced') }));
    log.warning(mark('rejected'));
    log.warning(mark('original'));
    await handler.flush();
    await expect('replaced');
  },
  async 'keeps values as they were at the call'({ log, handler, expect }) {
    const value = [mark('early')];
    log.warning('%s', value);
    value[0] = mark('late');
    await handler.flush();
    await expect('early');
  },
  async 'delivers on close, and can be closed twice'({ log, handler, expect }) {
    log.warning(mark('last'));
    await handler.close();
    await handler.close();
    await expect('last');
  },
  async 'does not throw on awkward values or after close'({ log, handler, expect }) {
    const fail = (): never => {
      throw new Error('on purpose');
    };
    const cycle: Record<string, unknown> = { big: 2n ** 64n, symbol: Symbol('s'), lone: '\ud800' };
    cycle.self = cycle;
    const extra = { cycle, getter: Object.defineProperty({}, 'x', { get: fail, enumerable: true }) };
    const record = (msg: string) =>
      log.makeRecord(log.name, WARNING, '', 0, msg, [{ toString: fail }], new Error('held'), null, extra);
    handler.handle(record(`${mark('awkward')} %s`));
    await handler.flush();
    await expect('awkward');
    await handler.close();
    handler.handle(record('closed'));
  },
};

async function expectMarks(subject: HandlerSubject, wanted: string[], timeoutMs: number): Promise<void> {
  const deadline = clock.now() + timeoutMs;
  for (;;) {
    const read = await subject.read();
    // One delivery may hold a message twice, as `msg` and as `message`.
    const found = (typeof read === 'string' ? read.split('\n') : read).flatMap((text) => [
      ...new Set(text.match(/(?<=Zq)[a-z0-9]+(?=qZ)/g)),
    ]);
    if (found.join() === wanted.join()) return;
    if (found.length >= wanted.length || clock.now() > deadline) {
      throw new Error(`expected ${inspect(wanted)}, but found ${inspect(found)}`);
    }
    await new Promise<void>((resolve) => clock.setTimeout(resolve, 10));
  }
}

/**
 * Checks that a handler keeps what loggers rely on: order, level, filters, flush, closing twice and never
 * throwing. `make` is called for each check. It rejects with every broken rule, under any test runner.
 * @example
 * await handlerContract(() => {
 *   const lines: string[] = [];
 *   const handler = new StreamHandler({ stream: { write: (line) => lines.push(line) }, terminator: '' });
 *   return { handler, read: () => lines };
 * });
 */
export async function handlerContract(
  make: () => HandlerSubject | Promise<HandlerSubject>,
  { timeoutMs = 5000 }: HandlerContractOptions = {},
): Promise<void> {
  const broken: string[] = [];
  for (const [rule, check] of Object.entries(CHECKS)) {
    const subject = await make();
    const { handler } = subject;
    const log = new Logger('contract', DEBUG);
    log.addHandler(handler);
    try {
      await check({ log, handler, expect: (...wanted) => expectMarks(subject, wanted, timeoutMs) });
      await handler.close();
    } catch (error) {
      broken.push(
        `${handler.constructor.name} breaks the rule "${rule}": ${(error as Error)?.message ?? error}`,
      );
    }
    await subject.dispose?.();
  }
  if (broken.length > 0) throw new Error(broken.join('\n'));
}
