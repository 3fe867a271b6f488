/** How a listener, or the maker of a record, is named: `4120`, or `4120.2` for a worker thread. */
export function processId(pid: number, thread: number | null): string {
  return thread ? `${pid}.${thread}` : String(pid);
}

/** The name of this process or thread. */
export function ownProcessId(): string {
  return processId(process.pid, process.getBuiltinModule('node:worker_threads').threadId);
}
