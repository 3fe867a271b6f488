export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Runs `onError` if `result` is a promise that rejects. Returns a promise that never does. */
export function catchRejection(
  result: unknown,
  onError: (error: unknown) => void,
): Promise<unknown> | undefined {
  return isThenable(result) ? Promise.resolve(result).catch(onError) : undefined;
}
