/** Runs `onError` if `result` is a promise that rejects. Returns a promise that never does. */
export function catchRejection(
  result: unknown,
  onError: (error: unknown) => void,
): Promise<unknown> | undefined {
  const isPromise = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
  return isPromise ? Promise.resolve(result).catch(onError) : undefined;
}
