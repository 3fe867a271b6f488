import type { LogRecord } from '../record/record.ts';
import { CARRIED } from '../record/slots.ts';

/**
 * A snapshot that is an ordinary object, with `message` and `extra` as its own properties and no inner state in
 * sight. A test runner's diff shows only own properties, and Node's looks past a proxy.
 */
export function plainRecord(record: LogRecord): LogRecord {
  const snapshot = record.snapshot();
  snapshot.message = snapshot.getMessage();
  const plain = Object.create(Object.getPrototypeOf(snapshot), Object.getOwnPropertyDescriptors(snapshot));
  return Object.defineProperties(plain, {
    extra: { value: snapshot.extra, enumerable: true, writable: true, configurable: true },
    [CARRIED]: { enumerable: false },
  });
}
