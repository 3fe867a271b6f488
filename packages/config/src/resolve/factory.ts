import { hasMethod } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';

/** A class or a function that makes something from one options object. */
export type Factory = ((options: never) => unknown) | (new (options: never) => unknown);

const UNSAFE_PROPERTIES = ['__proto__', 'constructor', 'prototype'];

/** Whether instances of `factory` have this method. */
export function makesObjectsWith(factory: Factory, method: string): boolean {
  return hasMethod(factory.prototype, method);
}

/** Whether it needs `new`. A class compiled for ES5 is a function with methods. */
export function isClass(factory: Factory): boolean {
  if (Object.getOwnPropertyDescriptor(factory, 'prototype')?.writable === false) return true;
  return ['emit', 'format', 'filter'].some((method) => makesObjectsWith(factory, method));
}

/** Constructs a class, or calls a function. */
export function callFactory(factory: Factory, options: Mapping): unknown {
  return isClass(factory)
    ? Reflect.construct(factory, [options])
    : Reflect.apply(factory, undefined, [options]);
}

/** The value of a `.` key, checked. */
export function checkProperties(properties: unknown): Mapping {
  if (properties === undefined || properties === null) return {};
  if (!isMapping(properties)) throw refusal(`"." takes a mapping of properties, not ${show(properties)}`);
  const unsafe = UNSAFE_PROPERTIES.find((name) => Object.hasOwn(properties, name));
  if (unsafe) throw refusal(`the property ${show(unsafe)} cannot be set`);
  return properties;
}

/** Whether the standard QueueHandler and QueueListener can use the value: a Queue, a port or a process. */
export function isStandardQueue(value: unknown): boolean {
  return ['put_nowait', 'postMessage', 'send'].some((method) => hasMethod(value, method));
}
