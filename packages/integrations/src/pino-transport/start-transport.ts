import { callerFiles } from './caller-files.ts';
import type { ThreadStream, TransportOptions } from './options.ts';
import { readPlan } from './plan.ts';

const UNSAFE_FLAG = /^(-r|--require|--import|--input-type)(=|$)/;

/** thread-stream and our script are files that a thread runs, so they are found on disk, and only when needed. */
function findThreadFiles(): {
  Stream: new (options: object) => ThreadStream;
  script: string;
  hasMain: boolean;
} {
  try {
    const { createRequire } = process.getBuiltinModule('node:module');
    const load = createRequire(typeof __filename === 'string' ? __filename : import.meta.url);
    return { Stream: load('thread-stream'), script: load.resolve('#pino-worker'), hasMain: !!load.main };
  } catch (cause) {
    throw new Error("pino's transports run from files. Keep @log/integrations out of the bundle.", { cause });
  }
}

/**
 * Starts a pino transport in a thread. A target is looked for from each of `callers`.
 * The caller listens for `error`, unrefs and ends the stream, and emits the `message` PINO_CONFIG on it,
 * which some transports wait for.
 */
export function startTransport(
  options: TransportOptions,
  callers: readonly string[] = callerFiles(startTransport),
): ThreadStream {
  const plan = readPlan(options, callers);
  const { Stream, script, hasMain } = findThreadFiles();
  // A preloaded module that starts a transport would start another in each thread, without end.
  const dropsFlags = !hasMain && process.execArgv.some((flag) => UNSAFE_FLAG.test(flag));
  return new Stream({
    filename: script,
    workerData: {
      ...plan,
      piped: { stdout: options.worker?.stdout, stderr: options.worker?.stderr },
      pinoWillSendConfig: true,
    },
    workerOpts: { name: 'pino.transport', ...(dropsFlags && { execArgv: [] }), ...options.worker },
    sync: options.sync,
  });
}
