import { PROXY, type RecordData } from './slots.ts';

/** The names that a record has itself. Any other name in a format is a field. */
export const ATTRIBUTES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'name',
  'msg',
  'args',
  'levelname',
  'levelno',
  'pathname',
  'filename',
  'module',
  'exc_info',
  'exc_text',
  'stack_info',
  'lineno',
  'funcName',
  'created',
  'msecs',
  'relativeCreated',
  'thread',
  'threadName',
  'processName',
  'process',
  'taskName',
  'message',
  'asctime',
]);

export function isAttribute(name: string): boolean {
  return ATTRIBUTES.has(name);
}

/** An attribute's value. The usual ones are read by name, which is several times faster than by key. */
export function readAttribute(data: RecordData, name: string): unknown {
  if (name === 'message') return data.message;
  if (name === 'levelname') return data.levelname;
  return name === 'name' ? data.name : Reflect.get(data, name, data[PROXY]);
}
