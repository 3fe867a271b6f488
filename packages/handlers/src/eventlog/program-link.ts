import type { ChildProcess } from 'node:child_process';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { bytesOf, type Link } from '../transport/link.ts';

const TIMEOUT_MS = 30_000;

/** Runs a fixed command for each batch, and gives it the packets on its standard input alone. */
export function openLink({ command, args }: { command: string; args: string[] }): Link {
  let child: ChildProcess | undefined;
  return {
    batching: { records: 1000, bytes: 1024 * 1024, delayMs: 100 },
    deliver: (packets) =>
      new Promise<void>((resolve, reject) => {
        const options = { windowsHide: true, timeout: TIMEOUT_MS };
        child = process
          .getBuiltinModule('node:child_process')
          .execFile(command, args, options, (error, _stdout, stderr) => {
            if (!error) return resolve();
            const code = codeOf(error);
            const reason =
              stderr.trim() || (code ? messageOf(error) : `it ended with ${error.signal ?? error.code}`);
            // With a system error's code, the command never ran.
            const kind = code ? 'unavailable' : error.signal ? 'unanswered' : 'rejected';
            reject(new DeliveryError(`${command} failed: ${reason}`, { kind, code }));
          });
        child.stdin?.on('error', () => {}).end(bytesOf(packets));
      }),
    destroy: () => void child?.kill(),
  };
}
