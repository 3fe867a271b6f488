import type { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { atExit, clock } from '@log/core/extend';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { Fifo } from '../runtime/fifo.ts';
import { fs } from '../runtime/fs.ts';
import { readAvailable } from '../runtime/read-available.ts';
import { sleepSync } from '../runtime/sleep-sync.ts';
import { frame, RecordFrameReader } from '../socket/frames.ts';
import type { LevelFollower } from './levels.ts';
import { type LinkEvents, type ParentLink, STALL_MS, stalledError } from './parent-link.ts';
import { checkOwnFolder, descriptorOf, folderPrefix, RECEIPT_INTERVAL_MS } from './process-protocol.ts';

const RETRY_MS = 50;
/** The most characters that are kept of records with no receipt. Far more than is ever on its way. */
const MAX_UNCONFIRMED = 33_554_432;
/** How long a worker that has lost its IPC channel waits to learn whether its parent has its last records. */
const LAST_RECEIPT_MS = 1000;

/** Joins the parent process. Resolves to undefined if none is found in time, and rejects if it cannot be reached. */
export async function joinParentProcess(
  follower: LevelFollower,
  timeoutMs: number,
  events: LinkEvents,
  inherited: string | undefined,
): Promise<ParentLink | undefined> {
  const endsAt = clock.now() + timeoutMs;
  let failure: Error | undefined;
  do {
    for (const path of inherited ? [inherited] : addressesOf(process.ppid)) {
      try {
        if (process.getuid) checkOwnFolder(dirname(path));
        return await new ProcessLink(process.getBuiltinModule('node:net').connect(path), follower, events)
          .joined;
      } catch (cause) {
        failure = new Error(`joinLogging could not reach its parent at ${path}: ${messageOf(cause)}`, {
          cause,
        });
      }
    }
    await new Promise<void>((resolve) => clock.setTimeout(resolve, RETRY_MS));
  } while (clock.now() < endsAt);
  if (failure) throw failure;
  return undefined;
}

/** For a child that was started before `shareLogging`, or with an environment of its own. */
function addressesOf(pid: number): string[] {
  return [...new Set([process.getBuiltinModule('node:os').tmpdir(), '/tmp'])].flatMap((tmpdir) => {
    try {
      const folders = fs.readdirSync(tmpdir).filter((name) => name.startsWith(folderPrefix(pid)));
      return folders.map((name) => join(tmpdir, name, 'socket'));
    } catch {
      return [];
    }
  });
}

/**
 * Writes before the logging call returns, so a record is the kernel's even if this process is killed next.
 * It also keeps each record until the parent's receipt, in case the parent is the one that ends.
 */
class ProcessLink implements ParentLink {
  /** Resolves once the parent has sent its levels. */
  readonly joined: Promise<this>;
  readonly #socket: Socket;
  readonly #follower: LevelFollower;
  readonly #events: LinkEvents;
  readonly #frames = new RecordFrameReader();
  readonly #unconfirmed = new Fifo<string>();
  #unconfirmedLength = 0;
  #confirmed = 0;
  #fd: number | undefined;
  /** The rest of a frame that a stall or a full stack cut short. It has to go before any other. */
  #unsent: Buffer = Buffer.alloc(0);
  #readAt = 0;
  /** When the parent last showed that it is taking records. */
  #movedAt = 0;
  #isStalled = false;

  constructor(socket: Socket, follower: LevelFollower, events: LinkEvents) {
    this.#socket = socket;
    this.#follower = follower;
    this.#events = events;
    this.joined = new Promise((resolve, reject) => {
      const timer = clock.setTimeout(() => socket.destroy(stalledError()), STALL_MS);
      socket.on('error', reject).on('data', (chunk: Buffer) => this.#receive(chunk));
      socket.on('close', () => {
        clock.clearTimeout(timer);
        reject(new Error('it closed the connection'));
        this.#giveUp();
      });
      socket.once('levels', () => {
        clock.clearTimeout(timer);
        this.#start();
        resolve(this);
      });
    });
  }

  send(message: string): void {
    if (clock.now() - this.#readAt >= RECEIPT_INTERVAL_MS) this.#readNow();
    this.#writeUnsent();
    const packet = frame(Buffer.from(message));
    while (this.#unconfirmedLength > MAX_UNCONFIRMED) this.#confirm(this.#confirmed + 1);
    this.#unconfirmed.push(message);
    this.#unconfirmedLength += message.length;
    if (!this.#socket.writable) this.#giveUp();
    else if (this.#fd === undefined) this.#socket.write(packet);
    else this.#unsent = packet;
    try {
      this.#writeUnsent();
    } catch (error) {
      // What is reported as lost must not arrive after all. A frame that has begun has to be finished, so it is not lost.
      if (this.#unsent.length < packet.length) return;
      this.#unsent = Buffer.alloc(0);
      this.#unconfirmed.pop();
      this.#unconfirmedLength -= message.length;
      throw error;
    }
  }

  #start(): void {
    const socket = this.#socket.unref() as { _handle?: { setBlocking?(isBlocking: boolean): void } };
    this.#fd = descriptorOf(this.#socket);
    // Without a descriptor, a blocking handle makes `write` synchronous, as Node does for stdout.
    socket._handle?.setBlocking?.(this.#fd === undefined);
    atExit(() => this.#settleAtExit());
  }

  /** A cluster's worker exits when its IPC channel closes, which a killed primary's does just before this socket. */
  #settleAtExit(): void {
    const endsAt = clock.now() + (process.connected === false ? LAST_RECEIPT_MS : 0);
    for (this.#readNow(); this.#unconfirmed.length > 0 && clock.now() < endsAt; this.#readNow()) sleepSync(1);
  }

  #writeUnsent(): void {
    if (this.#unsent.length > 0 && !this.#isStalled) this.#movedAt = clock.now();
    while (this.#unsent.length > 0 && this.#fd !== undefined && this.#socket.writable) {
      try {
        this.#unsent = this.#unsent.subarray(fs.writeSync(this.#fd, this.#unsent));
        this.#movedAt = clock.now();
        this.#isStalled = false;
      } catch (error) {
        // A full stack does not mean that the parent has gone.
        if (error instanceof RangeError) throw error;
        const isFull = codeOf(error) === 'EAGAIN';
        if (!isFull || clock.now() - this.#readAt >= RECEIPT_INTERVAL_MS) this.#readNow();
        if (!isFull) this.#giveUp();
        else this.#wait();
      }
    }
  }

  #wait(): void {
    this.#isStalled = clock.now() - this.#movedAt >= STALL_MS;
    if (this.#isStalled) throw stalledError();
    sleepSync(1);
  }

  /** Reads without the event loop, which a busy child may not give a turn. */
  #readNow(): void {
    this.#readAt = clock.now();
    // Its `close` event comes a turn later, and an exit may come first.
    if (this.#socket.destroyed) this.#giveUp();
    while (this.#fd !== undefined && !this.#socket.destroyed) {
      const chunk = readAvailable(this.#fd);
      if (chunk === undefined) return;
      if (chunk) this.#receive(chunk);
      else this.#giveUp();
    }
  }

  #receive(chunk: Buffer): void {
    try {
      this.#frames.push(chunk, (payload) => {
        const text = payload.toString();
        if (text.startsWith('{')) {
          this.#follower.apply(text);
          this.#socket.emit('levels');
        } else if (text.startsWith('[')) {
          this.#events.onAnswer(text);
        } else {
          this.#movedAt = clock.now();
          this.#confirm(Number(text));
        }
      });
    } catch (error) {
      this.#socket.destroy(error as Error);
    }
  }

  #confirm(count: number): void {
    while (this.#confirmed < count && this.#unconfirmed.length > 0) this.#takeOldest();
  }

  #takeOldest(): string {
    const message = this.#unconfirmed.shift() as string;
    this.#unconfirmedLength -= message.length;
    this.#confirmed++;
    return message;
  }

  #giveUp(): void {
    this.#socket.destroy();
    this.#events.onGone(Array.from({ length: this.#unconfirmed.length }, () => this.#takeOldest()));
  }
}
