// Fills a message's placeholders by pino's rules.
/// <reference path="./quick-format.d.ts" />
import format from 'quick-format-unescaped';
import type { Settings } from './settings.ts';

/** A message that shows objects. They stay apart from the text, where the tree's filters can still mask them. */
export class MessageWithObjects {
  /** The text, with `%j` for each object. */
  readonly template: string;
  readonly objects: unknown[];

  constructor(template: string, objects: unknown[]) {
    this.template = template;
    this.objects = objects;
  }
}

/** The message of a line. */
export function formatForLine({ redactor, stringify }: Settings, msg: unknown, args: unknown[]): unknown {
  return format(msg, args, {
    stringify: redactor ? (value) => stringify(redactor.object(value)) : stringify,
  });
}

/** Marks an object's place while the rest of the message is filled in. No user's text can hold it. */
let objectMark: string | undefined;

/** The message of a record. */
export function formatForTree(settings: Settings, msg: unknown, args: unknown[]): unknown {
  const objects: unknown[] = [];
  const stringify = (value: unknown): string | undefined => {
    if (typeof value !== 'object' || value === null) return settings.stringify(value);
    objects.push(settings.redactor ? settings.redactor.object(value) : value);
    objectMark ??= process.getBuiltinModule('node:crypto').randomUUID();
    return objectMark;
  };
  const text = format(msg, args, { stringify });
  if (objects.length === 0) return text;
  return new MessageWithObjects(
    (text as string).replaceAll('%', '%%').replaceAll(objectMark as string, '%j'),
    objects,
  );
}
