// Wrappers such as `warn`, adapters and bound loggers hand a call on to another logging method. Their frames are
// not the caller, while those of a user's override between them are, as in Python. So each wrapper calls through a
// function whose name says how many frames above it are ours. A name in quotes survives a minifier.

type Method = (...args: never[]) => unknown;

/** `forward['@log:1']` hands a call on, and hides the function that calls it. `@log:2` hides the one above too. */
export const forward = {
  '@log:1'(target: unknown, method: Method, ...args: unknown[]): void {
    method.apply(target, args as never[]);
  },
  '@log:2'(target: unknown, method: Method, ...args: unknown[]): void {
    method.apply(target, args as never[]);
  },
};

/** The indexes of the frames that are not ours, given the names of their functions. The first `skipped` are ours. */
export function usersFrames(names: readonly (string | null)[], skipped: number): number[] {
  const indexes: number[] = [];
  for (let i = skipped; i < names.length; i++) {
    const hidden = /^@log:(\d)$/.exec(names[i] ?? '')?.[1];
    if (hidden) i += Number(hidden);
    else indexes.push(i);
  }
  return indexes;
}
