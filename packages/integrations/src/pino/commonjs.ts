// The entry for `require`, which returns the function itself, as `require('pino')` does.
export { pino as default } from './pino.ts';
