// A framework may stand many frames deep between the program and the logger that it makes.
const MAX_FRAMES = 50;

/** The files of the functions that led to the call of `called`, nearest first. */
export function callerFiles(called: (...args: never[]) => unknown): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.stackTraceLimit = MAX_FRAMES;
    Error.captureStackTrace(holder, called);
    return [...new Set(holder.stack?.flatMap((site) => site.getFileName() ?? []))];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
