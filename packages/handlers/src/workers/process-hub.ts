import type { Socket } from 'node:net';
import { clock, holdRecords, isExiting, reportFailure } from '@log/core/extend';
import { readAvailable } from '../runtime/read-available.ts';
import { frame, RecordFrameReader } from '../socket/frames.ts';
import { type Inbox, Mailbox } from './inbox.ts';
import { describeLevels } from './levels.ts';
import { descriptorOf, RECEIPT_INTERVAL_MS } from './process-protocol.ts';
import { serveChildren } from './process-server.ts';

/** More than a socket's buffer holds. A child that goes on writing must not keep a flush from ending. */
const MAX_COLLECTED_BYTES = 4 * 1024 * 1024;

/** The parent's side of every process that has joined. */
export class ProcessHub {
  readonly #children = new Set<Child>();

  constructor(inbox: Inbox) {
    serveChildren((socket) => {
      const child = new Child(socket, inbox);
      // A child may have records on their way at any time.
      const release = holdRecords();
      this.#children.add(child);
      socket.on('close', () => {
        this.#children.delete(child);
        release();
      });
    });
  }

  /** Those of the processes that are joined now. */
  get mailboxes(): Mailbox[] {
    return [...this.#children].map(({ mailbox }) => mailbox);
  }

  sendLevels(levels: string): void {
    for (const child of this.#children) child.sendLevels(levels);
  }

  /** Puts every record that has been sent so far in the inbox. */
  collect(): void {
    for (const child of this.#children) {
      child.collect();
      if (isExiting()) child.dismiss();
    }
  }
}

/** One child's connection. It is read only while none of its records wait, so a slow parent slows the child. */
class Child {
  readonly #socket: Socket;
  readonly #inbox: Inbox;
  readonly #frames = new RecordFrameReader();
  readonly mailbox = new Mailbox(
    () => this.#onTaken(),
    (text) => this.#write(text),
  );
  #taken = 0;
  #receiptSentAt = 0;
  #hasReceiptTimer = false;
  #isCollecting = false;
  /** It has yet to read earlier levels, and gets only the latest once it has. */
  #isBehind = false;

  constructor(socket: Socket, inbox: Inbox) {
    this.#socket = socket;
    this.#inbox = inbox;
    socket.unref().on('data', (chunk: Buffer) => {
      this.#split(chunk);
      if (this.#isCollecting) return;
      inbox.work();
      if (this.mailbox.length > 0) socket.pause();
    });
    // A write fails if the child has just ended, and Node would then drop what it has not yet read.
    const destroy = socket.destroy.bind(socket);
    socket.destroy = (error) => {
      socket.destroy = destroy;
      if (error) this.collect();
      return destroy(error);
    };
    socket.on('error', () => {});
    socket.on('drain', () => this.#isBehind && this.sendLevels(describeLevels()));
    socket.on('close', () => {
      inbox.work();
      if (this.#frames.isInsideFrame)
        reportFailure(inbox, 'shareLogging', 'a child process ended in the middle of a record');
    });
    this.sendLevels(describeLevels());
  }

  sendLevels(levels: string): void {
    this.#isBehind = this.#socket.writableNeedDrain;
    if (!this.#isBehind) this.#write(levels);
  }

  collect(): void {
    const socket = this.#socket;
    // Each read passes what Node has already taken from the socket to the listener for `data`.
    this.#isCollecting = true;
    while (socket.readableLength > 0 && socket.read() !== null);
    this.#isCollecting = false;
    const fd = descriptorOf(socket);
    for (let total = 0; fd !== undefined && total < MAX_COLLECTED_BYTES && !socket.destroyed; ) {
      const chunk = readAvailable(fd);
      if (!chunk) break;
      total += chunk.length;
      this.#split(chunk);
    }
  }

  /** An exit may take seconds, in which nothing more is read. The child must know now which records stay its own. */
  dismiss(): void {
    this.#write(String(this.#taken + this.mailbox.length));
    this.#socket.destroy();
  }

  #split(chunk: Buffer): void {
    try {
      this.#frames.push(chunk, (payload) => this.#inbox.put(this.mailbox, payload.toString()));
    } catch (error) {
      reportFailure(this.#inbox, 'shareLogging closed a connection', error);
      this.#socket.destroy();
    }
  }

  #onTaken(): void {
    if (this.mailbox.length === 0) this.#socket.resume();
    // The record that is leaving has yet to be handled, so only the timer's receipt may count it.
    if (clock.now() - this.#receiptSentAt >= RECEIPT_INTERVAL_MS) this.#sendReceipt();
    this.#taken++;
    if (this.#hasReceiptTimer) return;
    this.#hasReceiptTimer = true;
    clock
      .setTimeout(() => {
        this.#hasReceiptTimer = false;
        this.#sendReceipt();
      }, RECEIPT_INTERVAL_MS)
      .unref();
  }

  #sendReceipt(): void {
    this.#receiptSentAt = clock.now();
    if (!this.#socket.writableNeedDrain) this.#write(String(this.#taken));
  }

  #write(text: string): void {
    if (this.#socket.writable) this.#socket.write(frame(Buffer.from(text)));
  }
}
