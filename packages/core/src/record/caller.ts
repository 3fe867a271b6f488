import { pathOfUrl } from '#platform';
import { flags } from '../flags.ts';
import { sharedSlot } from '../state.ts';
import { BoundedCache } from '../text/bounded-cache.ts';
import type { Call } from './call.ts';
import { usersFrames } from './frames.ts';

/** What `findCaller` returns. */
export type Caller = [pathname: string, lineno: number, funcName: string, stack_info: string | null];

/** The record attributes that say where a call was made. */
export interface Site {
  readonly pathname: string;
  readonly filename: string;
  readonly module: string;
  readonly lineno: number;
  readonly funcName: string;
}

/** The innermost logging call on the stack. A record's caller is found when it is read, and only during its call. */
export const calls = /* @__PURE__ */ sharedSlot<{ current: Call | undefined }>('calls', () => ({
  current: undefined,
}));

/** A caller that stands in for the stack's, and the logging call's depth, so that a handler's own calls keep theirs. */
const given = /* @__PURE__ */ sharedSlot<{ current?: { caller: Caller; depth: number } | undefined }>(
  'given caller',
  () => ({}),
);

/** Runs `log`, whose logging call gets `caller` as its place. */
export function withCaller(caller: Caller | undefined, log: () => void): void {
  const outer = given.current;
  given.current = caller && { caller, depth: (calls.current?.depth ?? -1) + 1 };
  try {
    log();
  } finally {
    given.current = outer;
  }
}

type Boundary = NonNullable<Call['boundary']>;

const UNKNOWN_FILE = '(unknown file)';
const UNKNOWN_FUNCTION = '(unknown function)';
const MAX_FRAMES = 100;
// Room for a wrapper's frames, or for native ones such as `Array.forEach`, which have no file.
const SPARE_FRAMES = 2;

export function toSite(pathname: string, lineno: number, funcName: string): Site {
  const filename = pathname.slice(Math.max(pathname.lastIndexOf('/'), pathname.lastIndexOf('\\')) + 1);
  return { pathname, filename, module: filename.replace(/(?<=.)\.[^.]*$/, ''), lineno, funcName };
}

const UNKNOWN_SITE: Site = /* @__PURE__ */ toSite(UNKNOWN_FILE, 0, UNKNOWN_FUNCTION);

function capture(boundary: Boundary, frames: number, prepare = Error.prepareStackTrace): unknown {
  const { stackTraceLimit, prepareStackTrace } = Error;
  const holder: { stack?: unknown } = {};
  try {
    Error.stackTraceLimit = frames;
    Error.prepareStackTrace = prepare;
    Error.captureStackTrace(holder, boundary);
    return holder.stack;
  } catch {
    return undefined; // an engine without V8's stack API, or a frozen Error
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}

function frameLines(boundary: Boundary, frames: number): string[] {
  const lines = String(capture(boundary, frames) ?? '').split('\n');
  return lines.filter((line) => /^\s+at /.test(line));
}

// Source maps apply to a stack's text alone, and making that is slow, so each call site is mapped once.
const mappedSites = /* @__PURE__ */ new BoundedCache<{ caller?: Caller }>(() => ({}));

function callerAt(boundary: Boundary, frame: NodeJS.CallSite, index: number): Caller {
  const file = frame.getFileName() as string;
  const known = mappedSites.get(`${file}:${frame.getLineNumber()}:${frame.getColumnNumber()}`);
  if (!known.caller) {
    const line = frameLines(boundary, index + 1)[index] ?? '';
    const place = (line.endsWith(')') ? /\((.*):(\d+):\d+\)$/ : /at (?:async )?(.*):(\d+):\d+$/).exec(line);
    const isModule = frame.getEnclosingLineNumber?.() === 1 && frame.getEnclosingColumnNumber() === 1;
    const name = frame.getFunctionName() || (isModule ? '<module>' : '<anonymous>');
    known.caller = [pathOfUrl(place?.[1] ?? file), Number(place?.[2] ?? frame.getLineNumber()), name, null];
  }
  return [...known.caller];
}

/**
 * The frame `stacklevel` steps into the user's code, which starts `skipped` frames above `boundary`.
 * Past the end of the stack, the outermost one.
 */
export function findCallerAt(
  boundary: Boundary,
  skipped: number,
  wantsStack: boolean,
  stacklevel: number,
  limit = skipped + (wantsStack ? MAX_FRAMES : Math.min(stacklevel + SPARE_FRAMES, MAX_FRAMES)),
): Caller {
  if (given.current && !wantsStack && given.current.depth === calls.current?.depth)
    return [...given.current.caller];
  const captured = capture(boundary, limit, (_, sites) => sites);
  const frames: NodeJS.CallSite[] = Array.isArray(captured) ? captured : [];
  const users = usersFrames(
    frames.map((frame) => frame.getFunctionName()),
    skipped,
  );
  const withFile = users.filter((i) => frames[i]?.getFileName()).slice(0, stacklevel);
  // Each frame costs time, so more are taken only if wrappers have used up the first few.
  if (withFile.length < stacklevel && frames.length === limit && limit < MAX_FRAMES)
    return findCallerAt(boundary, skipped, wantsStack, stacklevel, limit * 2);
  // Node's own frames mean that a promise or a timer made the call.
  const index = withFile.findLast((i) => !frames[i]?.getFileName()?.startsWith('node:')) ?? -1;
  const frame = frames[index];
  const caller: Caller = frame ? callerAt(boundary, frame, index) : [UNKNOWN_FILE, 0, UNKNOWN_FUNCTION, null];
  if (wantsStack) {
    const lines = frameLines(boundary, limit).filter(
      (_, i) => i >= Math.max(index, skipped) && (i >= frames.length || users.includes(i)),
    );
    caller[3] = ['Stack (most recent call first):', ...lines].join('\n');
  }
  return caller;
}

/** Where a call was made. It can be found only while that call is the innermost one on the stack. */
export function siteOf(call: Call | undefined): Site {
  if (call && !call.site && call === calls.current && call.logger && flags.logCaller) {
    const [pathname, lineno, funcName] = call.logger.findCaller(false, call.stacklevel);
    call.site = toSite(pathname, lineno, funcName);
  }
  return call?.site ?? UNKNOWN_SITE;
}
