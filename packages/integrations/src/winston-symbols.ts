// The keys that winston puts on an `info`. Its package triple-beam registers them, so they need no import.

/** The level's name, which a format cannot have coloured. */
export const LEVEL: unique symbol = Symbol.for('level');
/** The finished line. */
export const MESSAGE: unique symbol = Symbol.for('message');
/** The call's arguments after the message. */
export const SPLAT: unique symbol = Symbol.for('splat');
