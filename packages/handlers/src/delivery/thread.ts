import type { Worker } from 'node:worker_threads';
import { sharedSlot } from '@log/core/extend';
import { isOutOfResources } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { threads } from '../runtime/threads.ts';
import type { PortableLink } from '../transport/link.ts';
import type { SenderSetup } from './protocol.ts';
import threadProgram from './worker.ts?inlined';

/** A thread's event loop takes about four descriptors, and it then needs a connection. */
const DESCRIPTORS_TO_START = 8;
/** After so many deaths with no shortage to explain them, threads are taken not to work here. */
const MAX_DEATHS = 3;

interface Thread {
  worker: Worker | undefined;
  /** What each user of the thread does if it dies. */
  users: Set<(error: unknown) => void>;
  deaths: number;
}

// Another version of this package may speak another protocol, so the program's text is the key.
function sharedThread(program: string): Thread {
  const threads = sharedSlot('handlers.threads', () => new Map<string, Thread>());
  const thread = threads.get(program) ?? { worker: undefined, users: new Set(), deaths: 0 };
  threads.set(program, thread);
  return thread;
}

/** Whether enough descriptors are free. A thread that starts without them fails later, too late for an exit. */
export function hasSpareDescriptors(): boolean {
  const opened: number[] = [];
  try {
    while (opened.length < DESCRIPTORS_TO_START)
      opened.push(fs.openSync(process.getBuiltinModule('node:os').devNull, 'r'));
    return true;
  } catch (error) {
    return !isOutOfResources(error);
  } finally {
    for (const fd of opened) fs.closeSync(fd);
  }
}

/**
 * Starts a sender in the one thread that owns every network handler's connection. That thread keeps
 * sending while this one is busy, or blocked inside `process.exit`, so nothing has to be sent twice.
 * Returns a function that gives the thread up, or undefined if no thread can run the sender.
 */
export function startInThread(
  link: PortableLink,
  setup: SenderSetup,
  onDeath: (error: unknown) => void,
): (() => void) | undefined {
  const program = threadProgram();
  const thread = sharedThread(program);
  if (thread.deaths >= MAX_DEATHS) return undefined;
  try {
    thread.worker ??= startWorker(program, thread);
    thread.worker.postMessage({ setup, link }, [setup.port]);
  } catch {
    // Threads are forbidden, or an option such as a TLS callback cannot be copied.
    return undefined;
  }
  thread.users.add(onDeath);
  return () => {
    if (!thread.users.delete(onDeath) || thread.users.size > 0) return;
    void thread.worker?.terminate();
    thread.worker = undefined;
  };
}

function startWorker(program: string, thread: Thread): Worker {
  const worker = new threads.Worker(program, {
    eval: true,
    // The program's preloads and loaders have no business here, and might log.
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: '' },
    // A small young generation keeps the thread's share of memory small under a burst.
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  worker.on('error', (error) => {
    if (thread.worker !== worker) return;
    const users = [...thread.users];
    thread.worker = undefined;
    thread.users.clear();
    if (!isOutOfResources(error)) thread.deaths++;
    for (const onDeath of users) onDeath(error);
  });
  worker.unref();
  return worker;
}
