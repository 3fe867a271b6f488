import { PinoLevel } from './level-methods.ts';

const { trace, debug, info, warn, error, fatal } = PinoLevel;

/** pino's levels by name. */
export const STANDARD_LEVELS: Readonly<Record<string, number>> = { trace, debug, info, warn, error, fatal };
