import type { Server, Socket } from 'node:net';
import { clock, notice } from '@log/core/extend';
import { messageOf, refusal } from '../base/error.ts';
import { lineOf, type Session } from './answer.ts';
import { FrameReader } from './frame.ts';
import { rationedNotices } from './rationed-notices.ts';
import { type MessageOptions, takeMessage } from './take-message.ts';

/** Returns the bytes to apply, which may differ from those received, or null to refuse the message. */
export type Verify = (message: Buffer) => Verified | Promise<Verified>;
type Verified = Uint8Array | string | null | undefined;

type Options = MessageOptions & { verify?: Verify | null | undefined };

const MAX_CONNECTIONS = 64;
const MAX_SESSIONS = 16;
const CONNECTION_MS = 10_000;
const REFUSALS_A_MINUTE = 20;
const CHANGES_A_MINUTE = 100;

/** The connections of one listener. Each carries one message. */
export class Connections {
  readonly reportRefusal = rationedNotices(REFUSALS_A_MINUTE, 'messages were refused');
  readonly #reportChange: (text: string) => void;
  readonly #options: Options;
  readonly #brief = new Set<Socket>();
  /** Those of `tail` and `top`, which have no deadline and never make room for another. */
  readonly #sessions = new Set<Socket>();
  #isClosed = false;

  constructor(options: Options) {
    this.#options = options;
    // A ration of their own, so that refusals cannot crowd changes out.
    this.#reportChange = options.isTrusted
      ? (text) => notice(`listen: ${text}`)
      : rationedNotices(CHANGES_A_MINUTE, 'changes of level were applied');
  }

  /** A server that is not bound yet. */
  createServer(): Server {
    // Half open, so that a client that has finished writing still gets its answer.
    return process.getBuiltinModule('node:net').createServer({ allowHalfOpen: true }, (socket) => {
      // The oldest makes room, or idle connections could lock the operator out.
      for (const oldest of this.#brief) {
        if (this.#brief.size < MAX_CONNECTIONS) break;
        this.#brief.delete(oldest);
        oldest.destroy();
      }
      this.#brief.add(socket);
      this.#serve(socket);
    });
  }

  /** Ends every connection. */
  close(): void {
    this.#isClosed = true;
    for (const socket of [...this.#brief, ...this.#sessions]) socket.destroy();
  }

  #serve(socket: Socket): void {
    const { verify } = this.#options;
    let reader: FrameReader | undefined = new FrameReader();
    const refuse = (error: unknown): void => {
      reader = undefined;
      this.reportRefusal(`a message was refused, and nothing has changed: ${messageOf(error)}`);
      socket.end(lineOf({ ok: false, error: messageOf(error) }));
    };
    const cutShort = (): void => {
      if (reader?.started) refuse(refusal('it ended before the length that its first four bytes give'));
      else if (reader) socket.end();
    };
    const deadline = clock.setTimeout(() => socket.destroy(), CONNECTION_MS);
    socket.on('data', async (chunk: Buffer) => {
      try {
        const message = reader?.push(chunk);
        if (!message) return;
        reader = undefined;
        const bytes = verify ? verified(await verify(message)) : message;
        if (this.#isClosed) return;
        const outcome = takeMessage(bytes, this.#options, this.#reportChange);
        if (typeof outcome !== 'function') return void socket.end(lineOf({ ok: true, ...outcome }));
        this.#startSession(socket, outcome);
        clock.clearTimeout(deadline);
      } catch (error) {
        refuse(error);
      }
    });
    socket.on('end', cutShort);
    socket.on('close', () => {
      this.#brief.delete(socket);
      clock.clearTimeout(deadline);
      cutShort();
    });
    // Python's client hangs up without reading, so failing to answer is usual.
    socket.on('error', () => {});
  }

  #startSession(socket: Socket, session: Session): void {
    // The client may have left while `verify` ran.
    if (socket.destroyed || socket.readableEnded) return void socket.destroy();
    if (this.#sessions.size >= MAX_SESSIONS)
      throw refusal(`the limit of ${MAX_SESSIONS} tails and tops at a time has been reached`);
    const stop = session(socket);
    this.#brief.delete(socket);
    this.#sessions.add(socket);
    // A client that was killed looks the same as one that has only finished writing.
    socket.on('end', () => socket.destroy());
    socket.on('close', () => {
      this.#sessions.delete(socket);
      stop();
    });
  }
}

function verified(result: unknown): Uint8Array {
  if (typeof result === 'string') return Buffer.from(result);
  if (ArrayBuffer.isView(result)) return result as Uint8Array;
  throw refusal(result ? '`verify` must return the bytes to apply, or null' : '`verify` rejected it');
}
