// pino-caller wraps a logger in a Proxy that answers one of pino's private symbols with a function of its own.
import type { Fields } from '@log/core';

type AddCaller = (fields: Fields) => unknown;

const addersByWrapper = new WeakMap<object, AddCaller | undefined>();

/** What the logger itself answers that symbol with. pino-caller calls it once it has added its field. */
export const passFields: AddCaller = (fields) => fields;

/** The symbol is that of the pino which pino-caller has loaded, so it is in the module cache. */
function findAdder(wrapper: object): AddCaller | undefined {
  if (!process.getBuiltinModule('node:util').types.isProxy(wrapper)) return undefined;
  const { cache } = process.getBuiltinModule('node:module').createRequire(process.execPath);
  return Object.keys(cache)
    .filter((path) => /pino[\\/]lib[\\/]symbols\.js$/.test(path))
    .map((path) => Reflect.get(wrapper, cache[path]?.exports.asJsonSym))
    .find((answer) => typeof answer === 'function' && answer !== passFields);
}

/** The fields with `caller`, if `wrapper` is pino-caller's. `frames` stand between this and the user's code. */
export function withCaller(wrapper: object, fields: Fields | undefined, frames: number): Fields | undefined {
  if (!addersByWrapper.has(wrapper)) addersByWrapper.set(wrapper, findAdder(wrapper));
  const addCaller = addersByWrapper.get(wrapper);
  const { prepareStackTrace } = Error;
  if (!addCaller || !prepareStackTrace) return fields;
  const result = { ...fields };
  // It takes the first frame outside pino for the caller, so it must not see ours.
  Error.prepareStackTrace = (error, sites) => prepareStackTrace(error, sites.toSpliced(1, frames + 1));
  try {
    addCaller(result);
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
  return result;
}
