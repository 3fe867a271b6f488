// What a bundler gets for `@log/integrations/pino` in a browser.
export { levels, pino, pino as default, stdTimeFunctions } from './pino.ts';
export { stdSerializers } from './serializers.ts';
