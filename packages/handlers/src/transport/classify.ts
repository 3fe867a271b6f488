import { codeOf, messageOf } from '../runtime/errors.ts';
import { DeliveryError } from './delivery-error.ts';

/** Turns an untrusted certificate into a denial: asking again at once would not make it trusted. */
export function denyIfUntrusted(error: unknown): unknown {
  const code = codeOf(error);
  const isAboutTrust =
    /CERT|UNABLE_TO_VERIFY|UNKNOWN_CA/.test(code ?? '') || /\bcertificate\b/.test(messageOf(error));
  return isAboutTrust ? new DeliveryError(messageOf(error), { kind: 'denied', code }) : error;
}

/** For an error that came while a batch was being sent. A reset may be a record's doing. */
export function classifySendError(error: unknown): unknown {
  const code = codeOf(error);
  const isReset = code === 'ECONNRESET' || code === 'EPIPE' || code === 'UND_ERR_SOCKET';
  return isReset
    ? new DeliveryError(messageOf(error), { kind: 'interrupted', code })
    : denyIfUntrusted(error);
}
