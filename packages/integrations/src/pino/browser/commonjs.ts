// The entry for `require`, which returns the function itself.
export { pino as default } from './pino.ts';
