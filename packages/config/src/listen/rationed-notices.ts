import { atExit, clock, notice } from '@log/core/extend';

/** Anyone on the machine can cause a report, so past `perMinute` of them there is only a count of `what`. */
export function rationedNotices(perMinute: number, what: string): (text: string) => void {
  let count = 0;
  let cancelExitHook: (() => void) | undefined;
  const summarise = (): void => {
    if (count > perMinute) notice(`listen: ${count - perMinute} more ${what}`);
    count = 0;
    cancelExitHook?.();
  };
  return (text) => {
    if (count++ === 0) clock.setTimeout(summarise, 60_000).unref();
    if (count <= perMinute) notice(`listen: ${text}`);
    else if (count === perMinute + 1) cancelExitHook = atExit(summarise, 'report');
  };
}
