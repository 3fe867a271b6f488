/** Puts `wrap`'s function in a method's place. Its undo leaves a later wrapper where it is, and only turns ours off. */
export function wrapMethod<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrap: (original: Owner[Name]) => Owner[Name],
): () => void {
  const original = owner[name];
  let current = wrap(original);
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(current as () => unknown, this, args);
  }
  owner[name] = wrapper as Owner[Name];
  return () => {
    current = original;
    if (owner[name] === wrapper) owner[name] = original;
  };
}
