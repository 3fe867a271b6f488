const KEY = Symbol.for('@log/core.state');

/** A value that every copy of the packages in this realm shares, made on first use. One module owns each name. */
export function sharedSlot<T>(name: string, make: () => T): T {
  return slotOn(globalThis, name, make);
}

/** As `sharedSlot`, for whatever can reach `holder`. */
export function slotOn<T>(holder: object, name: string, make: () => T): T {
  const realm = holder as { [KEY]?: Map<string, unknown> };
  realm[KEY] ??= new Map();
  const slots = realm[KEY];
  if (!slots.has(name)) slots.set(name, make());
  return slots.get(name) as T;
}
