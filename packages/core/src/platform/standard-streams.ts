import { sharedSlot } from '../state.ts';
import { Echo, echoes } from './echo.ts';

type Stream = Pick<NodeJS.WriteStream, 'write' | '_write' | 'writableLength' | 'isTTY'>;

/** Takes what a replaced `write` passes on, in place of the stream. */
type Bypass = (data: Uint8Array) => void;

/** The replacements of `write` that turned out to log what they get. */
const loggingWrites = /* @__PURE__ */ new WeakSet<object>();

/** Whether something, such as a test runner, has replaced the stream's `write`. */
export function isIntercepted(stream: { write: unknown }): boolean {
  return stream.write !== Object.getPrototypeOf(stream).write;
}

/** Gives the text to a replaced `write`. False if that only turned it into a logging call, which was dropped. */
function writeIntercepted(stream: Stream, text: string, bypass?: Bypass): boolean {
  if (echoes.awaited || loggingWrites.has(stream.write)) return false;
  const echo = new Echo(text);
  // The replacement may also pass the text on to the real stream, which then needs no second copy.
  const { _write, writableLength } = stream;
  let hasPassedOn = false;
  const taken: Uint8Array[] = [];
  stream._write = (chunk, encoding, done) => {
    hasPassedOn = true;
    if (!bypass) return _write.call(stream, chunk, encoding, done);
    taken.push(Buffer.from(chunk, encoding));
    done();
  };
  try {
    echo.watch(() => stream.write(text));
  } finally {
    stream._write = _write;
  }
  if (echo.isSeen) loggingWrites.add(stream.write);
  // Only now, since an error thrown inside `_write` would leave the stream waiting for ever.
  for (const data of taken) bypass?.(data);
  return !echo.isSeen || hasPassedOn || stream.writableLength > writableLength;
}

/** Whether text for stdout or stderr may have to go through the stream, and not straight to the descriptor. */
export function needsStream(stream: Stream): boolean {
  return isIntercepted(stream) || isWindowsConsole(stream);
}

// It reads bytes in its own code page. Only the stream hands it Unicode.
const isWindowsConsole = (stream: Stream): boolean => stream.isTTY === true && process.platform === 'win32';

/** Writes through the stream. False if the text should go to the descriptor after all. */
export function writeThroughStream(stream: Stream, text: string, bypass?: Bypass): boolean {
  if (isIntercepted(stream) && writeIntercepted(stream, text, bypass)) return true;
  if (!isWindowsConsole(stream)) return false;
  Object.getPrototypeOf(stream).write.call(stream, text);
  return true;
}

/** The standard descriptors that a handler with `maxBlockMs` writes to. They never block. */
export const limited = /* @__PURE__ */ sharedSlot('descriptors with a limit', () => new Set<number>());

/** The handle of stdout or stderr, if that is a pipe or a socket. */
export function pipeOf(fd: number): { setBlocking?(isBlocking: boolean): void } | undefined {
  const stream = fd === 1 ? process.stdout : process.stderr;
  return stream.isTTY ? undefined : (stream as { _handle?: object })._handle;
}

/** Runs `write` so that a full pipe gives EAGAIN. */
export function withoutBlocking<T>(fd: number, write: () => T): T {
  const pipe = pipeOf(fd);
  pipe?.setBlocking?.(false);
  try {
    return write();
  } finally {
    if (!limited.has(fd)) pipe?.setBlocking?.(true);
  }
}
