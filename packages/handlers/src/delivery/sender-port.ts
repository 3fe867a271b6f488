import type { MessagePort } from 'node:worker_threads';
import { asDelivery, clock, isExiting, type Timer } from '@log/core/extend';
import { messageOf } from '../runtime/errors.ts';
import { receiveAll } from '../runtime/receive-all.ts';
import { threads } from '../runtime/threads.ts';
import type { Link, Transport } from '../transport/link.ts';
import { gateOf, type Reply, type Request, type SenderSetup, STARTED } from './protocol.ts';
import { Sender } from './sender.ts';
import { hasSpareDescriptors, startInThread } from './thread.ts';

const RESTART_PAUSE_MS = 100;

/** What a SenderPort tells its channel. */
export interface SenderEvents {
  onReply(reply: Reply): void;
  /** The sender is gone for good, and so is what it held in memory. */
  onDeath(reason: string): void;
}

/** Starts a sender, in the delivery thread wherever possible, and carries messages to and from it. */
export class SenderPort {
  readonly #transport: Transport;
  readonly #setup: Omit<SenderSetup, 'port'>;
  readonly #events: SenderEvents;
  #port: MessagePort | undefined;
  #leaveThread: (() => void) | undefined;
  /** Requests are kept until a sender has started, so that a start that fails can be made again. */
  #unconfirmed: Request[] | undefined = [];
  #restartTimer: Timer | undefined;

  constructor(transport: Transport, setup: Omit<SenderSetup, 'port'>, events: SenderEvents) {
    this.#transport = transport;
    this.#setup = setup;
    this.#events = events;
    this.#start();
  }

  /** Whether the sender goes on working while this thread is blocked. */
  get isInThread(): boolean {
    return this.#leaveThread !== undefined;
  }

  /** Whether the sender is waiting for the means to start. */
  get isWaiting(): boolean {
    return this.#restartTimer !== undefined;
  }

  post(request: Request): void {
    this.#forgetIfStarted();
    this.#unconfirmed?.push(request);
    this.#port?.postMessage(request);
  }

  /** Tries again now to start a sender that is waiting. */
  retryStart(): void {
    if (!this.isWaiting) return;
    try {
      this.#start();
    } catch (error) {
      this.#events.onDeath(`delivery could not start (${messageOf(error)})`);
    }
  }

  /** The replies that have come, without waiting for the event loop. */
  receiveNow(): Reply[] {
    return this.#port ? receiveAll(this.#port) : [];
  }

  close(): void {
    clock.clearTimeout(this.#restartTimer);
    this.#restartTimer = this.#unconfirmed = undefined;
    this.#port?.close();
    gateOf(this.#setup.counters).shut();
    if (!isExiting()) this.#leaveThread?.();
  }

  #forgetIfStarted(): void {
    if (this.#unconfirmed && Atomics.load(this.#setup.counters, STARTED)) this.#unconfirmed = undefined;
  }

  #start(): void {
    clock.clearTimeout(this.#restartTimer);
    this.#restartTimer = undefined;
    if (!hasSpareDescriptors()) {
      this.#startLater();
      return;
    }
    const { portable, open } = this.#transport;
    const { port1, port2 } = new threads.MessageChannel();
    const setup = { ...this.#setup, port: port2 };
    this.#port = port1.on('message', (reply: Reply) => {
      this.#forgetIfStarted();
      this.#events.onReply(reply);
    });
    port1.unref();
    for (const request of this.#unconfirmed ?? []) port1.postMessage(request);
    this.#leaveThread = portable && startInThread(portable, setup, (error) => this.#onThreadDeath(error));
    if (!this.#leaveThread) new Sender(setup, (context) => markedAsDelivery(open(context)));
  }

  #startLater(): void {
    this.#port?.close();
    this.#port = this.#leaveThread = undefined;
    this.#restartTimer = clock.setTimeout(() => this.retryStart(), RESTART_PAUSE_MS).unref();
  }

  #onThreadDeath(error: unknown): void {
    this.#forgetIfStarted();
    if (this.#unconfirmed) this.#startLater();
    else this.#events.onDeath(`the delivery thread failed (${messageOf(error)})`);
  }
}

/** In the program's own thread, code that logs outgoing requests must be able to leave these out. */
function markedAsDelivery(link: Link): Link {
  return {
    batching: link.batching,
    deliver: (packets) => asDelivery(() => link.deliver(packets)),
    end: async () => link.end?.(),
    destroy: () => link.destroy(),
  };
}
