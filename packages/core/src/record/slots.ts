import type { Fields } from '../value/kinds.ts';
import type { Call } from './call.ts';
import type { Site } from './caller.ts';
import type { MappingNote } from './mapping-fields.ts';
import type { LogRecord } from './record.ts';

// A record's inner state is under symbols, where no field's name can meet it.
export const DATA = Symbol.for('@log/core.record.data');
export const PROXY = Symbol.for('@log/core.record.proxy');
export const CALL = Symbol.for('@log/core.record.call');
export const SITE = Symbol.for('@log/core.record.site');
export const FIELDS = Symbol.for('@log/core.record.fields');
export const OWNS_FIELDS = Symbol.for('@log/core.record.ownsFields');
export const INTERPOLATION = Symbol.for('@log/core.record.interpolation');
export const MAPPING = Symbol.for('@log/core.record.mapping');
export const MERGED = Symbol.for('@log/core.record.merged');
export const RENDERED_ERROR = Symbol.for('@log/core.record.renderedError');
/** What a spread or a clone of a record carries beside its properties. See look-alike.ts. */
export const CARRIED = Symbol.for('@log/core.record.carried');

export function isSlot(key: string | symbol): boolean {
  return typeof key === 'symbol' && key.description?.startsWith('@log/core.record.') === true;
}

/** The object behind a record's proxy. It has the attributes, and reads many times faster. See record-proxy.ts. */
export interface RecordData extends LogRecord {
  /** The record as everyone else gets it. */
  [PROXY]: LogRecord;
  /** The call in which the caller can be found. */
  [CALL]: Call | undefined;
  /** The caller, once it is fixed or assigned. */
  [SITE]: Site | undefined;
  /** All of the record's fields. Until it owns them, this may be the caller's object, and may hold lazy values. */
  [FIELDS]: Fields | undefined;
  [OWNS_FIELDS]: boolean;
  /** Whether these arguments were found to fit the message. */
  [INTERPOLATION]: Pick<Call, 'args' | 'interpolate'>;
  [MAPPING]: MappingNote | undefined;
  /** The message as the search for secrets has merged it. The proxy drops it when the parts could change. */
  [MERGED]: string | undefined;
  /** The `exc_text` that a formatter has made, as opposed to one that the program has set. */
  [RENDERED_ERROR]: string | undefined;
}

/** Plain data, so that it survives a deep clone, and two records that say the same compare as equal. */
export interface Carried {
  /** All of the fields as they were, those with an attribute's name included. */
  readonly fields: Fields;
  /** False if the message was found to be no format for its arguments. */
  readonly interpolates: boolean;
  readonly renderedError: string | undefined;
}
